# GOTO descends through keys and list positions before KEY is tested.
- { GOTO: controller, KEY: firmware, REGEX: '^[23]\.\d+$' }
- { GOTO: [firings, 0, peak], KEY: unit, IS: celsius }
