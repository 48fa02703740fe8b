id: jrid:0057
name: Grafana Dashboard Configuration
description: >-
  A Grafana dashboard: its panels, their queries and its variables.
category: software
extensions: [json]
versionAt: schemaVersion
links:
  spec: https://github.com/grafana/dashboard-linter/blob/HEAD/lint/lint.go
syntaxes: [json]
markers:
  - ANY:
      - { GOTO: [panels, 0], KEY: gridPos, ISTYPE: map }
      # Older dashboards have rows. Grafana sorts keys, so the settings follow the panels.
      - - ANY:
            - { KEY: panels, ISTYPE: list }
            - { KEY: rows, ISTYPE: list }
        - ANY:
            - { KEY: templating, ISTYPE: map, NEAR: end }
            - { KEY: timepicker, ISTYPE: map, NEAR: end }
      - - { KEY: panels, ISTYPE: list }
        - { KEY: schemaVersion, ISTYPE: integer }
        - { KEY: uid, ISTYPE: string }
      # The HTTP API wraps the dashboard.
      - { GOTO: [dashboard, panels, 0], KEY: gridPos, ISTYPE: map }
examples:
  - |
    {"title": "Kiln", "panels": [{"type": "stat", "gridPos": {"x": 0, "y": 0, "w": 6, "h": 4}}]}
  - |
    {"rows": [], "schemaVersion": 14, "templating": {"list": []}, "title": "Kiln"}
  - |
    {"uid": "kiln", "title": "Kiln", "schemaVersion": 39, "panels": []}
  - |
    {"dashboard": {"title": "Kiln", "panels": [{"gridPos": {"x": 0, "y": 0}}]}, "overwrite": true}
nearMisses:
  - |
    {"title": "Comic", "schemaVersion": 1, "panels": [{"caption": "Fired"}]}
