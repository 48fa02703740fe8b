id: jrid:2013
name: DataCite Metadata (XML)
description: >-
  The record with which a data set or another research output is registered for a DOI.
category: research
extensions: [xml]
mime: [application/vnd.datacite.datacite+xml]
versionAt: { NAMESPACE: null }
links:
  spec: https://schema.datacite.org/
markers:
  - { ROOT: resource, NAMESPACE: { STARTSWITH: "http://datacite.org/schema/kernel-" } }
  # OpenAIRE records have the same root, and borrow other elements from this namespace.
  - { ELEMENT: publicationYear, EXISTS: null }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <resource xmlns="http://datacite.org/schema/kernel-4">
      <identifier identifierType="DOI">10.5072/kiln</identifier>
      <publicationYear>2020</publicationYear>
    </resource>
nearMisses:
  - |
    <resource xmlns="http://namespace.openaire.eu/schema/oaire/"
      xmlns:datacite="http://datacite.org/schema/kernel-4">
      <datacite:titles><datacite:title>Kilns</datacite:title></datacite:titles>
    </resource>
