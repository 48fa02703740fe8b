import { writeSiegfriedMerged } from "../../../compiler/targets/siegfried/write.ts";
import { quote } from "../../compile/next-steps.ts";
import { compileOn } from "../compile-on.ts";
import { say } from "../say.ts";
import { versionOf } from "../signature-sources.ts";
import type { Tool } from "../tool.ts";
import { warnOfLosses } from "./default-sig.ts";
import { findSiegfriedHome } from "./find-home.ts";
import { FILLING_HOME, hasReportsFor, newestContainers, newestRelease } from "./pronom-files.ts";
import { royProgram, runRoy } from "./roy.ts";

const SIGNATURES = "json.sig";

export const siegfried: Tool = {
  title: "siegfried",
  makingHome: `make it, and ${FILLING_HOME}`,

  findHome: ({ roy }) => findSiegfriedHome(royProgram(roy)),

  async prepare({ home }, registry, options) {
    const release = newestRelease(home);
    const containerRelease = newestContainers(home);
    warnOfLosses(home, release, containerRelease);
    const usesReports = hasReportsFor(home, release);
    const { binary, containers } = compileOn(release, containerRelease, registry, {
      target: "siegfried",
      wholeFile: options.wholeFile,
      write: usesReports ? undefined : writeSiegfriedMerged,
    });
    // roy takes a path with no folder to be in the home, and splits one at any comma. sf prints
    // this path in each report, so a report shows which signatures made it.
    const inputs = new Map<string, string>();
    const input = (xml: string, ending = ".xml") => {
      const path = `json2pronom/${versionOf(xml)}${ending}`;
      inputs.set(path, xml);
      return path;
    };
    const flags = [
      ...(containerRelease ? ["-container", containerRelease.name] : ["-nocontainer"]),
      ...(containers ? ["-extendc", input(containers)] : []),
      ...(usesReports
        ? ["-droid", release.name, "-extend", input(binary)]
        : ["-noreports", "-droid", input(binary, `/${release.name}`)]),
    ];
    const output = `json2pronom/${SIGNATURES}`;
    const roy = royProgram(options.roy);
    // -doubleup would be quicker, but changes the answers for formats that are not ours.
    const args = ["build", "-home", home, ...flags, output];
    const command = [roy, ...args].map(quote).join(" ");
    const heading = options.dryRun
      ? "This would run"
      : "Running roy, which can take a minute or two,";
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
