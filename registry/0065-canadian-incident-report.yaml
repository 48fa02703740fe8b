id: jrid:0065
name: Canadian Product Incident Report form
links:
  wikidata: http://www.wikidata.org/entity/Q105857241
markers:
  - { KEY: form, ISTYPE: map }
  - { GOTO: form, KEY: formIdentifier, EXISTS: null }
  - { KEY: report, ISTYPE: map }
  - { KEY: submission, ISTYPE: map }
  - { KEY: submitter, ISTYPE: map }
  - { KEY: product, ISTYPE: map }
