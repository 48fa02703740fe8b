id: local/1
name: Glaze Recipe
extensions: [json]
markers:
  - { KEY: type, IS: glaze }
  - { KEY: version, REGEX: '^1\.\d+' }
examples:
  - |
    {"type": "glaze", "version": "1.0"}
