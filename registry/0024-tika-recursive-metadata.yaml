id: jrid:0024
name: tika recursive metadata
markers:
  - { INDEX: 0, KEY: Content-Length, EXISTS: null }
  - { INDEX: 0, KEY: Content-Type, EXISTS: null }
  - { INDEX: 0, KEY: "X-TIKA:Parsed-By", EXISTS: null }
  - { INDEX: 0, KEY: "X-TIKA:parse_time_millis", EXISTS: null }
