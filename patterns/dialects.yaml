# ANY covers dialects: one branch must hold.
- ANY:
    - { KEY: potteryVersion, IS: 2 }
    - - { KEY: glazes, ISTYPE: list }
      - { GOTO: pottery, KEY: version, IS: "1.0" }
# HAS takes the value itself, or any element if it is a list.
- KEY: "@context"
  HAS: { STARTSWITH: "https://example.org/pottery/" }
