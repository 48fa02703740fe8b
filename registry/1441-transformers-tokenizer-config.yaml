id: jrid:1441
name: Hugging Face Transformers tokenizer configuration
description: >-
  The tokenizer_config.json file that names the class of a model's tokenizer and its special
  tokens.
category: research
extensions: [json]
links:
  spec: https://github.com/huggingface/transformers/blob/HEAD/src/transformers/tokenization_utils_base.py
syntaxes: [json]
markers:
  # The keys are sorted, and a long list of added tokens may come first.
  - { KEY: tokenizer_class, ISTYPE: string, NEAR: end }
  - { KEY: model_max_length, ISTYPE: number, NEAR: end }
examples:
  - |
    {"model_max_length": 512, "tokenizer_class": "BertTokenizer", "unk_token": "[UNK]"}
nearMisses:
  - |
    {"hidden_size": 768, "tokenizer_class": "BertTokenizer"}
