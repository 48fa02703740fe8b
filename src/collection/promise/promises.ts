// What an extension promises of a file's content.
import type { Entry, Registry } from "../../language/entry.ts";
import { type Syntax, syntaxWithExtension } from "../../language/syntaxes.ts";
import { COMPRESSIONS } from "../../runtime/unwrap/compressions.ts";

export interface Promised {
  readonly extension: string;
  /** The file is in one of these. */
  readonly syntaxes: readonly Syntax[];
  /** Or it is a ZIP file, in one of these formats. */
  readonly containers: readonly Entry[];
  /** Unrelated formats have the extension too, so other content is no fault. */
  readonly isShared: boolean;
}

/** Nearly every extension of up to three letters has several owners. These have one. */
const SHORT_AND_SURE = "har cff cwl jwk srj tmj tsj yyp sb2 sb3 h5p xpi svg gpx kml kmz xsd xsl";

/** Plain words, and the extensions of formats that also have a binary or an older form. */
const LONG_BUT_SHARED = [
  "anim asset atom audiobook biom canvas cast config controller eslintrc fire gmap html keras",
  "lighting link lock manifest mask model physicmaterial plist prefab preset project resolved",
  "scene settings sketch swatches template tldr unity webapp",
].join(" ");

const SURE = new Set(SHORT_AND_SURE.split(" "));
const SHARED = new Set(LONG_BUT_SHARED.split(" "));
const PACKINGS = Object.values(COMPRESSIONS).flatMap(({ extensions }) => extensions);

/** The function looks past an extension of compression, as in `a.geojson.gz`. */
export function createPromises({ entries }: Registry): (fileName: string) => Promised | undefined {
  const owners = new Map<string, Entry[]>();
  for (const entry of entries) {
    for (const each of entry.extensions)
      if (!owners.get(each)?.push(entry)) owners.set(each, [entry]);
  }

  function promiseOf(extension: string): Promised | undefined {
    const syntax = syntaxWithExtension(extension);
    if (syntax) return { extension, syntaxes: [syntax], containers: [], isShared: false };
    const formats = owners.get(extension);
    if (!formats) return undefined;
    return {
      extension,
      syntaxes: [...new Set(formats.flatMap((each) => (each.container ? [] : each.syntaxes)))],
      containers: formats.filter(({ container }) => container),
      isShared: extension.length <= 3 ? !SURE.has(extension) : SHARED.has(extension),
    };
  }

  return (fileName) => {
    const last = extensionOf(fileName);
    const inner = PACKINGS.includes(last) ? fileName.slice(0, -last.length - 1) : "";
    return promiseOf(last) ?? promiseOf(extensionOf(inner));
  };
}

function extensionOf(fileName: string): string {
  const dot = fileName.lastIndexOf(".");
  return dot < 0 ? "" : fileName.slice(dot + 1).toLowerCase();
}
