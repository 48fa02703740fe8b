id: jrid:0033
name: JSON RPC 2.0 (response)
markers:
  - { KEY: jsonrpc, IS: "2.0" }
  - { KEY: result, EXISTS: null }
