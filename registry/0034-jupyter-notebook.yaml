id: jrid:0034
name: Jupyter Notebook (Generic)
links:
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/1119
  wikidata: http://www.wikidata.org/entity/Q105099901
  archive_team: http://fileformats.archiveteam.org/wiki/Jupyter_Notebook
markers:
  - { KEY: metadata, ISTYPE: map }
  - { KEY: nbformat, ISTYPE: integer }
  - { KEY: nbformat_minor, ISTYPE: integer }
  - { KEY: cells, ISTYPE: list }
