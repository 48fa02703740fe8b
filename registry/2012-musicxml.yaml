id: jrid:2012
name: MusicXML
description: >-
  A score, as notation programs exchange it, arranged by part or by measure.
category: creative
extensions: [musicxml, xml]
mime: [application/vnd.recordare.musicxml+xml]
puid: fmt/896
versionAt: { ATTRIBUTE: version }
links:
  spec: https://www.w3.org/2021/06/musicxml40/
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/896
markers:
  - ANY:
      - { ROOT: score-partwise }
      - { ROOT: score-timewise }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <!DOCTYPE score-partwise PUBLIC "-//Recordare//DTD MusicXML 4.0 Partwise//EN"
      "http://www.musicxml.org/dtds/partwise.dtd">
    <score-partwise version="4.0">
      <part-list><score-part id="P1"/></part-list>
    </score-partwise>
  - |
    <score-timewise><part-list/></score-timewise>
nearMisses:
  - |
    <score><part-list/></score>
