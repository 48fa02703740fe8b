id: jrid:1567
name: Twitter Archive Tweets
description: >-
  The posts in an account's archive from Twitter or X (tweets.js, or tweet.js). They are JSON within
  one line of JavaScript, which only parsing can read.
category: personal
extensions: [js, json]
links:
  spec: https://github.com/timhutton/twitter-archive-parser/blob/HEAD/parser.py
syntaxes: [json]
markers:
  - { INDEX: 0, GOTO: tweet, KEY: full_text, ISTYPE: string }
  - { INDEX: 0, GOTO: tweet, KEY: id_str, ISTYPE: string }
examples:
  - |
    [{"tweet": {"id_str": "20", "full_text": "The kiln is lit.", "retweeted": false}}]
nearMisses:
  - |
    [{"tweet": {"id": 20, "text": "The kiln is lit."}}]
