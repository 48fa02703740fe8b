id: jrid:1553
name: Twitter API 2 Tweets
description: >-
  Posts as version 2 of the API of Twitter, now X, returns them. The harvester twarc saves one
  response, or one flattened post, to a line.
category: personal
extensions: [json, jsonl]
links:
  spec: https://github.com/sns-sdks/python-twitter/blob/d6125880979105f570713652743797046d04017f/pytwitter/models/tweet.py
syntaxes: [json, jsonl]
# A post's place is GeoJSON, which a byte signature cannot tell from a GeoJSON file.
supersedes: [jrid:0037, jrid:1001]
markers:
  - ANY:
      - { GOTO: [data, 0], KEY: edit_history_tweet_ids, ISTYPE: list }
      - { GOTO: data, KEY: edit_history_tweet_ids, ISTYPE: list }
      # Posts could not be edited before late 2022.
      - - { GOTO: [data, 0], KEY: author_id, ISTYPE: string }
        - { GOTO: [data, 0], KEY: possibly_sensitive, ISTYPE: bool }
      - - { GOTO: data, KEY: author_id, ISTYPE: string }
        - { GOTO: data, KEY: possibly_sensitive, ISTYPE: bool }
      - - { KEY: author_id, ISTYPE: string }
        - { GOTO: public_metrics, KEY: retweet_count, ISTYPE: number }
examples:
  - |
    {"data": [{"id": "1", "text": "Open today", "edit_history_tweet_ids": ["1"]}]}
  - |
    {"data": {"id": "1", "text": "Open today", "edit_history_tweet_ids": ["1"]}}
  - |
    {"data": [{"id": "1", "text": "Open today", "author_id": "2", "possibly_sensitive": false}]}
  - |
    {"data": {"id": "1", "text": "Open today", "author_id": "2", "possibly_sensitive": false}}
  - |
    {"id": "1", "text": "Open today", "author_id": "2", "public_metrics": {"retweet_count": 0}}
nearMisses:
  - |
    {"data": [{"id": "1", "text": "Open today", "author_id": "2"}]}
