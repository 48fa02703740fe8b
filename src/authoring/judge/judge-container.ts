// A format that is a ZIP file is judged by its member, and by the other members that it requires.

import {
  MEMBER_ENCODINGS,
  signedRequirements,
} from "../../compiler/containers/member-signatures.ts";
import { detectUtf } from "../../encodings/utf.ts";
import type { ContainerEntry } from "../../language/container.ts";
import { spellingsOf } from "../../runtime/archive/zip/member-paths.ts";
import { openZip, type ZipMember } from "../../runtime/archive/zip/open-zip.ts";
import { describeFinding, findingFor } from "../../runtime/findings.ts";
import type { ReadOptions } from "../../runtime/settings.ts";
import { describePlacedMarker } from "../describe.ts";
import type { FileVerdict, Judge } from "./verdict.ts";

/** Of the members that have the wanted name, only so many are tried. */
const MOST_TRIED = 16;

export function createContainerJudge(
  entry: ContainerEntry,
  judgeMember: Judge,
  options: ReadOptions,
): Judge {
  const { members, requires } = entry.container;

  function judgeZip(zip: Uint8Array): FileVerdict {
    const files = openZip(zip, options);
    if (!files) return refusal(entry, zip, "it is not a ZIP file");
    const verdicts = members
      .flatMap((path) => filesAt(files, path))
      .slice(0, MOST_TRIED)
      .map((file) => ({
        ...judgeFile(file, judgeMember),
        member: file.path,
      }));
    const best =
      verdicts.find(({ parser }) => parser.matches) ??
      verdicts.find(({ signature }) => signature.matches) ??
      verdicts[0];
    const missing = `it has no member ${members.join(" or ")}`;
    if (!best) return refusal(entry, zip, missing + lookAlike(entry, files));
    const absent = requires.filter((path) => filesAt(files, path).length === 0);
    if (absent.length === 0) return best;
    const parser = { matches: false, reason: `it has no member ${absent[0]}` };
    if (signedRequirements(entry).some((path) => absent.includes(path)))
      return { ...best, parser, signature: parser };
    const reason = `${parser.reason}, and signatures cannot require one in a top folder`;
    return {
      ...best,
      parser,
      signature: best.signature.matches ? { matches: true, reason } : best.signature,
    };
  }

  return (zip) => {
    try {
      return judgeZip(zip);
    } catch (error) {
      return refusal(entry, zip, describeFinding(findingFor(error)));
    }
  };
}

/** The bytes that a verdict's spans count in: the file, or the member that was judged. */
export function judgedBytes(
  { member }: FileVerdict,
  file: Uint8Array,
  options: ReadOptions,
): Uint8Array {
  if (member === undefined) return file;
  return (
    openZip(file, options)
      ?.find(({ path }) => path === member)
      ?.read() ?? file
  );
}

function filesAt(files: readonly ZipMember[], path: string): ZipMember[] {
  return files.filter((file) => spellingsOf(file.path).includes(path));
}

/** The usual slip is to zip a folder, where the format has only what is in it. */
function lookAlike({ container }: ContainerEntry, files: readonly ZipMember[]): string {
  const nameOf = (path: string) => path.slice(path.lastIndexOf("/") + 1).toLowerCase();
  const names = container.members.map(nameOf);
  const found = files.find(({ path }) => names.includes(nameOf(path)));
  return found ? `, only ${found.path}` : "";
}

function judgeFile(file: ZipMember, judgeMember: Judge): FileVerdict {
  const bytes = file.read();
  const verdict = judgeMember(bytes, file.path);
  const { encoding } = detectUtf(bytes);
  if (!verdict.signature.matches || MEMBER_ENCODINGS.includes(encoding)) return verdict;
  const reason = `the member is in ${encoding}, and is signed only in ${MEMBER_ENCODINGS.join(" and ")}`;
  return { ...verdict, signature: { matches: false, reason } };
}

function refusal({ markers }: ContainerEntry, zip: Uint8Array, reason: string): FileVerdict {
  const no = { matches: false, reason };
  return {
    size: zip.length,
    parser: no,
    signature: no,
    isSignable: true,
    warnings: [],
    markers: markers.map((marker) => ({
      marker: describePlacedMarker(marker),
      parser: no,
      bytes: { matches: false, status: "untested", spans: [] },
    })),
  };
}
