import { printable } from "../../../language/printable.ts";
import type { CompactSignature } from "../../compact/compact-form.ts";
import { POSITION_TYPES } from "../pronom/write.ts";
import type { Job, Output } from "../target.ts";

const HEADINGS = ["Position", "Offset", "Max offset", "Bytes"];
const WIDTHS = [19, 8, 12];

/** The sequences of a submission, as a table for each signature. */
export function writeHex({ planned, compactForms }: Job): Output {
  const forms = compactForms().map((form, at) => ({ id: planned[at]?.entry.id ?? "", ...form }));
  const tables = forms.flatMap(({ id, signatures }) => signatures.map((each) => table(id, each)));
  const losses = [...new Set(forms.flatMap((form) => form.losses))];
  const prefix = forms.length > 1 ? "for some formats, " : "";
  const notes = [
    ...new Set(forms.flatMap((form) => form.limits)),
    ...losses.map((loss) => prefix + loss),
  ];
  return { text: tables.join("\n"), notes };
}

function table(id: string, { name, note, sequences }: CompactSignature): string {
  const rows = sequences.map(({ reference, maxOffset, notation }) => [
    POSITION_TYPES[reference],
    ...(maxOffset === undefined ? ["-", "-"] : ["0", String(maxOffset)]),
    notation,
  ]);
  const lines = [HEADINGS, ...rows].map((cells) =>
    cells.map((cell, column) => cell.padEnd(WIDTHS[column] ?? 0)).join(""),
  );
  return [`# ${printable(`${id} ${name}`)}`, `# ${printable(note)}`, ...lines, ""].join("\n");
}
