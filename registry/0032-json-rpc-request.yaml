id: jrid:0032
name: JSON RPC 2.0 (request)
markers:
  - { KEY: jsonrpc, IS: "2.0" }
  - { KEY: method, EXISTS: null }
