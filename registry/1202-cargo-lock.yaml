id: jrid:1202
name: Cargo Lock File
description: >-
  Cargo.lock, in which Cargo records the exact version and source of each crate in a Rust build.
category: software
extensions: [lock]
links:
  spec: https://github.com/rust-lang/cargo/blob/af373f761aa4e42b093c2e453078fd73c8ce54dd/crates/cargo-util-schemas/src/lockfile.rs
syntaxes: [toml]
versionAt: version
markers:
  - { GOTO: [package, 0], KEY: name, ISTYPE: string }
  - { GOTO: [package, 0], KEY: version, ISTYPE: string }
  # Python's lock files have the same list of packages.
  - { KEY: requires-python, NOEXIST: null }
  - { GOTO: [package, 0], KEY: description, NOEXIST: null }
  - ANY:
      - { KEY: version, IS: 3 }
      - { KEY: version, IS: 4 }
      # Before version 3 the file stated none.
      - { GOTO: [package, null], KEY: source, REGEX: "^(registry|sparse|git)[+]" }
examples:
  - |
    version = 4

    [[package]]
    name = "kiln"
    version = "0.1.0"
  - |
    [[package]]
    name = "glaze"
    version = "1.0.2"
    source = "registry+https://example.org/index"
nearMisses:
  - |
    version = 1
    requires-python = ">=3.11"

    [[package]]
    name = "kiln"
    version = "0.1.0"
    source = { editable = "." }
