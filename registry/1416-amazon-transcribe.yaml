id: jrid:1416
name: Amazon Transcribe transcript
description: >-
  The timed words of a recording, as a batch job of Amazon Transcribe writes them.
category: heritage
extensions: [json]
links:
  spec: https://github.com/bbc/react-transcript-editor/blob/HEAD/packages/stt-adapters/amazon-transcribe/index.js
syntaxes: [json]
markers:
  - { KEY: jobName, ISTYPE: string }
  - { GOTO: results, KEY: transcripts, ISTYPE: list }
examples:
  - |
    {"jobName": "interview", "results": {"transcripts": [{"transcript": "Hello."}], "items": []}}
nearMisses:
  - |
    {"jobName": "interview", "results": {"passed": 4}}
