id: jrid:0032
name: JSON RPC 2.0 (request)
version: "2.0"
description: >-
  A JSON-RPC 2.0 call or notification, which names a method and its parameters.
category: web
extensions: [json, jsonl]
links:
  spec: https://www.jsonrpc.org/specification
syntaxes: [json, jsonl]
layout: strict
markers:
  - { KEY: jsonrpc, IS: "2.0" }
  - { KEY: method, ISTYPE: string }
examples:
  - |
    {
      "jsonrpc": "2.0",
      "method": "fire",
      "params": [6],
      "id": 1
    }
nearMisses:
  - |
    {
      "jsonrpc": "1.0",
      "method": "fire",
      "params": [6],
      "id": 1
    }
