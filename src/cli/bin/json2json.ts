import { pathCommand } from "../analyse/path-command.ts";
import { spellOutFlags } from "../identify/python-arguments.ts";
import { run } from "../run.ts";

const program = pathCommand("json2json", async (paths) => {
  const { printDocuments } = await import("../analyse/print-documents.ts");
  await printDocuments(paths, { syntaxes: ["json"] }, ({ value }) => value);
})
  .description("Reprint JSON files of any charset as indented ASCII, and skip other files")
  .addHelpText("after", "\nExample:\n  json2json export-utf16.json > export.json");

void run(program, spellOutFlags(process.argv.slice(2), program));
