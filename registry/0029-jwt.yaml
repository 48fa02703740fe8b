id: jrid:0029
name: JSON Web Token (JWT)
description: >-
  The decoded header of a JSON Web Token, which names its signing algorithm. A whole token is
  Base64 text and not JSON.
category: security
extensions: [json]
links:
  spec: https://github.com/ffdev-info/jsonid-integration-files/blob/HEAD/json/jwt/jwt-skeleton.json
  archive_team: http://fileformats.archiveteam.org/wiki/JSON_Web_Tokens
  rfc: https://datatracker.ietf.org/doc/html/rfc7519
syntaxes: [json]
layout: strict
markers:
  - { KEY: alg, ISTYPE: string }
  - ANY:
      - { KEY: typ, IS: JWT }
      - { KEY: typ, IS: jwt }
      - { KEY: typ, ENDSWITH: +jwt }
examples:
  - |
    {
      "alg": "ES256",
      "typ": "JWT",
      "kid": "1"
    }
  - |
    {
      "alg": "RS256",
      "typ": "at+jwt"
    }
nearMisses:
  - |
    {
      "alg": "quicksort",
      "typ": "int"
    }
