id: jrid:0063
name: Unreal Engine Project (Generic)
links:
  wikidata: http://www.wikidata.org/entity/Q105856666
markers:
  - { KEY: FileVersion, ISTYPE: integer }
  - { KEY: EngineAssociation, ISTYPE: string }
  - { KEY: Description, ISTYPE: string }
  - { KEY: Modules, ISTYPE: list }
  - { KEY: Plugins, ISTYPE: list }
