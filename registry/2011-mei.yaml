id: jrid:2011
name: MEI (Music Encoding Initiative)
description: >-
  Music notation and its sources, encoded for scholarly editions.
category: heritage
extensions: [mei, xml]
puid: fmt/965
versionAt: { ATTRIBUTE: meiversion }
links:
  spec: https://music-encoding.org/guidelines/
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/965
markers:
  - ANY:
      - { ROOT: mei }
      - { ROOT: meiCorpus }
      - { ROOT: meiHead }
      - { ROOT: music }
  - { NAMESPACE: "http://www.music-encoding.org/ns/mei" }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <mei xmlns="http://www.music-encoding.org/ns/mei" meiversion="5.0">
      <meiHead/>
      <music/>
    </mei>
  - |
    <meiCorpus xmlns="http://www.music-encoding.org/ns/mei"/>
  - |
    <meiHead xmlns="http://www.music-encoding.org/ns/mei"/>
  - |
    <music xmlns="http://www.music-encoding.org/ns/mei"/>
nearMisses:
  - |
    <music><track>Kiln song</track></music>
  - |
    <delivery>
      <mei xmlns="http://www.music-encoding.org/ns/mei"/>
    </delivery>
