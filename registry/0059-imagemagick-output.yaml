id: jrid:0059
name: ImageMagick Convert Output
markers:
  - { INDEX: 0, KEY: version, ISTYPE: string }
  - { INDEX: 0, KEY: image, ISTYPE: map }
