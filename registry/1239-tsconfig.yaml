id: jrid:1239
name: TypeScript or JavaScript Project Configuration
description: >-
  tsconfig.json or jsconfig.json: the files of a project and the options that the TypeScript
  compiler applies to them.
extensions: [json]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/tsconfig.json
syntaxes: [json]
layout: strict
markers:
  - { KEY: compilerOptions, ISTYPE: map }
  # The settings of Nest, tsoa and Deno borrow the key.
  - { KEY: sourceRoot, NOEXIST: null }
  - { KEY: entryFile, NOEXIST: null }
  - { KEY: tasks, NOEXIST: null }
  - { KEY: imports, NOEXIST: null }
examples:
  - |
    {"compilerOptions": {"target": "es2022", "strict": true}, "include": ["src"]}
nearMisses:
  - |
    {"compilerOptions": "-O2", "include": ["src"]}
