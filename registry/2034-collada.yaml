id: jrid:2034
name: COLLADA Digital Asset Exchange
description: >-
  A 3D scene with its geometry, materials and animation, for exchange between modelling programs.
category: creative
extensions: [dae]
mime: [model/vnd.collada+xml]
puid: fmt/1209
versionAt: { ATTRIBUTE: version }
links:
  spec: https://www.khronos.org/collada/
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/1209
markers:
  - { ROOT: COLLADA }
examples:
  - |
    <?xml version="1.0" encoding="UTF-8"?>
    <COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
      <asset><up_axis>Z_UP</up_axis></asset>
    </COLLADA>
nearMisses:
  - |
    <dae_root>./kiln.dae</dae_root>
