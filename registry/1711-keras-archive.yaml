id: jrid:1711
name: Keras Model Archive
description: >-
  A trained model as Keras 3 saves it: its layers, settings and weights.
category: research
extensions: [keras]
versionAt: keras_version
links:
  spec: https://keras.io/api/models/model_saving_apis/model_saving_and_loading/
syntaxes: [json]
container:
  member: metadata.json
  requires: config.json
markers:
  - { KEY: keras_version, ISTYPE: string }
examples:
  - |
    {"keras_version": "3.4.1", "date_saved": "2024-07-01@09:00:00"}
nearMisses:
  - |
    {"version": "3.4.1", "framework": "keras"}
