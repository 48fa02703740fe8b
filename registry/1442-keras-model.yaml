id: jrid:1442
name: Keras model architecture
description: >-
  The layers of a neural network, without their weights, as Keras saves them.
category: research
extensions: [json]
links:
  spec: https://keras.io/api/models/model_saving_apis/serialization_utils/
syntaxes: [json]
layout: strict
markers:
  - { KEY: class_name, ISTYPE: string }
  - ANY:
      - { GOTO: [config, layers, 0], KEY: class_name, ISTYPE: string }
      # Older releases give a sequential model's layers as the whole configuration.
      - - { KEY: class_name, IS: Sequential }
        - { GOTO: [config, 0], KEY: class_name, ISTYPE: string }
examples:
  - |
    {"class_name": "Sequential", "config": {"layers": [{"class_name": "Dense",
     "config": {"units": 4}}]}}
  - |
    {"class_name": "Sequential", "config": [{"class_name": "Dense", "config": {"units": 4}}]}
nearMisses:
  - |
    {"class_name": "Adam", "config": {"learning_rate": 0.001}}
