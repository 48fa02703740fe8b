id: jrid:2036
name: XSLT Stylesheet
description: >-
  A program that turns XML documents into other XML, HTML or text.
category: software
extensions: [xsl, xslt]
mime: [application/xslt+xml]
puid: x-fmt/281
versionAt: { ATTRIBUTE: version }
links:
  spec: https://www.w3.org/TR/xslt-30/
  pronom: http://www.nationalarchives.gov.uk/PRONOM/x-fmt/281
markers:
  - ANY:
      - { ROOT: stylesheet }
      - { ROOT: transform }
  - { NAMESPACE: "http://www.w3.org/1999/XSL/Transform" }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <xsl:stylesheet xmlns:xsl="http://www.w3.org/1999/XSL/Transform" version="1.0">
      <xsl:template match="/"><svg xmlns="http://www.w3.org/2000/svg"/></xsl:template>
    </xsl:stylesheet>
  - |
    <transform xmlns="http://www.w3.org/1999/XSL/Transform" version="3.0"><output method="text"/></transform>
nearMisses:
  - |
    <transform><rotate angle="90"/></transform>
