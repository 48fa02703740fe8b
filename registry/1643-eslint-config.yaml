id: jrid:1643
name: ESLint Configuration
description: >-
  An .eslintrc file, which chooses the rules by which ESLint checks JavaScript. ESLint 9 replaced
  it with a script.
category: software
extensions: [json, yaml, yml, eslintrc]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/eslintrc.json
syntaxes: [json, yaml]
layout: strict
comments: true
markers:
  - ANY:
      - - { KEY: parserOptions, ISTYPE: map }
        - ANY:
            - { KEY: rules, EXISTS: null }
            - { KEY: extends, EXISTS: null }
            - { KEY: env, EXISTS: null }
      - {
          KEY: extends,
          HAS: { REGEX: "^(eslint:|eslint-config-|plugin:|airbnb|next/core-web-vitals)" },
        }
examples:
  - |
    {
      "parserOptions": {"ecmaVersion": 2020},
      "rules": {"semi": "error"}
    }
  - |
    {
      "extends": ["eslint:recommended"]
    }
nearMisses:
  - |
    {
      "extends": ["tslint:recommended"],
      "rules": {"semicolon": true}
    }
