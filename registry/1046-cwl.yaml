id: jrid:1046
name: Common Workflow Language (CWL) document
description: >-
  A command-line tool, or a workflow of such tools, described in the Common Workflow Language.
category: research
extensions: [cwl]
mime: [application/cwl+json, application/cwl+yaml]
versionAt: cwlVersion
links:
  spec: https://github.com/common-workflow-language/cwl-v1.2/blob/HEAD/concepts.md
  wikidata: http://www.wikidata.org/entity/Q56291707
syntaxes: [json, yaml]
supersedes: [jrid:1009]
markers:
  # A packed workflow is large, and states its version last.
  - ANY:
      - - { KEY: cwlVersion, ISTYPE: string }
        - { KEY: class, ISTYPE: string }
      - - { KEY: cwlVersion, ISTYPE: string, NEAR: end }
        - { KEY: $graph, ISTYPE: list }
      # Draft 2 has no version, and a step's own file may leave it out.
      - - ANY:
            - { KEY: class, IS: CommandLineTool }
            - { KEY: class, IS: ExpressionTool }
            - { KEY: class, IS: Workflow }
        - { KEY: inputs, EXISTS: null }
        - { GOTO: [outputs, null], KEY: type, EXISTS: null }
examples:
  - |
    cwlVersion: v1.2
    class: CommandLineTool
    baseCommand: date
    inputs: []
    outputs: []
  - |
    {"$graph": [{"class": "Workflow", "id": "#main", "inputs": [], "outputs": [], "steps": []}],
     "cwlVersion": "v1.2"}
  - |
    class: CommandLineTool
    baseCommand: date
    inputs: []
    outputs:
      - {id: "#today", type: File}
nearMisses:
  - |
    {"class": "Workflow", "inputs": [], "outputs": [], "steps": []}
