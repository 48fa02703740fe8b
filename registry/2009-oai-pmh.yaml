id: jrid:2009
name: OAI-PMH Response
description: >-
  A repository's answer to a metadata harvester. It may wrap records in any other XML format.
category: heritage
extensions: [xml]
version: "2.0"
links:
  spec: https://www.openarchives.org/OAI/openarchivesprotocol.html
markers:
  - { ROOT: OAI-PMH, NAMESPACE: { STARTSWITH: "http://www.openarchives.org/OAI/2.0" } }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
      <responseDate>2020-01-01T00:00:00Z</responseDate>
      <GetRecord><record><metadata>
        <record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000nam a2200000 a 4500</leader></record>
      </metadata></record></GetRecord>
    </OAI-PMH>
nearMisses:
  - |
    <Repository xmlns="http://www.openarchives.org/OAI/2.0/static-repository"><Identify/></Repository>
