id: jrid:0057
name: Grafana Dashboard Configuration
markers:
  - { KEY: uid, ISTYPE: string }
  - { KEY: title, ISTYPE: string }
  - { KEY: tags, ISTYPE: list }
  - { KEY: schemaVersion, ISTYPE: integer }
  - { KEY: version, ISTYPE: integer }
  - { KEY: panels, ISTYPE: list }
