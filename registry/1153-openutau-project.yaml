id: jrid:1153
name: OpenUtau Project
description: >-
  The tracks, notes and lyrics of a song for the OpenUtau singing synthesiser.
category: creative
extensions: [ustx]
versionAt: ustx_version
links:
  spec: https://github.com/sdercolin/utaformatix3/blob/master/core/src/main/resources/format_templates/template.ustx
syntaxes: [yaml]
markers:
  - { KEY: ustx_version, EXISTS: null }
  - { KEY: tracks, ISTYPE: list }
examples:
  - |
    name: Round
    ustx_version: "0.6"
    resolution: 480
    tracks:
      - phonemizer: OpenUtau.Core.DefaultPhonemizer
    voice_parts: []
nearMisses:
  - |
    name: Round
    resolution: 480
    tracks: []
