id: jrid:0029
name: JSON Web Token (JWT)
links:
  archive_team: http://fileformats.archiveteam.org/wiki/JSON_Web_Tokens
  rfc: https://datatracker.ietf.org/doc/html/rfc7519
markers:
  - { KEY: alg, EXISTS: null }
  - { KEY: typ, EXISTS: null }
