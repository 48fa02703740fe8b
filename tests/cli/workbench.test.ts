import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, folderWith } from "../support/cli.ts";
import { serveWorkbench } from "../support/serve-workbench.ts";

test("serves on loopback the page that it writes, and nothing else", async () => {
  const path = join(folderWith(), "workbench.html");
  expect(cli("json2pronom", ["workbench", "-o", path]).status).toBe(0);
  const address = await serveWorkbench();
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const response = await fetch(address);
  expect(response.headers.get("content-type")).toBe("text/html; charset=utf-8");
  expect((await response.text()) === readFileSync(path, "utf8")).toBe(true);
  expect((await fetch(`${address}package.json`)).status).toBe(404);
  expect((await fetch(address, { method: "POST" })).status).toBe(405);
});

test("names a port that is taken", async () => {
  const { port } = new URL(await serveWorkbench());
  const { status, stderr } = cli("json2pronom", ["workbench", "--port", port], { timeout: 60_000 });
  expect(stderr).toBe(`error: cannot serve on port ${port}: address already in use\n`);
  expect(status).toBe(1);
});

test.for([
  ["--port", "65536"],
  ["--port", "web"],
  ["--port", "0", "-o", "-"],
])("refuses %j", (args) => {
  expect(cli("json2pronom", ["workbench", ...args], { timeout: 60_000 }).status).toBe(2);
});
