id: jrid:1243
name: Azure Resource Manager Template
description: >-
  A declaration of the Azure resources to deploy, written by hand or compiled from Bicep.
category: software
extensions: [json]
links:
  spec: https://docs.azure.cn/en-us/azure-resource-manager/resource-group-authoring-templates
syntaxes: [json]
layout: strict
# In a minified file its resources look like JSON Schemas or Kubernetes objects.
supersedes: [jrid:0007, jrid:1208]
markers:
  # The scope of the deployment comes before this, as in subscriptionDeploymentTemplate.
  - { KEY: $schema, CONTAINS: eploymentTemplate.json }
  - { KEY: contentVersion, ISTYPE: string }
examples:
  - |
    {
      "$schema": "https://schema.management.azure.com/schemas/2019-04-01/deploymentTemplate.json#",
      "contentVersion": "1.0.0.0",
      "resources": []
    }
nearMisses:
  - |
    {
      "$schema": "https://schema.management.azure.com/schemas/2019-04-01/deploymentParameters.json#",
      "contentVersion": "1.0.0.0",
      "parameters": {}
    }
