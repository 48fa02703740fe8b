id: jrid:1440
name: Hugging Face tokenizer
description: >-
  The tokenizer.json file that holds the vocabulary of a language model and the rules that split
  text into it.
category: research
extensions: [json]
versionAt: version
links:
  spec: https://github.com/huggingface/tokenizers/blob/HEAD/tokenizers/src/tokenizer/serialization.rs
syntaxes: [json]
# A vocabulary has short words as keys, among them those that signatures know Lottie by.
supersedes: [jrid:0055]
markers:
  - { KEY: truncation, EXISTS: null }
  - { KEY: padding, EXISTS: null }
  - { KEY: added_tokens, ISTYPE: list }
examples:
  - |
    {"version": "1.0", "truncation": null, "padding": null, "added_tokens": [],
     "model": {"type": "BPE"}}
nearMisses:
  - |
    {"truncation": true, "padding": "max_length", "max_length": 128}
