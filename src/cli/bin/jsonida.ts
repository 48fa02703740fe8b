import { listSyntaxes } from "../../language/syntaxes.ts";
import { pathCommand } from "../analyse/path-command.ts";
import { commandArguments } from "../arguments.ts";
import { spellOutFlags } from "../identify/python-arguments.ts";
import { run } from "../run.ts";

const program = pathCommand("jsonida", async (paths) => {
  const { printDocuments } = await import("../analyse/print-documents.ts");
  await printDocuments(paths, {});
})
  .description(`Describe and fingerprint ${listSyntaxes("and")} files, as jsonid --analyse does`)
  .addHelpText("after", "\nExample:\n  jsonida deposit/metadata.json");

void run(program, spellOutFlags(commandArguments(), program));
