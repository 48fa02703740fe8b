id: jrid:1710
name: H5P Package
description: >-
  Interactive teaching content, with the libraries that play it.
category: heritage
extensions: [h5p]
links:
  spec: https://github.com/Lumieducation/H5P-Nodejs-library/blob/HEAD/packages/h5p-server/src/schemas/h5p-schema.json
syntaxes: [json]
container:
  member: h5p.json
markers:
  - { KEY: mainLibrary, ISTYPE: string }
examples:
  - |
    {"title": "Glazes", "mainLibrary": "H5P.Column", "preloadedDependencies": []}
nearMisses:
  - |
    {"title": "Glazes", "machineName": "H5P.Column"}
