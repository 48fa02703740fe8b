id: jrid:0024
name: tika recursive metadata
description: >-
  The output of Apache Tika's recursive parser: a list with the metadata, and often the text, of a
  file and of each file embedded in it.
category: heritage
extensions: [json]
links:
  spec: https://github.com/apache/tika/blob/HEAD/tika-core/src/main/java/org/apache/tika/metadata/TikaCoreProperties.java
syntaxes: [json]
markers:
  # Tika has changed the prefix of its own keys between versions, and filters may drop any of them.
  - ANY:
      - { INDEX: 0, KEY: X-Parsed-By, EXISTS: null }
      - { INDEX: 0, KEY: "X-TIKA:Parsed-By", EXISTS: null }
      - { INDEX: 0, KEY: "X-TIKA:Parsed-By-Full-Set", EXISTS: null }
      - { INDEX: 0, KEY: "X-TIKA:content", EXISTS: null }
      - { INDEX: 0, KEY: "X-TIKA:embedded_depth", EXISTS: null }
      - { INDEX: 0, KEY: "X-TIKA:parse_time_millis", EXISTS: null }
      - { INDEX: 0, KEY: "tk:parsed-by-full-set", EXISTS: null }
      - { INDEX: 0, KEY: "tk:content", EXISTS: null }
      - { INDEX: 0, KEY: "tk:parse-time-millis", EXISTS: null }
examples:
  - |
    [{"Content-Type": "text/plain", "X-TIKA:Parsed-By": ["org.apache.tika.parser.DefaultParser"]}]
  - |
    [{"Content-Type": "text/plain", "tk:content": "Fired"}]
nearMisses:
  - |
    [{"Content-Type": "text/plain", "Content-Length": "5"}]
