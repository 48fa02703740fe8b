import type { FileVerdict } from "../../authoring/judge/judge.ts";
import { counted } from "../../authoring/wording.ts";
import { printable } from "../../language/printable.ts";
import { colours, wrapped } from "./terminal.ts";

export interface Claim {
  readonly puid: string;
  readonly name: string;
}

export interface TestRow
  extends Pick<FileVerdict, "syntax" | "parser" | "signature" | "isSignable" | "warnings"> {
  readonly file: string;
  readonly expected: "match" | "reject";
  readonly passed: boolean;
  readonly alsoClaimedBy?: readonly Claim[];
}

const { bold, dim, green, red, yellow } = colours;
const INDENT = "      ";

/** All the rows are counted, but only those `listed` are shown. */
export function renderTest(rows: readonly TestRow[], listed: readonly TestRow[]): string[] {
  const failed = rows.filter(({ passed }) => !passed).length;
  const summary =
    failed === 0
      ? green(`${counted(rows.length, "file")}, all as expected.`)
      : red(`${counted(rows.length, "file")}, ${failed} not as expected.`);
  const header = bold(`${INDENT}Should  Parser    Signature  File`);
  const table = listed.length > 0 ? [header, ...listed.flatMap(renderRow), ""] : [];
  return [...table, ...renderClaims(rows), summary];
}

function renderRow(row: TestRow): string[] {
  const { file, expected, passed, parser, signature, isSignable, alsoClaimedBy = [] } = row;
  const shouldMatch = expected === "match";
  const cell = (matches: boolean, width: number) => {
    const text = (matches ? "match" : "no match").padEnd(width);
    return matches === shouldMatch ? text : red(text);
  };
  const puids = alsoClaimedBy.map(({ puid }) => puid).join(", ");
  const line = [
    passed ? green("ok  ") : bold(red("FAIL")),
    expected.padEnd(6),
    cell(parser.matches, 8),
    isSignable || signature.matches ? cell(signature.matches, 9) : dim("n/a".padEnd(9)),
    printable(file) + (puids && yellow(`  (${printable(puids)})`)),
  ].join("  ");
  const note = (label: string, text?: string) =>
    text ? wrapped(INDENT + dim(label.padEnd(8)), INDENT.length + 8, printable(text)) : [];
  // In a collection to reject, other formats' faults are not the author's concern.
  const warnings = shouldMatch ? row.warnings.flatMap((warning) => note("note", warning)) : [];
  if (passed) return [line, ...warnings];
  const { reason, cure } = parser.matches === shouldMatch ? signature : parser;
  return [
    line,
    ...warnings,
    ...note("why", reason ?? "every marker holds in this file"),
    ...note("cure", reason ? cure : "add a marker that this file fails"),
  ];
}

function renderClaims(rows: readonly TestRow[]): string[] {
  const wanted = rows.filter((row) => row.expected === "match" && row.alsoClaimedBy);
  if (wanted.length === 0) return [];
  const claims = wanted.flatMap(({ alsoClaimedBy = [] }) => alsoClaimedBy);
  if (claims.length === 0) return ["No format in the signature file claims a sample.", ""];
  const lines = [...new Map(claims.map(({ puid, name }) => [puid, name]))].map(([puid, name]) => {
    const count = claims.filter((claim) => claim.puid === puid).length;
    return printable(`  ${puid}  ${name}: ${count} of ${counted(wanted.length, "sample")}`);
  });
  return ["These formats also claim samples, so one or the other needs priority:", ...lines, ""];
}
