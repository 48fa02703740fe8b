// When a file is worth opening, and when our answer is better than the one in a report.
import { OUTRANKED_BY_XML, WRAPPER_CLAIMS } from "../../compiler/official/loose-claims.ts";
import { isCoreId, type Registry } from "../../language/entry.ts";
import { SYNTAXES, type Syntax } from "../../language/syntaxes.ts";
import { guessedAt, PLAIN_TEXT_PUID, ZIP_PUID } from "../nearest-puid.ts";
import { createPromises } from "../promise/promises.ts";
import type { FileRecord } from "../record.ts";
import type { Claim } from "./report.ts";

const XML_1_1 = "fmt/1776";

export interface Judge {
  /** False for a file that a signature has shown to be of another kind. Its answer stands. */
  couldBeOurs(claims: readonly Claim[]): boolean;
  /** Whether the name promises content that we can check, whatever the report says. */
  isPromised(path: string): boolean;
  /** Whether they say no more than the syntax, or that the file is text. */
  areBroad(claims: readonly Claim[]): boolean;
  isBetter(record: FileRecord, claims: readonly Claim[]): boolean;
}

export function createJudge(registry: Registry, syntaxes: readonly Syntax[] = SYNTAXES): Judge {
  const isRead = (syntax: Syntax) => syntaxes.includes(syntax);
  const entries = registry.entries.filter((entry) => entry.syntaxes.some(isRead));
  const cores = entries.filter(({ id }) => isCoreId(id));
  const broad = new Set([PLAIN_TEXT_PUID, ...cores.flatMap(({ puid }) => puid ?? [])]);
  const known = new Set([...broad, ...entries.flatMap(({ id, puid }) => [id, puid])]);
  if (entries.some(({ container }) => container)) known.add(ZIP_PUID);
  if (isRead("xml")) for (const puid of [XML_1_1, ...WRAPPER_CLAIMS]) known.add(puid);
  const promiseOf = createPromises(registry);

  const couldBeOurs = (claims: readonly Claim[]) =>
    claims.every(({ id, isByContent }) => !isByContent || known.has(id));
  const areBroad = (claims: readonly Claim[]) => claims.every(({ id }) => broad.has(guessedAt(id)));
  /** As SVG 1.1 is than SVG. PRONOM's signature may go by a sign that our rule does not use. */
  const isNarrower = (claim: Claim, ours: string) =>
    claim.isByContent &&
    entries.some(({ id, puid }) => puid === claim.id && registry.priorities.get(id)?.has(ours));

  return {
    couldBeOurs,
    areBroad,
    isPromised(path) {
      const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
      const promise = promiseOf(name);
      if (!promise || promise.isShared) return false;
      return promise.containers.length > 0 || promise.syntaxes.some(isRead);
    },
    isBetter({ matches: [first], syntax, compression }, claims) {
      // The row is of the compressed bytes, and what they hold is another file.
      if (!first || compression) return false;
      if (syntax === "xml" && !isCoreId(first.id)) {
        // A root element settles it against HTML, which is claimed for a tag anywhere in the file.
        const firm = claims.filter(({ id }) => !OUTRANKED_BY_XML.includes(id));
        return couldBeOurs(firm) && !firm.some((claim) => isNarrower(claim, first.id));
      }
      if (!couldBeOurs(claims)) return false;
      // Parsing is surer than a signature for the same format: PRONOM's for glTF takes 3D Tiles too.
      if (!isCoreId(first.id)) return true;
      // "JSON" says less than any format's name, even one that was given for an extension.
      const { nearestPuid } = first;
      return areBroad(claims) && claims.every(({ id }) => nearestPuid && id !== nearestPuid);
    },
  };
}
