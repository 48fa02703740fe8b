id: jrid:1651
name: renv Lock File
description: >-
  renv.lock, which records the version of R and of each package that an analysis used, so that it
  can be run again.
category: software
extensions: [lock]
links:
  spec: https://github.com/rstudio/renv/blob/b0bf64a610f1ecda468202fb30ef317cc722d61e/inst/schema/draft-07.renv.lock.schema.json
syntaxes: [json]
markers:
  - { GOTO: R, KEY: Version, ISTYPE: string }
  - { KEY: Packages, ISTYPE: map }
examples:
  - |
    {"R": {"Version": "4.4.1", "Repositories": []}, "Packages": {"kiln": {"Package": "kiln",
     "Version": "1.0"}}}
nearMisses:
  - |
    {"R": "4.4.1", "Packages": ["kiln"]}
