// Real Tika 3.2.3, with our file given as `tika.custom-mimetypes`. Needs Maven and a JDK.
import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { execute, fetchJars, installOnce, SHORT_JAVA_RUN } from "./install.ts";

const SOURCES = ["pom.xml", "Detect.java"].map((name) => ({
  name,
  text: readFileSync(new URL(`tika/${name}`, import.meta.url), "utf8"),
}));

/** `{ type, parent, description }` for each file. Only with `withNames` does Tika see their names. */
export function runTika(xmlPath, files, { withNames = false } = {}) {
  const folder = installOnce("tika", JSON.stringify(SOURCES), (cwd) => {
    for (const { name, text } of SOURCES) writeFileSync(join(cwd, name), text);
    fetchJars(cwd);
    execute("javac", ["-proc:none", "-cp", join("lib", "*"), "Detect.java"], { cwd });
  });
  const args = [
    ...SHORT_JAVA_RUN,
    ...["-cp", [folder, join(folder, "lib", "*")].join(delimiter)],
    `-Dtika.custom-mimetypes=${resolve(xmlPath)}`,
    ...["Detect", withNames ? "named" : "unnamed"],
  ];
  const { stdout } = execute("java", args, {
    input: files.map((file) => resolve(file)).join("\0"),
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });
  const lines = stdout.split("\n");
  return new Map(
    files.map((file, index) => {
      const [type, parent, description] = lines[index].split("\t");
      return [file, { type, parent, description }];
    }),
  );
}
