id: jrid:1662
name: Unity Scene
description: A level of a Unity project, saved as text, with its settings and all the objects in it.
category: creative
extensions: [unity]
links:
  spec: https://docs.unity3d.com/Manual/YAMLSceneExample.html
syntaxes: [yaml]
supersedes: [jrid:1661]
markers:
  - ANY:
      - { GOTO: OcclusionCullingSettings, KEY: m_ObjectHideFlags, ISTYPE: integer }
      # Earlier releases.
      - { GOTO: SceneSettings, KEY: m_ObjectHideFlags, ISTYPE: integer }
examples:
  - |
    OcclusionCullingSettings:
      m_ObjectHideFlags: 0
  - |
    SceneSettings:
      m_ObjectHideFlags: 0
nearMisses:
  - |
    SceneSettings:
      gravity: 9.8
