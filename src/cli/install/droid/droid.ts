import { homedir } from "node:os";
import { join } from "node:path";
import { Failure } from "../../failure.ts";
import { log } from "../../report.ts";
import { compileOn } from "../compile-on.ts";
import {
  namesIn,
  type SignatureSource,
  signatureSourcesIn,
  versionOf,
} from "../signature-sources.ts";
import type { Site, Tool } from "../tool.ts";
import {
  assignmentsIn,
  BINARY,
  defaultIn,
  isInstalled,
  makingDefault,
  restoringDefault,
} from "./defaults.ts";

const TEMPLATES = "profile_templates";
/** Earlier releases gave one Version to every file, and one to every merge with a release. */
const REUSED_VERSION = /^(9000|1000\d{3})$/;

const ADVICE = [
  "If DROID is open, restart it. Then start a new profile, or run:",
  "  droid -a FOLDER -R -p files.droid",
  "  droid -p files.droid -e files.csv",
  "When DROID downloads a new PRONOM release, run this command again.",
];

export const droid: Tool = {
  title: "DROID",
  makingHome: "start DROID once to make it",

  // The same on every system. DROID reads this variable too.
  findHome: () => process.env.droidUserDir || join(homedir(), ".droid6"),

  async prepare(site, registry) {
    const { home, receipt } = site;
    const sources = sourcesIn(home);
    const newest = sources.find(({ isRelease }) => isRelease);
    const base = chooseBase(site, sources, newest);
    if (newest && base.isRelease && newest.version > base.version) {
      log(`note: ${newest.name} is newer; to build on it, make it DROID's default and run again`);
    }
    const xml = compileOn(base, registry, "droid");
    const name = `json2pronom-V${base.version}-${versionOf(xml)}.xml`;
    return {
      files: new Map([[`${BINARY.folder}/${name}`, Buffer.from(xml)]]),
      activation: makingDefault(home, BINARY, name),
      remembered: {
        settings: { [BINARY.setting]: assignmentsIn(home, BINARY), ...receipt.settings },
        base: { name: base.name, newest: newest?.version ?? 0 },
      },
      advice: ADVICE,
    };
  },

  deactivation(site) {
    const newest = sourcesIn(site.home).find(({ isRelease }) => isRelease);
    return restoringDefault(site, BINARY, newest?.name);
  },

  // DROID keeps a table of formats for each Version, in a folder for each schema of its database.
  staleCaches(home, changed) {
    const ours = changed.map((name) => /-(\d+)\.xml$/.exec(name)?.[1]);
    const others = sourcesIn(home).map(({ version }) => String(version));
    const isStale = (name: string) => {
      const version = /^profile\.(\d+)\.template$/.exec(name)?.[1];
      if (version === undefined) return false;
      return ours.includes(version) || (REUSED_VERSION.test(version) && !others.includes(version));
    };
    return namesIn(join(home, TEMPLATES))
      .filter((name) => name.startsWith("schema "))
      .flatMap((schema) =>
        namesIn(join(home, TEMPLATES, schema))
          .filter(isStale)
          .map((name) => `${TEMPLATES}/${schema}/${name}`),
      );
  },
};

function sourcesIn(home: string): SignatureSource[] {
  return signatureSourcesIn(join(home, BINARY.folder));
}

/**
 * The file that DROID would be using without us, so that no other answer changes: its default, or
 * else what we built on last time, until a newer release arrives.
 */
function chooseBase(
  site: Site,
  sources: readonly SignatureSource[],
  newest: SignatureSource | undefined,
): SignatureSource {
  const usable = sources.filter(({ hasPronom }) => hasPronom);
  const named = (wanted?: string) => usable.find(({ name }) => name === wanted);
  const current = defaultIn(site.home, BINARY);
  const last = isInstalled(site, BINARY, current) ? site.receipt.base : undefined;
  const kept = named(last?.name);
  const isSuperseded = kept?.isRelease && (newest?.version ?? 0) > (last?.newest ?? 0);
  const base = named(current) ?? (isSuperseded ? newest : kept) ?? newest ?? usable[0];
  if (base) return base;
  const folder = join(site.home, BINARY.folder);
  throw new Failure(`${folder} holds no PRONOM release: run DROID once, and it puts one there`);
}
