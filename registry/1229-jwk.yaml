id: jrid:1229
name: JSON Web Key
description: >-
  One public, private or shared cryptographic key.
category: security
extensions: [json, jwk]
links:
  spec: https://github.com/ietf-jose/cookbook/blob/13692b68bfc18b99557a5b1ed311fd5077bfff04/jwk/3_1.ec_public_key.json
  rfc: https://datatracker.ietf.org/doc/html/rfc7517
syntaxes: [json]
mime: [application/jwk+json]
layout: strict
markers:
  - { KEY: kty, REGEX: "^(RSA|EC|OKP|oct)$" }
examples:
  - |
    {"kty": "OKP", "crv": "Ed25519", "x": "AAAA"}
nearMisses:
  - |
    {"kty": "81-210", "ohms": 2000}
