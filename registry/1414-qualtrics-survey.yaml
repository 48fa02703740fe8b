id: jrid:1414
name: Qualtrics survey
description: >-
  The questions, flow and settings of a survey, without its responses, as Qualtrics exports them.
category: research
extensions: [qsf]
links:
  spec: https://github.com/emma-morgan/QualtricsTools/blob/HEAD/R/loading_files.R
syntaxes: [json]
markers:
  - { GOTO: SurveyEntry, KEY: SurveyID, ISTYPE: string }
  - { KEY: SurveyElements, ISTYPE: list }
examples:
  - |
    {"SurveyEntry": {"SurveyID": "SV_1", "SurveyName": "Ferry use"}, "SurveyElements": []}
nearMisses:
  - |
    {"result": {"SurveyID": "SV_1", "SurveyName": "Ferry use", "Questions": {}}}
