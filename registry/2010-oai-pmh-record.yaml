id: jrid:2010
name: OAI-PMH Record
description: >-
  One record that a harvester has saved from an OAI-PMH response: a header, and metadata in another
  format.
category: heritage
extensions: [xml]
links:
  spec: https://www.openarchives.org/OAI/openarchivesprotocol.html#Record
supersedes: [jrid:2003]
markers:
  # MARCXML has the same root, and is often what this one wraps.
  - { ROOT: record }
  - { GOTO: header, ELEMENT: identifier, EXISTS: null }
  - { GOTO: header, ELEMENT: datestamp, EXISTS: null }
examples:
  - |
    <record xmlns="http://www.openarchives.org/OAI/2.0/">
      <header><identifier>oai:example.org:1</identifier><datestamp>2020-01-01</datestamp></header>
      <metadata><mods xmlns="http://www.loc.gov/mods/v3"><genre>ledger</genre></mods></metadata>
    </record>
nearMisses:
  - |
    <record><header><identifier>1</identifier></header></record>
