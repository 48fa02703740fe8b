id: jrid:1232
name: Travis CI Configuration
description: >-
  .travis.yml, the language, environments and build steps of a project on Travis CI.
category: software
extensions: [yml]
links:
  spec: https://github.com/SchemaStore/schemastore/blob/3b6446ad8a077bac56f4a4796c0b7fd88927fc8e/src/schemas/json/travis.json
syntaxes: [yaml]
markers:
  - ANY:
      - KEY: language
        REGEX: "(?i)^(android|bash|c|c[+][+]|clojure|cpp|crystal|csharp|d|dart|elixir|elm|erlang|generic|go|groovy|haskell|haxe|java|julia|minimal|nix|node_js|objective-c|perl6?|php|python|r|ruby|rust|scala|sh|shell|smalltalk|swift)$"
      # The language is Ruby unless one is given.
      - - { KEY: language, NOEXIST: null }
        - { KEY: script, EXISTS: null }
        - ANY:
            - { KEY: before_install, EXISTS: null }
            - { KEY: after_success, EXISTS: null }
            - { KEY: addons, EXISTS: null }
  - ANY:
      - { KEY: script, EXISTS: null }
      - { KEY: install, EXISTS: null }
      - { KEY: before_install, EXISTS: null }
      - { KEY: before_script, EXISTS: null }
      - { KEY: after_success, EXISTS: null }
      - { KEY: sudo, EXISTS: null }
      - { KEY: dist, EXISTS: null }
      - { KEY: matrix, EXISTS: null }
      - { KEY: addons, EXISTS: null }
      - { KEY: cache, EXISTS: null }
      - { KEY: node_js, EXISTS: null }
      - { KEY: python, EXISTS: null }
      - { KEY: rvm, EXISTS: null }
      - { KEY: jdk, EXISTS: null }
      - { KEY: php, EXISTS: null }
      - { KEY: go, EXISTS: null }
      - { KEY: rust, EXISTS: null }
      - { GOTO: jobs, KEY: include, ISTYPE: list }
examples:
  - |
    language: node_js
    node_js: ["20"]
  - |
    language: c
    script: make test
  - |
    before_install: [gem update bundler]
    script: rake test
nearMisses:
  - |
    language: en
    script: Latn
