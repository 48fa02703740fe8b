id: jrid:1109
name: ffprobe Output
description: >-
  The JSON report of FFmpeg's ffprobe on the container, streams, frames or packets of a media
  file.
category: heritage
extensions: [json]
links:
  spec: https://github.com/FFmpeg/FFmpeg/blob/master/tests/ref/fate/ffprobe_json
syntaxes: [json]
layout: strict
markers:
  # The user chooses which sections are printed.
  - ANY:
      - - { GOTO: format, KEY: format_name, ISTYPE: string }
        - { GOTO: format, KEY: nb_streams, ISTYPE: number }
      - { GOTO: [streams, 0], KEY: codec_type, REGEX: "^(video|audio|subtitle|data|attachment)$" }
      - { GOTO: [packets, 0], KEY: codec_type, REGEX: "^(video|audio|subtitle|data|attachment)$" }
      - - { GOTO: [frames, 0], KEY: media_type, ISTYPE: string }
        - { GOTO: [frames, 0], KEY: key_frame, ISTYPE: number }
examples:
  - |
    {"format": {"filename": "a.wav", "nb_streams": 1, "format_name": "wav"}}
  - |
    {"streams": [{"index": 0, "codec_name": "ffv1", "codec_type": "video"}]}
  - |
    {"frames": [{"media_type": "video", "stream_index": 0, "key_frame": 1}]}
  - |
    {"packets": [{"codec_type": "audio", "stream_index": 0, "size": "4096"}]}
nearMisses:
  - |
    {"streams": [{"index": 0, "name": "orders"}], "format": {"format_name": "csv"}}
