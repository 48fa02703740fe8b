import { encodeText } from "../../encodings/utf.ts";

export const EXAMPLE_ID = "example/1";

export const EXAMPLE_PATTERN: string = `# A pattern says what every file of a format has.
# Change it, and the verdicts follow as you type.
id: ${EXAMPLE_ID}
name: Kiln Log
extensions: [kiln]
syntaxes: [json, jsonl]
markers:
  - KEY: schedule
    STARTSWITH: https://example.org/firing/
  - KEY: readings
    ISTYPE: list
  # Written last, so in a long log it lies past
  # the 64 KiB that DROID reads from the start.
  - KEY: peakCone
    ISTYPE: number
    NEAR: end
`;

function kilnLog(schedule: string, minutes: number, peakCone: number | string, indent = 2): string {
  const readings = Array.from({ length: minutes }, (_, minute) => ({
    minute,
    celsius: Math.round(20 + (1200 * minute) / minutes),
  }));
  const log = { schedule: `https://example.org/firing/${schedule}`, readings, peakCone };
  return JSON.stringify(log, null, indent);
}

export const EXAMPLE_MATCHES: Readonly<Record<string, Uint8Array | string>> = {
  "bisque.kiln": kilnLog("bisque", 3, 4),
  "glaze-utf16.kiln": encodeText(kilnLog("glaze", 2, 6), "UTF-16LE", true),
  "raku-minified.kiln": kilnLog("raku", 4, 5, 0),
  "wood-firing.kiln": kilnLog("anagama", 5000, 12),
};

export const EXAMPLE_REJECTS: Readonly<Record<string, string>> = {
  "cone-as-text.json": kilnLog("glaze", 1, "six"),
  "weather.json": JSON.stringify({ station: "Leach", readings: [11.5, 12, 14] }, null, 2),
};
