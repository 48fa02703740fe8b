id: jrid:0061
name: JSON Entity Model (Minecraft OptiFine)
description: >-
  A model that changes the shape of a Minecraft creature or object through OptiFine's custom
  entity models.
category: creative
extensions: [jem]
links:
  spec: https://github.com/sp614x/optifine/blob/HEAD/OptiFineDoc/doc/cem_model.txt
  wikidata: http://www.wikidata.org/entity/Q105857389
syntaxes: [json]
markers:
  # Each model names the part of the entity that it is attached to.
  - { GOTO: [models, null], KEY: part, ISTYPE: string }
examples:
  - |
    {"textureSize": [64, 32], "models": [{"part": "head", "boxes": []}]}
nearMisses:
  - |
    {"models": []}
  - |
    {"models": [{"name": "small", "provider": "example"}]}
