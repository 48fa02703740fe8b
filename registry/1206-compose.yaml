id: jrid:1206
name: Compose File (Docker Compose)
description: >-
  The containers, networks and volumes of an application, as run by Docker Compose and Podman
  Compose.
category: software
extensions: [yaml, yml]
links:
  spec: https://github.com/compose-spec/compose-spec/blob/170098ba07d9f53c383a41bfd4c5166b0a4529a6/spec.md
syntaxes: [yaml]
markers:
  # Symfony and Drupal also have a map of services, but theirs are classes.
  - ANY:
      - - { KEY: services, ISTYPE: map }
        - ANY:
            - { GOTO: [services, null], KEY: image, ISTYPE: string }
            - { GOTO: [services, null], KEY: build, EXISTS: null }
            # A file that overrides another need not say what its services run.
            - { GOTO: [services, null], KEY: extends, ISTYPE: map }
            - { GOTO: [services, null], KEY: ports, ISTYPE: list }
            - { GOTO: [services, null], KEY: volumes, ISTYPE: list }
            - { GOTO: [services, null], KEY: environment, EXISTS: null }
            - { GOTO: [services, null], KEY: depends_on, EXISTS: null }
            - { KEY: version, REGEX: "^[23]([.][0-9]+)?$" }
      # In version 1 the services lie at the root.
      - - { GOTO: [null], KEY: image, ISTYPE: string }
        - ANY:
            - { GOTO: [null], KEY: links, HAS: { REGEX: "^[A-Za-z0-9_.-]+(:[A-Za-z0-9_.-]+)?$" } }
            - { GOTO: [null], KEY: ports, HAS: { REGEX: "^[0-9]+:[0-9]+$" } }
  # Several CI systems run containers as services too.
  - { KEY: steps, NOEXIST: null }
  - { KEY: pipeline, NOEXIST: null }
  - { KEY: tasks, NOEXIST: null }
examples:
  - |
    services:
      web:
        build: .
        ports: ["8080:80"]
  - |
    version: "3.8"
    services:
      kiln:
        image: example.org/kiln:1
  - |
    services:
      kiln:
        ports: ["8080:80"]
  - |
    mixer:
      image: example.org/mixer:1
      ports: ["8080:80"]
nearMisses:
  - |
    services:
      kiln.timer:
        class: Drupal\kiln\Timer
  - |
    services:
      database:
        image: postgres
    steps:
      test:
        image: node
