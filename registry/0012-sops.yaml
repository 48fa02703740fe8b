id: jrid:0012
name: sops encrypted secrets file
links:
  archive_team: http://fileformats.archiveteam.org/wiki/SOPS
markers:
  - { KEY: sops, EXISTS: null }
  - { GOTO: sops, KEY: kms, EXISTS: null }
  - { GOTO: sops, KEY: pgp, EXISTS: null }
