// DROID's own sequence compiler, through which PRONOM's build puts every submission.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { xmlWith } from "../signature-files.ts";
import { installDroid } from "./droid.ts";
import { execute, SHORT_JAVA_RUN } from "./install.ts";

const SOURCE = fileURLToPath(new URL("droid/CompileSequences.java", import.meta.url));
const ANCHORS = {
  "Absolute from BOF": "BOFOffset",
  "Absolute from EOF": "EOFOffset",
  Variable: "VariableOffset",
};

/**
 * A signature file in which each of a submission's `internalSignatures` is a format `t/N`, counted
 * from 1. Throws if DROID rejects a sequence.
 */
export function compileWithDroid(signatures) {
  const lines = signatures.flatMap(({ byteSequences }) => byteSequences.map(withOffsets));
  const args = [...SHORT_JAVA_RUN, "-cp", join(installDroid(), "lib", "*"), SOURCE];
  const compiled = execute("java", args, { input: lines.join("\n") })
    .stdout.split("\0")
    .map(asReleased);
  return xmlWith(
    ...signatures.map(({ byteSequences }) => compiled.splice(0, byteSequences.length).join("")),
  );
}

function withOffsets({ positionType, offset, maxOffset, byteSequence }) {
  const gap = offset || maxOffset ? `{${offset}-${offset + maxOffset}}` : "";
  const isFromEnd = positionType === "Absolute from EOF";
  return `${ANCHORS[positionType]} ${isFromEnd ? byteSequence + gap : gap + byteSequence}`;
}

/** PRONOM's releases give a Variable sequence no reference and no maximum, and siegfried needs that. */
function asReleased(xml) {
  if (!xml.includes('"Variable"')) return xml;
  return xml.replace(' Reference="Variable"', "").replace(' SubSeqMaxOffset="0"', "");
}
