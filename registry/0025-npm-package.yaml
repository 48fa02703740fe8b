id: jrid:0025
name: JavaScript Package file
description: >-
  The package.json of a Node.js project: its name, entry points, scripts and dependencies.
extensions: [json]
links:
  spec: https://github.com/npm/cli/blob/HEAD/docs/lib/content/configuring-npm/package-json.md
syntaxes: [json]
layout: strict
markers:
  # No key is required, and Bower, Composer and Deno share many, so each branch is a combination
  # that they do not use.
  - ANY:
      - - { KEY: scripts, ISTYPE: map }
        - ANY:
            - { KEY: dependencies, ISTYPE: map }
            - { KEY: devDependencies, ISTYPE: map }
      - ANY:
          - { KEY: peerDependencies, ISTYPE: map }
          - { KEY: optionalDependencies, ISTYPE: map }
          - { KEY: publishConfig, ISTYPE: map }
      - - { KEY: name, ISTYPE: string }
        - ANY:
            - { KEY: scripts, ISTYPE: map }
            - { KEY: dependencies, ISTYPE: map }
            - { KEY: devDependencies, ISTYPE: map }
            - { KEY: engines, ISTYPE: map }
        - ANY:
            - { KEY: bugs, EXISTS: null }
            - { KEY: browserslist, EXISTS: null }
            - { KEY: exports, EXISTS: null }
            - { KEY: module, EXISTS: null }
            - { KEY: packageManager, EXISTS: null }
            - { KEY: types, EXISTS: null }
            - { KEY: workspaces, EXISTS: null }
      - - { KEY: name, ISTYPE: string }
        - { KEY: scripts, ISTYPE: map }
        - ANY:
            - { KEY: main, EXISTS: null }
            - { KEY: private, EXISTS: null }
      - - { KEY: name, ISTYPE: string }
        - { KEY: version, ISTYPE: string }
        - ANY:
            - { KEY: main, EXISTS: null }
            - { KEY: exports, EXISTS: null }
            - { KEY: repository, EXISTS: null }
        - ANY:
            - { KEY: bugs, EXISTS: null }
            - { KEY: engines, EXISTS: null }
            - { KEY: module, EXISTS: null }
            - { KEY: sideEffects, EXISTS: null }
            - { KEY: types, EXISTS: null }
            - { KEY: typings, EXISTS: null }
      - - { KEY: type, IS: module }
        - ANY:
            - { KEY: dependencies, ISTYPE: map }
            - { KEY: devDependencies, ISTYPE: map }
            - { KEY: exports, ISTYPE: map }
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
nearMisses:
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
