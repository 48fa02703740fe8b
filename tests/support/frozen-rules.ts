import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "./cli.ts";
import { sharedPath } from "./shared-data.ts";

/** jsonid's 85 rules and 4 core entries, with the two corrections that we make on purpose. */
export function frozenRules() {
  const entries = JSON.parse(readFileSync(sharedPath("jsonid-registry.json"), "utf8"));
  const withId = (id) => entries.find((entry) => entry.id === id);
  withId("jrid:0047").mime = [];
  withId("jrid:0079").markers[0] = { KEY: "version", IS: 2 };
  return entries;
}

/** The flags that make `jsonid` use those rules alone, for as long as the running test. */
export function frozenRulesFlags(): string[] {
  const folder = folderWith({ "frozen.json": JSON.stringify(frozenRules()) });
  return ["--no-builtin", "--registry", join(folder, "frozen.json")];
}
