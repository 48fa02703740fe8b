id: jrid:1227
name: AWS CloudFormation Template
description: >-
  A declaration of the AWS resources that make up a stack, including templates for the Serverless
  Application Model.
category: software
extensions: [json, yaml, yml, template]
links:
  spec: https://github.com/awsdocs/aws-cloudformation-user-guide/blob/07b5c3fa3f1eede4e6be49055901303493886451/doc_source/template-anatomy.md
syntaxes: [json, yaml]
layout: strict
# It may hold a JSON Schema, which in a minified file looks like the root.
supersedes: [jrid:0007]
markers:
  - ANY:
      - { KEY: AWSTemplateFormatVersion, EXISTS: null }
      # Only Resources is required.
      - { GOTO: [Resources, null], KEY: Type, REGEX: "^(AWS|Alexa|Custom)::" }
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
  - |
    {"Resources": {"Logs": {"Type": "AWS::S3::Bucket"}}}
nearMisses:
  - |
    {"ROSTemplateFormatVersion": "2015-09-01", "Resources": {"Logs": {"Type": "ALIYUN::OSS::Bucket"}}}
  - |
    {"Resources": {"Wood": 12, "Clay": 3}}
