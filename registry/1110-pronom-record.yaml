id: jrid:1110
name: PRONOM Format Record
description: >-
  One file format's entry in The National Archives' PRONOM registry, with its identifiers and
  signatures.
category: heritage
extensions: [json]
links:
  spec: https://github.com/nationalarchives/pronom/blob/develop/format_schema.json
syntaxes: [json]
markers:
  - { KEY: formatName, ISTYPE: string }
  # A new submission has no fileFormatID yet, and not every record has a signature.
  - ANY:
      - { KEY: internalSignatures, ISTYPE: list }
      - { KEY: externalSignatures, ISTYPE: list }
      - { GOTO: [identifiers, 0], KEY: identifierType, ISTYPE: string }
examples:
  - |
    {
      "formatName": "Kiln Log",
      "formatDescription": "Temperatures of a firing.",
      "internalSignatures": [{"name": "Kiln Log", "byteSequences": [{"positionType": "Absolute from BOF", "offset": 0, "byteSequence": "4B494C4E"}]}]
    }
  - |
    {"formatName": "Kiln Log", "identifiers": [{"identifierText": "dev/1", "identifierType": "PUID"}]}
nearMisses:
  - |
    {"formatName": "A4", "width": 210, "height": 297}
