import { homedir } from "node:os";
import { join } from "node:path";
import { signableContainers } from "../../../compiler/plan-entries.ts";
import { Failure } from "../../failure.ts";
import { log } from "../../report.ts";
import { IS_WINDOWS } from "../../windows.ts";
import { compileOn } from "../compile-on.ts";
import { namesIn, versionOf } from "../signature-sources.ts";
import type { Site, Step, Tool } from "../tool.ts";
import {
  assignmentsIn,
  BINARY,
  CONTAINER,
  makingDefault,
  restoringDefault,
  type Slot,
} from "./defaults.ts";
import { chooseBase, newestOf, sourcesIn } from "./sources.ts";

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

  findHome() {
    const { droidUserDir } = process.env;
    // droid.bat passes this variable on to DROID, but droid.sh sets it itself.
    if (droidUserDir && IS_WINDOWS) return droidUserDir;
    if (droidUserDir) {
      log(
        "note: droid.sh ignores droidUserDir in the environment; to use that folder, give --home",
      );
    }
    return join(homedir(), ".droid6");
  },

  async prepare(site, registry) {
    const { home, receipt } = site;
    const base = chooseBase(site, BINARY, receipt.base);
    if (!base) {
      const folder = join(home, BINARY.folder);
      throw new Failure(`${folder} holds no PRONOM release: run DROID once, and it puts one there`);
    }
    const containerBase =
      signableContainers(registry).length > 0
        ? chooseBase(site, CONTAINER, receipt.containerBase)
        : undefined;
    const { binary, containers } = compileOn(base, containerBase, registry, { target: "droid" });
    const ours = [
      { slot: BINARY, xml: binary, name: `json2pronom-V${base.version}-${versionOf(binary)}.xml` },
    ];
    if (containers && containerBase) {
      // DROID reads the last number as a date, and asks PRONOM for a file that is newer.
      const name = `json2pronom-${versionOf(containers)}-${containerBase.version}.xml`;
      ours.push({ slot: CONTAINER, xml: containers, name });
    }
    const settings = ours.map(({ slot }) => [slot.setting, assignmentsIn(home, slot)]);
    return {
      files: new Map(
        ours.map(({ slot, name, xml }) => [`${slot.folder}/${name}`, Buffer.from(xml)]),
      ),
      // A container file needs its formats to be in the binary one, so it comes last and goes first.
      activation: [
        ...(containers ? [] : restoring(site, CONTAINER)),
        ...ours.flatMap(({ slot, name }) => makingDefault(home, slot, name)),
      ],
      remembered: {
        settings: { ...Object.fromEntries(settings), ...receipt.settings },
        base: base.remembered,
        containerBase: containerBase?.remembered,
      },
      advice: ADVICE,
    };
  },

  deactivation: (site) => [...restoring(site, CONTAINER), ...restoring(site, BINARY)],

  // DROID keeps a table of formats for each Version, in a folder for each schema of its database.
  staleCaches(home, changed) {
    const ours = changed.map((name) => /-V\d+-(\d+)\.xml$/.exec(name)?.[1]);
    const others = sourcesIn(home, BINARY).map(({ version }) => String(version));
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

function restoring(site: Site, slot: Slot): Step[] {
  return restoringDefault(site, slot, newestOf(sourcesIn(site.home, slot))?.name);
}
