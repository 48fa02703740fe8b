import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { planEntry } from "../../src/compiler/plan-entries.ts";
import { printPlan } from "../../src/compiler/print-ir.ts";
import { ROOT } from "../support/cli.ts";
import { entryOf, KILN } from "../support/patterns.ts";
import { compilePatterns } from "../support/signatures.ts";

test.each(readdirSync(join(ROOT, "patterns")))("the intermediate form of %s", async (name) => {
  const { plan } = planEntry(entryOf(readFileSync(join(ROOT, "patterns", name), "utf8")));
  await expect(printPlan(plan)).toMatchFileSnapshot(`golden/${name}.txt`);
});

test("the XML of two keys", async () => {
  const { text } = compilePatterns([{ syntaxes: ["json"], markers: KILN }]);
  await expect(text).toMatchFileSnapshot("golden/two-keys.xml");
});
