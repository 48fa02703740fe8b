id: jrid:1201
name: Cargo Manifest
description: >-
  Cargo.toml, which describes a Rust package or a workspace of packages: its name, edition, build
  targets and dependencies.
category: software
extensions: [toml]
links:
  spec: https://github.com/rust-lang/cargo/blob/af373f761aa4e42b093c2e453078fd73c8ce54dd/doc/book/src/reference/manifest.md
  wikidata: http://www.wikidata.org/entity/Q105851048
syntaxes: [toml]
markers:
  # Scarb, Typst, Move and others copy the [package] table, so a name and a version are too little.
  - ANY:
      - - { GOTO: package, KEY: name, ISTYPE: string }
        - { KEY: addresses, NOEXIST: null }
        - ANY:
            - { GOTO: package, KEY: edition, REGEX: "^20[0-9][0-9]$" }
            - { GOTO: [package, edition], KEY: workspace, IS: true }
            - { GOTO: [package, version], KEY: workspace, IS: true }
            - { GOTO: package, KEY: rust-version, EXISTS: null }
            - { KEY: build-dependencies, ISTYPE: map }
            # Packages of the first edition do not state one.
            - - { GOTO: package, KEY: edition, NOEXIST: null }
              - { GOTO: package, KEY: entrypoint, NOEXIST: null }
              - { GOTO: package, KEY: realm, NOEXIST: null }
              - { GOTO: package, KEY: version, ISTYPE: string }
              - ANY:
                  - { GOTO: package, KEY: authors, ISTYPE: list }
                  - { KEY: dependencies, ISTYPE: map }
      - { GOTO: workspace, KEY: members, ISTYPE: list }
      - { GOTO: workspace, KEY: resolver, ISTYPE: string }
examples:
  - |
    [package]
    name = "kiln"
    version = "0.1.0"
    edition = "2021"
  - |
    [package]
    name = "kiln"
    version = "0.1.0"

    [dependencies]
    libc = "0.2"
  - |
    [workspace]
    members = ["crates/*"]
nearMisses:
  - |
    [package]
    name = "kiln"
    version = "0.1.0"
    edition = "2024_07"
  - |
    [package]
    name = "kiln"
    version = "0.1.0"
    entrypoint = "lib.typ"
    authors = ["Example Org"]
