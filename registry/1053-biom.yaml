id: jrid:1053
name: Biological Observation Matrix (BIOM) 1
description: >-
  A table of counts of organisms or genes by sample, in the JSON version of the BIOM format.
category: research
extensions: [biom]
links:
  spec: https://github.com/biocore/biom-format/blob/HEAD/doc/documentation/format_versions/biom-1.0.rst
syntaxes: [json]
markers:
  - { KEY: format_url, ISTYPE: string }
  - { KEY: matrix_element_type, ISTYPE: string }
examples:
  - |
    {"id": null, "format": "Biological Observation Matrix 1.0.0", "format_url": "http://biom-format.org",
     "type": "OTU table", "matrix_type": "sparse", "matrix_element_type": "int", "shape": [0, 0],
     "rows": [], "columns": [], "data": []}
nearMisses:
  - |
    {"matrix_type": "sparse", "shape": [0, 0], "rows": [], "columns": [], "data": []}
