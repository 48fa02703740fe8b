id: jrid:0058
name: Power Bi Data Model Schema
markers:
  - { KEY: name, ISTYPE: string }
  - { KEY: compatibilityLevel, ISTYPE: integer }
  - { GOTO: model, KEY: defaultPowerBIDataSourceVersion, ISTYPE: string }
