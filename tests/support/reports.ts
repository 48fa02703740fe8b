import { zipSync } from "fflate";

export { jsonLines } from "../compatibility/installation.ts";

export const POINT = '{"type":"Point","coordinates":[3,4]}';

export function zipOf(files) {
  const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}

/** Two unrelated formats, so that one file can be of both. */
export const KILN_RULES = JSON.stringify([
  { id: "local/glaze", name: "Glaze", markers: [{ KEY: "glaze", EXISTS: null }] },
  {
    id: "local/kiln",
    name: { en: "Kiln", de: "Töpferofen" },
    versionAt: "kiln",
    markers: [{ KEY: "kiln", EXISTS: null }],
  },
]);
