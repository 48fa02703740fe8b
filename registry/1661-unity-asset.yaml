id: jrid:1661
name: Unity Asset
description: >-
  A prefab, material, animation or other object of a Unity project, saved as text. It is a series
  of YAML documents, one for each object.
category: creative
extensions: [asset, prefab, mat, anim, controller, unity, physicmaterial, mask, lighting, preset]
links:
  spec: https://docs.unity3d.com/Manual/FormatDescription.html
syntaxes: [yaml]
markers:
  - { GOTO: [null], KEY: m_ObjectHideFlags, ISTYPE: integer }
examples:
  - |
    Material:
      m_ObjectHideFlags: 0
      m_Name: Glaze
nearMisses:
  - |
    Material:
      name: Glaze
      hidden: 0
