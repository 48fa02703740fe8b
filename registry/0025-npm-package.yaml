id: jrid:0025
name: JavaScript Package file
description: >-
  The package.json of a Node.js project: its name, entry points, scripts and dependencies.
category: software
extensions: [json]
links:
  spec: https://github.com/npm/cli/blob/HEAD/docs/lib/content/configuring-npm/package-json.md
syntaxes: [json]
layout: strict
# In a minified file, bytes can take its exports for Composer's and its tools' settings for a tsconfig.
supersedes: [jrid:1221, jrid:1239]
markers:
  # No key is required, and Bower, Composer and Deno share many, so each branch is a key or a
  # combination that they do not use.
  - ANY:
      - ANY:
          - { KEY: peerDependencies, EXISTS: null }
          - { KEY: optionalDependencies, EXISTS: null }
          - { KEY: bundleDependencies, EXISTS: null }
          - { KEY: bundledDependencies, EXISTS: null }
          - { KEY: publishConfig, EXISTS: null }
          - { KEY: typesVersions, EXISTS: null }
          - { KEY: sideEffects, EXISTS: null }
          - { KEY: eslintConfig, EXISTS: null }
          - { KEY: lint-staged, EXISTS: null }
          - { KEY: node-red, EXISTS: null }
      - - { KEY: scripts, ISTYPE: map }
        - ANY:
            - { KEY: dependencies, EXISTS: null }
            - { KEY: devDependencies, EXISTS: null }
            - { KEY: main, EXISTS: null }
            - { KEY: private, EXISTS: null }
            - { KEY: repository, EXISTS: null }
            - { KEY: bugs, EXISTS: null }
            - { KEY: engines, EXISTS: null }
            - { KEY: exports, EXISTS: null }
            - { KEY: module, EXISTS: null }
            - { KEY: types, EXISTS: null }
            - { KEY: workspaces, EXISTS: null }
            - { KEY: browserslist, EXISTS: null }
            - { KEY: packageManager, EXISTS: null }
      # A key in both lists is enough by itself.
      - - { KEY: name, ISTYPE: string }
        - ANY:
            - { KEY: devDependencies, EXISTS: null }
            - { KEY: main, EXISTS: null }
            - { KEY: exports, EXISTS: null }
            - { KEY: private, EXISTS: null }
            - { KEY: repository, EXISTS: null }
            - { KEY: packageManager, EXISTS: null }
            - { KEY: workspaces, EXISTS: null }
        - ANY:
            - { KEY: bugs, EXISTS: null }
            - { KEY: engines, EXISTS: null }
            - { KEY: module, EXISTS: null }
            - { KEY: types, EXISTS: null }
            - { KEY: typings, EXISTS: null }
            - { KEY: browserslist, EXISTS: null }
            - { KEY: bin, EXISTS: null }
            - { KEY: directories, EXISTS: null }
            - { KEY: gitHead, EXISTS: null }
            - { KEY: funding, EXISTS: null }
            - { KEY: jest, EXISTS: null }
            - { KEY: packageManager, EXISTS: null }
            - { KEY: workspaces, EXISTS: null }
        # A registry's record of a package repeats some of its fields.
        - { KEY: dist-tags, NOEXIST: null }
      - - { KEY: type, IS: module }
        - ANY:
            - { KEY: dependencies, EXISTS: null }
            - { KEY: devDependencies, EXISTS: null }
            - { KEY: main, EXISTS: null }
            - { KEY: module, EXISTS: null }
            - { KEY: exports, EXISTS: null }
            - { KEY: private, EXISTS: null }
            - { KEY: scripts, EXISTS: null }
      # Tools that Bower and Typings, which also have this key, do not supply.
      - { GOTO: devDependencies, KEY: "@types/node", EXISTS: null }
      - { GOTO: devDependencies, KEY: "@biomejs/biome", EXISTS: null }
      - { GOTO: devDependencies, KEY: "@babel/core", EXISTS: null }
      - { GOTO: devDependencies, KEY: "@playwright/test", EXISTS: null }
      - { GOTO: devDependencies, KEY: "@commitlint/config-conventional", EXISTS: null }
      - { GOTO: devDependencies, KEY: typescript, EXISTS: null }
      - { GOTO: devDependencies, KEY: eslint, EXISTS: null }
      - { GOTO: devDependencies, KEY: prettier, EXISTS: null }
      - { GOTO: devDependencies, KEY: vite, EXISTS: null }
      - { GOTO: devDependencies, KEY: rollup, EXISTS: null }
      - { GOTO: devDependencies, KEY: husky, EXISTS: null }
      - { GOTO: devDependencies, KEY: tailwindcss, EXISTS: null }
      # Often all that the file says, in a folder of built code.
      - { KEY: type, IS: commonjs }
examples:
  - |
    {
      "private": true,
      "scripts": {"test": "vitest"},
      "devDependencies": {"vitest": "^3.0.0"}
    }
  - |
    {
      "name": "kiln-plugin",
      "peerDependencies": {"kiln": "^1.0.0"}
    }
  - |
    {
      "name": "kiln",
      "workspaces": ["app"],
      "dependencies": {"yaml": "^2.0.0"}
    }
  - |
    {
      "type": "module",
      "dependencies": {"yaml": "^2.0.0"}
    }
  - |
    {
      "name": "kiln",
      "main": "index.js",
      "scripts": {"test": "node test.js"}
    }
  - |
    {
      "name": "kiln",
      "version": "1.0.0",
      "main": "index.js",
      "types": "index.d.ts"
    }
  - |
    {"type": "commonjs"}
  - |
    {"devDependencies": {"prettier": "^3.0.0"}}
  - |
    {"name": "kiln", "main": "index.js", "funding": "https://example.org/"}
nearMisses:
  - |
    {
      "name": "kiln",
      "dist-tags": {"latest": "1.0.0"},
      "repository": "https://example.org/kiln.git",
      "bugs": "https://example.org/kiln/issues"
    }
  - |
    {
      "name": "kiln",
      "version": "1.0.0",
      "main": "kiln.js",
      "ignore": [],
      "dependencies": {},
      "devDependencies": {}
    }
  - |
    {
      "name": "example/kiln",
      "require": {"php": ">=8.1"},
      "scripts": {"test": "phpunit"}
    }
  - |
    {
      "name": "@example/kiln",
      "version": "1.0.0",
      "exports": "./mod.ts",
      "tasks": {}
    }
  - |
    {"packageManager": "python", "packageName": "kiln"}
