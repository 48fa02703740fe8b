id: jrid:1239
name: TypeScript or JavaScript Project Configuration
description: >-
  tsconfig.json or jsconfig.json: the files of a project and the options that the TypeScript
  compiler applies to them.
category: software
extensions: [json]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/tsconfig.json
syntaxes: [json]
layout: strict
comments: true
markers:
  # Nest's settings have compiler options too, but none of TypeScript's usual ones.
  - ANY:
      - { GOTO: compilerOptions, KEY: target, EXISTS: null }
      - { GOTO: compilerOptions, KEY: module, EXISTS: null }
      - { GOTO: compilerOptions, KEY: moduleResolution, EXISTS: null }
      - { GOTO: compilerOptions, KEY: lib, EXISTS: null }
      - { GOTO: compilerOptions, KEY: types, EXISTS: null }
      - { GOTO: compilerOptions, KEY: jsx, EXISTS: null }
      - { GOTO: compilerOptions, KEY: strict, EXISTS: null }
      - { GOTO: compilerOptions, KEY: noImplicitAny, EXISTS: null }
      - { GOTO: compilerOptions, KEY: baseUrl, EXISTS: null }
      - { GOTO: compilerOptions, KEY: paths, EXISTS: null }
      - { GOTO: compilerOptions, KEY: rootDir, EXISTS: null }
      - { GOTO: compilerOptions, KEY: outDir, EXISTS: null }
      - { GOTO: compilerOptions, KEY: noEmit, EXISTS: null }
      - { GOTO: compilerOptions, KEY: composite, EXISTS: null }
      - { GOTO: compilerOptions, KEY: declaration, EXISTS: null }
      - { GOTO: compilerOptions, KEY: sourceMap, EXISTS: null }
      - { GOTO: compilerOptions, KEY: allowJs, EXISTS: null }
      - { GOTO: compilerOptions, KEY: checkJs, EXISTS: null }
      - { GOTO: compilerOptions, KEY: experimentalDecorators, EXISTS: null }
      - { GOTO: compilerOptions, KEY: isolatedModules, EXISTS: null }
      - { GOTO: compilerOptions, KEY: skipLibCheck, EXISTS: null }
      - { GOTO: compilerOptions, KEY: esModuleInterop, EXISTS: null }
      - { GOTO: compilerOptions, KEY: resolveJsonModule, EXISTS: null }
      - { GOTO: compilerOptions, KEY: incremental, EXISTS: null }
      - { GOTO: compilerOptions, KEY: typeRoots, EXISTS: null }
      - { GOTO: compilerOptions, KEY: noUncheckedIndexedAccess, EXISTS: null }
      - { GOTO: compilerOptions, KEY: strictNullChecks, EXISTS: null }
      # A file may only extend another. These are prefixes since ESLint's settings also extend,
      # and name a tsconfig.json further on, which is all that a signature would see.
      - { KEY: extends, STARTSWITH: ./tsconfig }
      - { KEY: extends, STARTSWITH: ../tsconfig }
      - { KEY: extends, STARTSWITH: ../../tsconfig }
      - { KEY: extends, STARTSWITH: ../../../tsconfig }
      - { KEY: extends, STARTSWITH: ./.nuxt/tsconfig }
      - { KEY: extends, STARTSWITH: ./.svelte-kit/tsconfig }
      - { KEY: extends, STARTSWITH: "@tsconfig/" }
      - { KEY: extends, STARTSWITH: astro/tsconfigs/ }
      - { KEY: extends, STARTSWITH: expo/tsconfig }
      # Or it may only list other projects.
      - - { KEY: files, IS: [] }
        - { GOTO: [references, 0], KEY: path, ISTYPE: string }
  # Those of tsoa and Deno hold TypeScript's own.
  - { KEY: entryFile, NOEXIST: null }
  - { KEY: tasks, NOEXIST: null }
  - { KEY: imports, NOEXIST: null }
examples:
  - |
    {"compilerOptions": {"target": "es2022", "strict": true}, "include": ["src"]}
  - |
    {"extends": "../tsconfig.base.json"}
  - |
    {"files": [], "references": [{"path": "./tsconfig.app.json"}]}
nearMisses:
  - |
    {"sourceRoot": "src", "compilerOptions": {"deleteOutDir": true}}
  - |
    {"compilerOptions": "-O2", "include": ["src"]}
  - |
    {"extends": "eslint:recommended", "parserOptions": {"project": "./tsconfig.json"}}
