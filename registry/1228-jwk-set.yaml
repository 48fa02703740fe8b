id: jrid:1228
name: JSON Web Key Set
description: >-
  A list of cryptographic keys in the JSON Web Key format, as published by identity providers.
category: security
extensions: [json, jwks]
links:
  spec: https://tbd54566975.github.io/web5-js/interfaces/_web5_crypto.JwkSet.html
  rfc: https://datatracker.ietf.org/doc/html/rfc7517
syntaxes: [json]
mime: [application/jwk-set+json]
# Bytes also see the keys that it lists.
supersedes: [jrid:1229]
markers:
  - { GOTO: [keys, 0], KEY: kty, ISTYPE: string }
examples:
  - |
    {"keys": [{"kty": "OKP", "crv": "Ed25519", "x": "AAAA"}]}
nearMisses:
  - |
    {"keys": [{"key": "ctrl+k", "command": "fire"}]}
