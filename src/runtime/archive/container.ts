// Formats that are a ZIP file with a telling member. Only the directory and that member are read.

import { firstBytes, replayable, sourceOf } from "../../encodings/chunks.ts";
import { isContainerEntry, memberEntry } from "../../language/container.ts";
import type { Registry } from "../../language/entry.ts";
import { distinctFindings, type Finding, findingFor } from "../findings.ts";
import { MIB } from "../limits.ts";
import { createMatcher, type Matches, mostSpecific } from "../match/matcher.ts";
import { selectionFor } from "../match/selection.ts";
import { readContent } from "../read-content.ts";
import type { ReadSettings } from "../settings.ts";
import type { Seekable, SeekableSource } from "./seekable.ts";
import { seekableOf } from "./seekable-of.ts";
import { directoryOf, isZip, type ZipEntry } from "./zip/directory.ts";
import { pathOf, spellingsOf } from "./zip/member-paths.ts";
import { readEntry } from "./zip/read-entry.ts";

export interface ContainerMatches extends Matches {
  readonly mime: string;
  readonly findings: readonly Finding[];
}

type Identify = (file: Uint8Array | SeekableSource) => ContainerMatches | undefined;

/** Of the top folders that have a member of the wanted name, only so many are tried. */
const MAX_TOP_FOLDERS = 16;

/** The function gives undefined for all but a ZIP file of a known format. */
export function createContainerIdentifier(registry: Registry, settings: ReadSettings): Identify {
  let identify: Identify | undefined;
  return (file) => {
    if (!isZip(firstBytes(sourceOf(file), 8))) return undefined;
    identify ??= createZipIdentifier(registry, settings);
    return identify(file);
  };
}

function createZipIdentifier(registry: Registry, fileSettings: ReadSettings): Identify {
  const containers = registry.entries.filter(isContainerEntry);
  const wanted = new Set(
    containers.flatMap(({ container }) => [...container.members, ...container.requires]),
  );
  const entries = containers.map(memberEntry);
  const match = createMatcher({ ...registry, entries });
  const settings = { ...fileSettings, selection: selectionFor(entries) };

  function identify(zip: Seekable): ContainerMatches | undefined {
    const present = findMembers(zip, wanted);
    const verdicts = new Map<ZipEntry, ReturnType<typeof judge>>();
    const findings: Finding[] = [];
    const allMatches = containers.flatMap((entry) => {
      const { members, requires } = entry.container;
      if (!requires.every((path) => present.has(path))) return [];
      for (const member of members.flatMap((path) => present.get(path) ?? [])) {
        const verdict = verdicts.get(member) ?? judge(zip, member);
        verdicts.set(member, verdict);
        const found = verdict.found.find((each) => each.entry.id === entry.id);
        if (!found) continue;
        const path = pathOf(member);
        findings.push(...verdict.findings.map((finding) => ({ ...finding, member: path })));
        const basis = [
          `member ${path}`,
          ...found.basis,
          ...requires.map((other) => `has ${other}`),
        ];
        return { ...found, entry, basis };
      }
      return [];
    });
    if (allMatches.length === 0) return undefined;
    const matches = mostSpecific(allMatches, registry.priorities);
    return { matches, allMatches, mime: "application/zip", findings: distinctFindings(findings) };
  }

  function judge(zip: Seekable, member: ZipEntry) {
    const content = unlessDamaged(() =>
      readContent(
        replayable(() => readEntry(zip, member, settings), MIB),
        settings,
      ),
    );
    if (!content?.syntax || content.compression) return { found: [], findings: [] };
    return { found: match(content.value, content.syntax).allMatches, findings: content.findings };
  }

  return (file) =>
    wanted.size > 0 ? unlessDamaged(() => identify(seekableOf(file, settings))) : undefined;
}

/** The members that each wanted path stands for. */
function findMembers(zip: Seekable, wanted: ReadonlySet<string>): Map<string, ZipEntry[]> {
  const present = new Map<string, ZipEntry[]>();
  for (const member of directoryOf(zip)) {
    for (const path of spellingsOf(pathOf(member)).filter((each) => wanted.has(each))) {
      const earlier = present.get(path) ?? [];
      if (earlier.length < MAX_TOP_FOLDERS) present.set(path, [...earlier, member]);
    }
  }
  return present;
}

/** A damaged ZIP file is of no known format. Listing its members is what reports the damage. */
function unlessDamaged<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    findingFor(error);
    return undefined;
  }
}
