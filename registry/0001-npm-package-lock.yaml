id: jrid:0001
name: JavaScript Package Lock
description: >-
  The exact dependency tree that npm installed for a project, written as package-lock.json or
  npm-shrinkwrap.json.
category: software
extensions: [json]
versionAt: lockfileVersion
links:
  spec: https://github.com/npm/cli/blob/HEAD/docs/lib/content/configuring-npm/package-lock-json.md
syntaxes: [json]
supersedes: [jrid:0025]
markers:
  - { KEY: lockfileVersion, ISTYPE: integer }
  # Bun's lock file also has lockfileVersion and packages. Version 1 of npm's has no packages.
  - ANY:
      - { KEY: requires, IS: true }
      - - { KEY: name, ISTYPE: string }
        - { KEY: version, ISTYPE: string }
examples:
  - |
    {"name": "kiln", "lockfileVersion": 3, "requires": true, "packages": {"": {"name": "kiln"}}}
  - |
    {"name": "kiln", "version": "1.0.0", "lockfileVersion": 1}
nearMisses:
  - |
    {"lockfileVersion": 1, "workspaces": {"": {"name": "kiln"}}, "packages": {}}
