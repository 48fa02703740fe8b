id: jrid:0063
name: Unreal Engine Project (Generic)
description: >-
  The descriptor of an Unreal Engine project, which names its engine version, modules and plugins.
category: creative
extensions: [uproject]
versionAt: FileVersion
links:
  spec: https://github.com/SchemaStore/schemastore/blob/HEAD/src/schemas/json/uproject.json
  wikidata: http://www.wikidata.org/entity/Q105856666
syntaxes: [json]
markers:
  - { KEY: FileVersion, ISTYPE: integer }
  - { KEY: EngineAssociation, ISTYPE: string }
examples:
  - |
    {"FileVersion": 3, "EngineAssociation": "5.3"}
nearMisses:
  - |
    {"FileVersion": 3, "FriendlyName": "Kiln", "Modules": []}
