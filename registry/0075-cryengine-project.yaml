id: jrid:0075
name: CryProject file for CryEngine
description: >-
  A CRYENGINE game project, which names its asset folders and the engine and plugins it needs.
category: creative
extensions: [cryproject]
versionAt: version
links:
  spec: https://github.com/SchemaStore/schemastore/blob/HEAD/src/schemas/json/cryproj.55.schema.json
  wikidata: http://www.wikidata.org/entity/Q105850591
syntaxes: [json]
markers:
  - { KEY: info, ISTYPE: map }
  - { KEY: content, ISTYPE: map }
  - { GOTO: require, KEY: engine, ISTYPE: string }
examples:
  - |
    {
      "version": 3,
      "type": "",
      "info": {"name": "Kiln"},
      "content": {"assets": ["Assets"]},
      "require": {"engine": "engine-5.5"}
    }
nearMisses:
  - |
    {"version": 3, "type": "page", "info": {"name": "Kiln"}, "content": {"text": "Fired"}}
