id: jrid:1415
name: Whisper transcript
description: >-
  The timed text of a recording, as the Whisper speech recogniser and programs built on it write
  it.
category: heritage
extensions: [json]
links:
  spec: https://github.com/openai/whisper/blob/HEAD/whisper/transcribe.py
syntaxes: [json]
markers:
  - { GOTO: [segments, 0], KEY: avg_logprob, ISTYPE: number }
  - { GOTO: [segments, 0], KEY: no_speech_prob, ISTYPE: number }
examples:
  - |
    {"text": " Hello.", "segments": [{"start": 0.0, "end": 1.2, "avg_logprob": -0.3,
     "no_speech_prob": 0.01}]}
nearMisses:
  - |
    {"text": " Hello.", "segments": [{"start": 0.0, "end": 1.2, "text": " Hello."}]}
