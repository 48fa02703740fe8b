id: jrid:1535
name: NIST Cast Vote Record Report
description: >-
  The choices marked on each ballot of an election, in NIST's common data format for voting systems.
category: government
extensions: [json]
versionAt: Version
links:
  spec: https://github.com/usnistgov/CastVoteRecords/blob/6a8ff0361b6535c9befaf2a3bc405ed78aa8af40/NIST_V0_cast_vote_records.json
syntaxes: [json]
markers:
  - { KEY: "@type", IS: CVR.CastVoteRecordReport }
examples:
  - |
    {"@type": "CVR.CastVoteRecordReport", "CVR": [], "Election": [], "Version": "1.0.0"}
nearMisses:
  - |
    {"@type": "ElectionResults.ElectionReport", "Election": []}
