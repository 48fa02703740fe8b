id: jrid:0068
name: Allotrope Simple Model (Allotrope Foundation)
description: >-
  Laboratory instrument results in the Allotrope Simple Model, with a manifest that names the
  technique.
category: research
extensions: [json]
links:
  spec: https://github.com/Benchling-Open-Source/allotropy/blob/HEAD/src/allotropy/allotrope/schemas/adm/core/REC/2021/12/core.schema.json
  wikidata: http://www.wikidata.org/entity/Q131232260
syntaxes: [json]
markers:
  - { KEY: $asm.manifest, STARTSWITH: "http://purl.allotrope.org/manifests/", NEAR: either }
examples:
  - |
    {"$asm.manifest": "http://purl.allotrope.org/manifests/ph/REC/2023/12/ph.manifest"}
nearMisses:
  - |
    {"required": ["$asm.manifest"], "properties": {"$asm.manifest": {"type": "string"}}}
