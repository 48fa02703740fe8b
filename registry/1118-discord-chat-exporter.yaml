id: jrid:1118
name: DiscordChatExporter Export
description: >-
  The messages of one Discord channel, as DiscordChatExporter saves them.
category: personal
extensions: [json]
links:
  spec: https://github.com/Tyrrrz/DiscordChatExporter/blob/master/DiscordChatExporter.Core/Exporting/JsonMessageWriter.cs
syntaxes: [json]
markers:
  - { GOTO: guild, KEY: iconUrl, EXISTS: null }
  - { KEY: channel, ISTYPE: map }
  - { KEY: messages, ISTYPE: list }
examples:
  - |
    {
      "guild": {"id": "1", "name": "Example", "iconUrl": "https://example.org/icon.png"},
      "channel": {"id": "2", "type": "GuildTextChat", "name": "general"},
      "dateRange": {"after": null, "before": null},
      "messages": [],
      "messageCount": 0
    }
nearMisses:
  - |
    {"guild": {"id": "1"}, "channel": {"id": "2"}, "messages": ["Welcome"]}
