id: jrid:0070
name: Sublime Text Workspace
links:
  wikidata: http://www.wikidata.org/entity/Q105851929
markers:
  - { KEY: auto_complete, ISTYPE: map }
  - { KEY: buffers, ISTYPE: list }
  - { KEY: layout, ISTYPE: map }
  - { KEY: project, ISTYPE: string }
  - { KEY: settings, ISTYPE: map }
  - { KEY: status_bar_visible, ISTYPE: bool }
  - { KEY: side_bar_visible, ISTYPE: bool }
  - { KEY: show_tabs, ISTYPE: bool }
