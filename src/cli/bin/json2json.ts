import { pathCommand } from "../analyse/path-command.ts";
import { commandArguments } from "../arguments.ts";
import { spellOutFlags } from "../identify/python-arguments.ts";
import { run } from "../run.ts";

const program = pathCommand("json2json", async (paths) => {
  const { printDocuments } = await import("../analyse/print-documents.ts");
  // Closing a damaged file's brackets would pass a part off as the whole.
  await printDocuments(paths, { syntaxes: ["json"] }, ({ records, wellFormed }) =>
    wellFormed ? records : [],
  );
})
  .description("Reprint JSON files of any charset as indented ASCII, and skip other files")
  .addHelpText("after", "\nExample:\n  json2json export-utf16.json > export.json");

void run(program, spellOutFlags(commandArguments(), program));
