id: jrid:1724
name: MLeap Bundle
description: >-
  A trained Spark or scikit-learn pipeline, serialised by MLeap.
category: research
extensions: [zip]
versionAt: version
links:
  spec: https://github.com/combust/mleap/blob/HEAD/bundle-ml/src/main/scala/ml/combust/bundle/json/JsonSupport.scala
syntaxes: [json]
container:
  member: bundle.json
markers:
  - { KEY: uid, ISTYPE: string }
  - { KEY: timestamp, ISTYPE: string }
  - ANY:
      - { KEY: format, IS: json }
      - { KEY: format, IS: protobuf }
examples:
  - |
    {"uid": "0", "name": "kiln", "format": "json", "version": "0.23.0", "timestamp": "2024-01-01T00:00:00"}
nearMisses:
  - |
    {"name": "kiln", "format": "json", "version": "1"}
