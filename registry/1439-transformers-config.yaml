id: jrid:1439
name: Hugging Face Transformers model configuration
description: >-
  The config.json file that gives the architecture and dimensions of a model, without which its
  weights cannot be loaded.
category: research
extensions: [json]
links:
  spec: https://github.com/huggingface/transformers/blob/HEAD/src/transformers/configuration_utils.py
syntaxes: [json]
layout: strict
markers:
  - { KEY: model_type, ISTYPE: string }
  - ANY:
      - { KEY: transformers_version, EXISTS: null }
      - { KEY: architectures, EXISTS: null }
examples:
  - |
    {"hidden_size": 768, "model_type": "bert", "transformers_version": "4.40.0"}
  - |
    {"architectures": ["BertModel"], "model_type": "bert"}
nearMisses:
  - |
    {"bos_token_id": 1, "transformers_version": "4.40.0"}
  - |
    {"model_type": "random_forest", "trees": 100}
