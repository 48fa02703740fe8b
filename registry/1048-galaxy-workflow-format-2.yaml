id: jrid:1048
name: Galaxy workflow (Format 2)
description: >-
  A Galaxy workflow in the form meant for writing and reading, which is modelled on CWL.
category: research
extensions: [yml, yaml, json]
links:
  spec: https://github.com/galaxyproject/gxformat2/blob/HEAD/schema/v19_09/workflow.yml
syntaxes: [json, yaml]
markers:
  - { KEY: class, IS: GalaxyWorkflow }
examples:
  - |
    class: GalaxyWorkflow
    inputs:
      reads: data
    steps: {}
  - |
    {"class": "GalaxyWorkflow", "inputs": {}, "outputs": {}, "steps": {}}
nearMisses:
  - |
    class: Workflow
    inputs:
      reads: data
    steps: {}
