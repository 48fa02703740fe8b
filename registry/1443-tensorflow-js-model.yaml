id: jrid:1443
name: TensorFlow.js model
description: >-
  The structure of a neural network and the list of the files that hold its weights, for
  TensorFlow.js.
category: research
extensions: [json]
links:
  spec: https://github.com/tensorflow/tfjs/blob/HEAD/tfjs-core/src/io/types.ts
syntaxes: [json]
supersedes: [jrid:1442]
markers:
  - { KEY: modelTopology, ISTYPE: map }
  - { KEY: weightsManifest, ISTYPE: list, NEAR: end }
examples:
  - |
    {"format": "layers-model", "modelTopology": {},
     "weightsManifest": [{"paths": ["weights.bin"]}]}
nearMisses:
  - |
    {"modelTopology": "model.json", "weightsManifest": "weights.json"}
