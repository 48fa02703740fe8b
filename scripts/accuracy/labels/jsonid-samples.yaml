# jsonid's answers on its own samples that we do not keep, model-labelled. Every other answer in
# jsonid-samples.jsonid.tsv must still be given under --all.
- path: json/asciicast/asciicast-v1.json
  id: jrid:0079
  reason: The file is of version 1, and jsonid also calls it version 2.
- path: json/minecraft-optifine/json-entity-model-minecraft-skeleton.json
  id: jrid:0061
  reason: Nothing distinctive. It holds only an empty list of models.
- path: json/sublimetext/sublimetext-project-simple.json
  id: jrid:0069
  reason: Nothing distinctive. One folder with a path is also a Visual Studio Code workspace.
