id: jrid:0064
name: Unreal Engine Plugin (Generic)
links:
  wikidata: http://www.wikidata.org/entity/Q105856746
markers:
  - { KEY: FileVersion, ISTYPE: integer }
  - { KEY: Version, ISTYPE: integer }
  - { KEY: FriendlyName, ISTYPE: string }
  - { KEY: EnabledByDefault, ISTYPE: bool }
  - { KEY: MarketplaceURL, ISTYPE: string }
  - { KEY: DocsURL, ISTYPE: string }
  - { KEY: Modules, ISTYPE: list }
  - { KEY: Description, ISTYPE: string }
