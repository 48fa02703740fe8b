id: jrid:1108
name: MediaInfo Output
description: >-
  The report of mediainfo --Output=JSON on the container and tracks of an audio or video file. A
  report on several files is a list.
category: heritage
extensions: [json]
links:
  spec: https://github.com/MediaArea/MediaInfoLib/blob/master/Source/MediaInfo/MediaInfo_Inform.cpp
syntaxes: [json]
markers:
  # creatingLibrary is left out because early releases do not write it.
  - ANY:
      - { GOTO: [media, track, 0], KEY: "@type", IS: General }
      - { INDEX: 0, GOTO: [media, track, 0], KEY: "@type", IS: General }
examples:
  - |
    {
      "creatingLibrary": {"name": "MediaInfoLib", "version": "24.01"},
      "media": {"@ref": "a.wav", "track": [{"@type": "General", "Format": "Wave"}, {"@type": "Audio"}]}
    }
  - |
    [{"media": {"@ref": "a.wav", "track": [{"@type": "General"}]}}, {"media": null}]
nearMisses:
  - |
    {"media": {"track": [{"@type": "MusicRecording", "name": "Side A"}]}}
