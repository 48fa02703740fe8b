id: jrid:2017
name: JATS (Journal Article Tag Suite)
description: >-
  A journal article, as publishers and PubMed Central keep it. The NLM tag sets that came before
  JATS are included.
category: research
extensions: [xml, nxml]
mime: [application/jats+xml]
versionAt: { ATTRIBUTE: dtd-version }
links:
  spec: https://jats.nlm.nih.gov/
markers:
  - { ROOT: article }
  - { GOTO: front, ELEMENT: article-meta, EXISTS: null }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <!DOCTYPE article PUBLIC "-//NLM//DTD JATS (Z39.96) Journal Publishing DTD v1.2 20190208//EN"
      "JATS-journalpublishing1.dtd">
    <article dtd-version="1.2">
      <front><article-meta><volume>3</volume></article-meta></front>
    </article>
nearMisses:
  - |
    <article xmlns="http://docbook.org/ns/docbook"><title>Kilns</title></article>
