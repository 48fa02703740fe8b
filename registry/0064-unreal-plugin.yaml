id: jrid:0064
name: Unreal Engine Plugin (Generic)
description: >-
  The descriptor of an Unreal Engine plugin, which gives its name, version and modules.
category: creative
extensions: [uplugin]
versionAt: FileVersion
links:
  spec: https://github.com/SchemaStore/schemastore/blob/HEAD/src/schemas/json/uplugin.json
  wikidata: http://www.wikidata.org/entity/Q105856746
syntaxes: [json]
supersedes: [jrid:0063]
markers:
  - { KEY: FileVersion, ISTYPE: integer }
  - ANY:
      - { KEY: FriendlyName, ISTYPE: string }
      - { KEY: VersionName, ISTYPE: string }
examples:
  - |
    {"FileVersion": 3, "Version": 1, "VersionName": "1.0", "FriendlyName": "Kiln"}
nearMisses:
  - |
    {"FileVersion": 3, "EngineAssociation": "5.3", "Modules": []}
  - |
    {"FileVersion": "1.0.0.0", "FriendlyName": "Kiln"}
