id: jrid:1536
name: Dominion Cast Vote Record Export
description: >-
  The ballots that the scanners of a Dominion voting system read (CvrExport.json). Manifests beside
  it name the contests and candidates.
category: government
extensions: [json]
links:
  spec: https://github.com/BrightSpots/rcv/blob/2167c240ddd25e40427cc3e7e1ecf46ef62f0b7f/src/main/java/network/brightspots/rcv/DominionCvrReader.java
syntaxes: [json]
markers:
  - { GOTO: [Sessions, 0], KEY: TabulatorId, ISTYPE: number }
  - { GOTO: [Sessions, 0], KEY: Original, ISTYPE: map }
examples:
  - |
    {"ElectionId": "Example", "Sessions": [{"TabulatorId": 1, "BatchId": 1, "Original": {"Cards": []}}]}
nearMisses:
  - |
    {"Version": "5.10", "List": [{"Id": 1, "Description": "Tabulator 1"}]}
