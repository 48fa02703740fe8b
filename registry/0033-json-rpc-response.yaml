id: jrid:0033
name: JSON RPC 2.0 (response)
version: "2.0"
description: >-
  The reply to a JSON-RPC 2.0 call that succeeded.
category: web
extensions: [json, jsonl]
links:
  spec: https://www.jsonrpc.org/specification
syntaxes: [json, jsonl]
layout: strict
markers:
  - { KEY: jsonrpc, IS: "2.0" }
  - { KEY: result, EXISTS: null }
examples:
  - |
    {
      "jsonrpc": "2.0",
      "result": 6,
      "id": 1
    }
nearMisses:
  - |
    {
      "result": 6,
      "error": null,
      "id": 1
    }
