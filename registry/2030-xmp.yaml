id: jrid:2030
name: XMP (Extensible Metadata Platform)
description: >-
  The metadata of a photograph or another media file, kept beside it in a file of its own.
category: creative
extensions: [xmp]
mime: [application/rdf+xml]
puid: fmt/986
links:
  spec: https://github.com/adobe/XMP-Toolkit-SDK/tree/HEAD/docs
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/986
markers:
  - ANY:
      - { ROOT: xmpmeta }
      - { ROOT: xapmeta }
  - { NAMESPACE: "adobe:ns:meta/" }
examples:
  - |
    <x:xmpmeta xmlns:x="adobe:ns:meta/">
      <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
        <rdf:Description rdf:about=""/>
      </rdf:RDF>
    </x:xmpmeta>
  - |
    <x:xapmeta xmlns:x="adobe:ns:meta/"/>
nearMisses:
  - |
    <svg xmlns="http://www.w3.org/2000/svg">
      <metadata><x:xmpmeta xmlns:x="adobe:ns:meta/"/></metadata>
    </svg>
