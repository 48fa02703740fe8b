id: jrid:0031
name: JSON RPC 2.0 (error)
markers:
  - { KEY: jsonrpc, IS: "2.0" }
  - { KEY: error, EXISTS: null }
