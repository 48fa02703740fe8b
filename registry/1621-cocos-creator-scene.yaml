id: jrid:1621
name: Cocos Creator Scene or Prefab
description: >-
  A scene, or a reusable tree of nodes, of a game made with Cocos Creator.
category: creative
extensions: [fire, scene, prefab]
links:
  spec: https://github.com/cocos/cocos-engine/blob/0b8a3f371fdd490e6640a3cc9f21466ea7fa202d/cocos/asset/assets/scene-asset.ts
syntaxes: [json]
markers:
  - ANY:
      - { INDEX: 0, KEY: __type__, IS: cc.SceneAsset }
      - { INDEX: 0, KEY: __type__, IS: cc.Prefab }
examples:
  - |
    [{"__type__": "cc.SceneAsset", "scene": {"__id__": 1}}, {"__type__": "cc.Scene"}]
  - |
    [{"__type__": "cc.Prefab", "data": {"__id__": 1}}, {"__type__": "cc.Node"}]
nearMisses:
  - |
    [{"__type__": "cc.AnimationClip", "_name": "fire"}]
