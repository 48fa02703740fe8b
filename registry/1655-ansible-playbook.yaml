id: jrid:1655
name: Ansible Playbook
description: >-
  The plays by which Ansible sets up machines: which hosts each concerns, and the tasks and roles
  that it applies.
category: software
extensions: [yml, yaml]
links:
  spec: https://github.com/ansible/ansible/blob/001ddd1de9e6cd932e4c29a8cd8b122d8f78961b/lib/ansible/playbook/play.py
syntaxes: [yaml]
markers:
  - ANY:
      - - { INDEX: 0, KEY: hosts, EXISTS: null }
        - ANY:
            - { INDEX: 0, KEY: tasks, ISTYPE: list }
            - { INDEX: 0, KEY: pre_tasks, ISTYPE: list }
            - { INDEX: 0, KEY: roles, ISTYPE: list }
            - { INDEX: 0, KEY: gather_facts, EXISTS: null }
      - { INDEX: 0, KEY: import_playbook, ISTYPE: string }
      - { INDEX: 0, KEY: ansible.builtin.import_playbook, ISTYPE: string }
examples:
  - |
    - hosts: kilns
      tasks:
        - ping:
  - |
    - import_playbook: kilns.yml
nearMisses:
  - |
    - hosts: [kiln.example.org]
      secretName: kiln-tls
