id: jrid:1206
name: Compose File (Docker Compose)
description: >-
  The containers, networks and volumes of an application, as run by Docker Compose and Podman
  Compose.
extensions: [yaml, yml]
links:
  spec: https://github.com/compose-spec/compose-spec/blob/170098ba07d9f53c383a41bfd4c5166b0a4529a6/spec.md
syntaxes: [yaml]
markers:
  - { KEY: services, ISTYPE: map }
  # Symfony, Drupal and several CI systems also have a map of services. What tells them apart lies
  # under names that the author chose, so look for Compose's other sections or a customary name.
  - ANY:
      - { KEY: version, REGEX: "^[23]([.][0-9]+)?$" }
      - { KEY: volumes, ISTYPE: map }
      - { KEY: networks, ISTYPE: map }
      - { KEY: secrets, ISTYPE: map }
      - { GOTO: [services, app], KEY: build, EXISTS: null }
      - { GOTO: [services, web], KEY: build, EXISTS: null }
      - { GOTO: [services, api], KEY: build, EXISTS: null }
      - { GOTO: [services, backend], KEY: build, EXISTS: null }
      - { GOTO: [services, frontend], KEY: build, EXISTS: null }
      - { GOTO: [services, server], KEY: build, EXISTS: null }
      - { GOTO: [services, client], KEY: build, EXISTS: null }
      - { GOTO: [services, worker], KEY: build, EXISTS: null }
      - { GOTO: [services, proxy], KEY: build, EXISTS: null }
      - { GOTO: [services, dev], KEY: build, EXISTS: null }
      - { GOTO: [services, test], KEY: build, EXISTS: null }
      - { GOTO: [services, app], KEY: image, ISTYPE: string }
      - { GOTO: [services, web], KEY: image, ISTYPE: string }
      - { GOTO: [services, api], KEY: image, ISTYPE: string }
      - { GOTO: [services, backend], KEY: image, ISTYPE: string }
      - { GOTO: [services, frontend], KEY: image, ISTYPE: string }
      - { GOTO: [services, server], KEY: image, ISTYPE: string }
      - { GOTO: [services, client], KEY: image, ISTYPE: string }
      - { GOTO: [services, worker], KEY: image, ISTYPE: string }
      - { GOTO: [services, proxy], KEY: image, ISTYPE: string }
      - { GOTO: [services, dev], KEY: image, ISTYPE: string }
      - { GOTO: [services, test], KEY: image, ISTYPE: string }
      - { GOTO: [services, db], KEY: image, ISTYPE: string }
      - { GOTO: [services, database], KEY: image, ISTYPE: string }
      - { GOTO: [services, postgres], KEY: image, ISTYPE: string }
      - { GOTO: [services, mysql], KEY: image, ISTYPE: string }
      - { GOTO: [services, mariadb], KEY: image, ISTYPE: string }
      - { GOTO: [services, mongo], KEY: image, ISTYPE: string }
      - { GOTO: [services, mongodb], KEY: image, ISTYPE: string }
      - { GOTO: [services, redis], KEY: image, ISTYPE: string }
      - { GOTO: [services, nginx], KEY: image, ISTYPE: string }
      - { GOTO: [services, traefik], KEY: image, ISTYPE: string }
      - { GOTO: [services, rabbitmq], KEY: image, ISTYPE: string }
      - { GOTO: [services, kafka], KEY: image, ISTYPE: string }
      - { GOTO: [services, elasticsearch], KEY: image, ISTYPE: string }
      - { GOTO: [services, prometheus], KEY: image, ISTYPE: string }
      - { GOTO: [services, grafana], KEY: image, ISTYPE: string }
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
