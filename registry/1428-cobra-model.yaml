id: jrid:1428
name: COBRA metabolic model
description: >-
  The metabolites, reactions and genes of a constraint-based model of metabolism, as COBRApy saves
  it.
category: research
extensions: [json]
links:
  spec: https://github.com/opencobra/cobrapy/blob/HEAD/src/cobra/io/schema_v1.json
syntaxes: [json]
markers:
  # Each list is long, so only the one that a writer puts first is in DROID's reach.
  - ANY:
      - { GOTO: [reactions, 0], KEY: gene_reaction_rule, ISTYPE: string }
      - - { GOTO: [metabolites, 0], KEY: compartment, ISTYPE: string }
        - { KEY: compartments, ISTYPE: map, NEAR: end }
examples:
  - |
    {"reactions": [{"id": "R1", "gene_reaction_rule": ""}], "metabolites": [], "genes": [],
     "id": "cell"}
  - |
    {"metabolites": [{"id": "a", "compartment": "c"}], "reactions": [], "genes": [],
     "compartments": {"c": ""}}
nearMisses:
  - |
    {"metabolites": [{"id": "a", "mass": 180}], "reactions": [{"id": "R1"}]}
