id: jrid:0031
name: JSON RPC 2.0 (error)
version: "2.0"
description: >-
  The reply to a JSON-RPC 2.0 call that failed, with an error code and a message.
category: web
extensions: [json, jsonl]
links:
  spec: https://www.jsonrpc.org/specification
syntaxes: [json, jsonl]
layout: strict
supersedes: [jrid:0033]
markers:
  - { KEY: jsonrpc, IS: "2.0" }
  - { GOTO: error, KEY: code, ISTYPE: number }
examples:
  - |
    {
      "jsonrpc": "2.0",
      "error": {"code": -32601, "message": "No such method"},
      "id": 1
    }
nearMisses:
  - |
    {
      "jsonrpc": "2.0",
      "result": 6,
      "error": null,
      "id": 1
    }
