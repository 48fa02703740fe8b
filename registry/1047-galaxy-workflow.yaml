id: jrid:1047
name: Galaxy workflow
description: >-
  An analysis workflow in the native format that the Galaxy platform exports.
category: research
extensions: [ga]
versionAt: format-version
links:
  spec: https://github.com/galaxyproject/gxformat2/blob/HEAD/schema/native_v0_1/workflow.yml
syntaxes: [json]
markers:
  - { KEY: a_galaxy_workflow, EXISTS: null }
  - { KEY: steps, ISTYPE: map }
examples:
  - |
    {"a_galaxy_workflow": "true", "format-version": "0.1", "name": "Trim reads", "steps": {}}
nearMisses:
  - |
    {"format-version": "0.1", "name": "Trim reads", "steps": {}}
