id: jrid:0022
name: sandboxels save file
links:
  pronom: http://www.nationalarchives.gov.uk/PRONOM/fmt/1956
markers:
  - { GOTO: meta, KEY: saveVersion, EXISTS: null }
  - { GOTO: meta, KEY: gameVersion, EXISTS: null }
