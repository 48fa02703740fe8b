id: jrid:1227
name: AWS CloudFormation Template
description: >-
  A declaration of the AWS resources that make up a stack, including templates for the Serverless
  Application Model.
extensions: [json, yaml, yml, template]
links:
  spec: https://github.com/awsdocs/aws-cloudformation-user-guide/blob/07b5c3fa3f1eede4e6be49055901303493886451/doc_source/template-anatomy.md
syntaxes: [json, yaml]
layout: strict
markers:
  # Only Resources is required, and that alone is too common a key.
  - ANY:
      - { KEY: AWSTemplateFormatVersion, EXISTS: null }
      - - { KEY: Resources, ISTYPE: map }
        - { KEY: ROSTemplateFormatVersion, NOEXIST: null }
        - ANY:
            - { KEY: Transform, EXISTS: null }
            - { KEY: Parameters, EXISTS: null }
            - { KEY: Outputs, EXISTS: null }
            - { KEY: Description, EXISTS: null }
            - { KEY: Conditions, EXISTS: null }
            - { KEY: Mappings, EXISTS: null }
examples:
  - |
    {"AWSTemplateFormatVersion": "2010-09-09", "Resources": {"Logs": {"Type": "AWS::S3::Bucket"}}}
  - |
    Resources:
      Logs:
        Type: AWS::S3::Bucket
    Outputs:
      Name:
        Value: !Ref Logs
nearMisses:
  - |
    {"Resources": {"Wood": 12, "Clay": 3}}
