id: jrid:1018
name: HL7 FHIR resource
description: >-
  A health care record or definition in the JSON form of HL7 FHIR. Bulk exports hold one resource
  on each line.
category: research
extensions: [json, ndjson]
mime: [application/fhir+json]
links:
  spec: https://github.com/HL7/fhirpath.js/blob/HEAD/fhir-context/r4/type2Parent.json
syntaxes: [json, jsonl]
layout: strict
markers:
  - ANY:
      # The list below is too long for a byte signature, which tests this much of it.
      - { KEY: resourceType, REGEX: "^[A-Z][a-z]" }
      # These grow large, and writers that sort keys put the type after their bulk.
      - {
          KEY: resourceType,
          REGEX: "^(Bundle|CodeSystem|ConceptMap|Questionnaire|ValueSet)$",
          NEAR: either,
        }
  # Nothing else is required, and cloud services and game engines use this key too, so the value must
  # be a resource type of DSTU2, STU3, R4 or R5.
  - KEY: resourceType
    NEAR: either
    REGEX:
      "^(?:Account|ActivityDefinition|ActorDefinition|AdministrableProductDefinition|AdverseEvent|\
      AllergyIntolerance|Appointment|AppointmentResponse|ArtifactAssessment|AuditEvent|Basic|\
      Binary|BiologicallyDerivedProduct|BiologicallyDerivedProductDispense|BodySite|BodyStructure|\
      Bundle|CapabilityStatement|CarePlan|CareTeam|CatalogEntry|ChargeItem|ChargeItemDefinition|\
      Citation|Claim|ClaimResponse|ClinicalImpression|ClinicalUseDefinition|CodeSystem|\
      Communication|CommunicationRequest|CompartmentDefinition|Composition|ConceptMap|Condition|\
      ConditionDefinition|Conformance|Consent|Contract|Coverage|CoverageEligibilityRequest|\
      CoverageEligibilityResponse|DataElement|DetectedIssue|Device|DeviceAssociation|\
      DeviceComponent|DeviceDefinition|DeviceDispense|DeviceMetric|DeviceRequest|DeviceUsage|\
      DeviceUseRequest|DeviceUseStatement|DiagnosticOrder|DiagnosticReport|DocumentManifest|\
      DocumentReference|EffectEvidenceSynthesis|EligibilityRequest|EligibilityResponse|Encounter|\
      EncounterHistory|Endpoint|EnrollmentRequest|EnrollmentResponse|EpisodeOfCare|\
      EventDefinition|Evidence|EvidenceReport|EvidenceVariable|ExampleScenario|ExpansionProfile|\
      ExplanationOfBenefit|FamilyMemberHistory|Flag|FormularyItem|GenomicStudy|Goal|\
      GraphDefinition|Group|GuidanceResponse|HealthcareService|ImagingManifest|\
      ImagingObjectSelection|ImagingSelection|ImagingStudy|Immunization|ImmunizationEvaluation|\
      ImmunizationRecommendation|ImplementationGuide|Ingredient|InsurancePlan|InventoryItem|\
      InventoryReport|Invoice|Library|Linkage|List|Location|ManufacturedItemDefinition|Measure|\
      MeasureReport|Media|Medication|MedicationAdministration|MedicationDispense|\
      MedicationKnowledge|MedicationOrder|MedicationRequest|MedicationStatement|MedicinalProduct|\
      MedicinalProductAuthorization|MedicinalProductContraindication|MedicinalProductDefinition|\
      MedicinalProductIndication|MedicinalProductIngredient|MedicinalProductInteraction|\
      MedicinalProductManufactured|MedicinalProductPackaged|MedicinalProductPharmaceutical|\
      MedicinalProductUndesirableEffect|MessageDefinition|MessageHeader|MolecularSequence|\
      NamingSystem|NutritionIntake|NutritionOrder|NutritionProduct|Observation|\
      ObservationDefinition|OperationDefinition|OperationOutcome|Order|OrderResponse|\
      Organization|OrganizationAffiliation|PackagedProductDefinition|Parameters|Patient|\
      PaymentNotice|PaymentReconciliation|Permission|Person|PlanDefinition|Practitioner|\
      PractitionerRole|Procedure|ProcedureRequest|ProcessRequest|ProcessResponse|Provenance|\
      Questionnaire|QuestionnaireResponse|ReferralRequest|RegulatedAuthorization|RelatedPerson|\
      RequestGroup|RequestOrchestration|Requirements|ResearchDefinition|ResearchElementDefinition|\
      ResearchStudy|ResearchSubject|RiskAssessment|RiskEvidenceSynthesis|Schedule|\
      SearchParameter|Sequence|ServiceDefinition|ServiceRequest|Slot|Specimen|\
      SpecimenDefinition|StructureDefinition|StructureMap|Subscription|SubscriptionStatus|\
      SubscriptionTopic|Substance|SubstanceDefinition|SubstanceNucleicAcid|SubstancePolymer|\
      SubstanceProtein|SubstanceReferenceInformation|SubstanceSourceMaterial|\
      SubstanceSpecification|SupplyDelivery|SupplyRequest|Task|TerminologyCapabilities|TestPlan|\
      TestReport|TestScript|Transport|ValueSet|VerificationResult|VisionPrescription)$"
examples:
  - |
    {"resourceType": "Observation", "status": "final", "code": {"text": "Pulse"}}
  - |
    {"resourceType":"Patient","id":"1"}
    {"resourceType":"Patient","id":"2"}
nearMisses:
  - |
    {"resourceType": "AWS::S3::Bucket", "resourceId": "tides"}
  - |
    {"resourceType": "GMSprite", "name": "boat"}
