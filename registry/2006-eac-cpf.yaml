id: jrid:2006
name: EAC-CPF (Encoded Archival Context)
description: >-
  An archival authority record, which describes a corporate body, a person or a family.
category: heritage
extensions: [xml]
links:
  spec: https://eac.staatsbibliothek-berlin.de/
markers:
  - ANY:
      - { ROOT: eac-cpf }
      - { ROOT: eac }
  - ANY:
      - { NAMESPACE: "urn:isbn:1-931666-33-4" }
      - { NAMESPACE: "https://archivists.org/ns/eac/v2" }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <eac-cpf xmlns="urn:isbn:1-931666-33-4">
      <control><recordId>potter-1</recordId></control>
    </eac-cpf>
  - |
    <eac xmlns="https://archivists.org/ns/eac/v2"><control/></eac>
nearMisses:
  - |
    <eac><drive offset="6"/></eac>
