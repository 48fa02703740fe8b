id: jrid:1111
name: yt-dlp Info File
description: >-
  The .info.json that yt-dlp or youtube-dl saves beside a downloaded video or playlist, with the
  metadata of its page.
category: heritage
extensions: [json]
links:
  spec: https://github.com/yt-dlp/yt-dlp/blob/master/yt_dlp/YoutubeDL.py
syntaxes: [json, jsonl]
markers:
  # These keys can come before or after long lists of formats and captions.
  - ANY:
      - - { KEY: extractor_key, ISTYPE: string, NEAR: either }
        - { KEY: webpage_url_basename, EXISTS: null, NEAR: either }
      # Or between them, out of both windows. The formats then come first.
      - - { KEY: id, ISTYPE: string }
        - { GOTO: [formats, 0], KEY: format_id, ISTYPE: string }
        - { GOTO: [formats, 0], KEY: http_headers, ISTYPE: map }
examples:
  - |
    {"id": "a1", "title": "Harbour", "webpage_url": "https://example.org/v/a1",
     "webpage_url_basename": "a1", "extractor": "generic", "extractor_key": "Generic"}
  - |
    {"id": "a1", "formats": [{"format_id": "18", "ext": "mp4", "http_headers": {"Accept": "*/*"}}]}
nearMisses:
  - |
    {"id": "a1", "title": "Harbour", "webpage_url": "https://example.org/v/a1", "extractor": "readability"}
