id: jrid:1632
name: ComfyUI Workflow
description: >-
  A graph of nodes that generates images, video or sound, as the ComfyUI editor saves it with its
  layout.
category: creative
extensions: [json]
links:
  spec: https://docs.comfy.org/specs/workflow_json_0.4
syntaxes: [json]
versionAt: version
markers:
  # The rest of the file is that of any program built on LiteGraph.
  - { GOTO: [nodes, null, properties], KEY: Node name for S&R, ISTYPE: string }
  - { KEY: links, ISTYPE: list, NEAR: end }
examples:
  - |
    {"last_node_id": 1, "nodes": [{"id": 1, "type": "KSampler",
     "properties": {"Node name for S&R": "KSampler"}}], "links": [], "version": 0.4}
nearMisses:
  - |
    {"last_node_id": 1, "nodes": [{"id": 1, "type": "basic/const", "properties": {"value": 6}}],
     "links": [], "version": 0.4}
