import { quote } from "../../compile/next-steps.ts";
import { compileOn } from "../compile-on.ts";
import { say } from "../say.ts";
import { versionOf } from "../signature-sources.ts";
import type { Tool } from "../tool.ts";
import { findSiegfriedHome } from "./find-home.ts";
import { newestContainers, newestRelease, pronomFlags } from "./pronom-flags.ts";
import { royProgram, runRoy } from "./roy.ts";

const SIGNATURES = "json.sig";

export const siegfried: Tool = {
  title: "siegfried",
  makingHome: "unpack the data archive of siegfried's release there",

  findHome: ({ roy }) => findSiegfriedHome(royProgram(roy)),

  async prepare({ home }, registry, options) {
    const release = newestRelease(home);
    const containerRelease = newestContainers(home);
    const flags = pronomFlags(home, release, containerRelease);
    const { binary, containers } = compileOn(release, containerRelease, registry, {
      target: "siegfried",
      wholeFile: options.wholeFile,
    });
    // roy takes a path with no folder to be in the home, and splits one at any comma. sf prints
    // this path in each report, so a report shows which signatures made it.
    const inputs = new Map<string, string>();
    const extending = (flag: string, xml?: string) => {
      if (xml === undefined) return [];
      const path = `json2pronom/${versionOf(xml)}.xml`;
      inputs.set(path, xml);
      return [flag, path];
    };
    const extensions = [...extending("-extend", binary), ...extending("-extendc", containers)];
    const output = `json2pronom/${SIGNATURES}`;
    const roy = royProgram(options.roy);
    // -doubleup would be quicker, but changes the answers for formats that are not ours.
    const args = ["build", "-home", home, ...flags, ...extensions, output];
    const command = [roy, ...args].map(quote).join(" ");
    const heading = options.dryRun ? "This would run" : "Running roy, which can take a minute,";
    say(`${heading} in a temporary folder:`, `  ${command}`);
    const content = options.dryRun
      ? Buffer.from(command)
      : await runRoy({ roy, args, inputs, output });
    const homeFlag = options.home === undefined ? "" : `-home ${quote(home)} `;
    return {
      files: new Map([[SIGNATURES, content]]),
      activation: [],
      advice: [
        "To try it, run:",
        `  sf ${homeFlag}-sig ${SIGNATURES} -csv FOLDER`,
        "When the home has a new PRONOM release, run this command again.",
      ],
    };
  },
};
