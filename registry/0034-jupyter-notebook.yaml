id: jrid:0034
name: Jupyter Notebook (Generic)
description: >-
  A Jupyter or IPython notebook: cells of code and prose, with the output of the code.
category: research
extensions: [ipynb]
mime: [application/x-ipynb+json]
puid: fmt/1119
versionAt: nbformat
links:
  spec: https://github.com/jupyter/nbformat/blob/HEAD/nbformat/v4/nbformat.v4.schema.json
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/1119
  wikidata: http://www.wikidata.org/entity/Q105099901
  archive_team: http://fileformats.archiveteam.org/wiki/Jupyter_Notebook
syntaxes: [json]
# Some tools save notebooks minified, and bytes then take an output for the root.
supersedes: [jrid:0007, jrid:0038, jrid:0085, jrid:1030]
markers:
  # Jupyter writes the version last and Colab first. The cells are not tested, as widget state in
  # the metadata can push them out of both of DROID's windows.
  - ANY:
      - [{ KEY: nbformat, ISTYPE: integer }, { KEY: nbformat_minor, EXISTS: null }]
      # Version 2 has no minor number.
      - [{ KEY: nbformat, ISTYPE: integer }, { KEY: worksheets, EXISTS: null }]
    NEAR: either
examples:
  - |
    {"cells": [], "metadata": {}, "nbformat": 4, "nbformat_minor": 5}
  - |
    {"metadata": {"name": ""}, "nbformat": 2, "worksheets": []}
nearMisses:
  - |
    {"cells": [], "metadata": {}}
  - |
    {"properties": {"nbformat": {"type": "integer"}, "nbformat_minor": {"type": "integer"}}}
