id: jrid:0030
name: JHOVE JhoveView Output (Generic)
markers:
  - { GOTO: jhove, KEY: name, IS: JhoveView }
  - { GOTO: jhove, KEY: release, EXISTS: null }
  - { GOTO: jhove, KEY: repInfo, EXISTS: null }
