import type { Value } from "../../value.ts";

/** YAML 1.1's, without `y` and `n`, which no common parser follows. */
const WORDS = new Map<string, Value>(
  Object.entries({
    yes: true,
    no: false,
    on: true,
    off: false,
    true: true,
    false: false,
    null: null,
  })
    .flatMap(([word, value]): [string, Value][] => [
      [word, value],
      [word.toUpperCase(), value],
      [word.charAt(0).toUpperCase() + word.slice(1), value],
    ])
    .concat([
      ["", null],
      ["~", null],
    ]),
);

const INTEGER = /^(0|[1-9][\d_]*|0[0-7_]+|0b_*[01][01_]*|0x_*[\da-fA-F][\da-fA-F_]*)$/;
const FLOAT = /^(\d[\d_]*\.[\d_]*|\.\d[\d_]*)([eE][-+]\d+)?$/;
const BASE_60 = /^(\d[\d_]{0,20}(?::[0-5]?\d){1,20})(\.[\d_]*)?$/;
const TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:[Tt]|[ \t]+)(\d\d?)(:\d\d:\d\d(?:\.\d+)?)[ \t]*(?:(Z)|([-+])(\d\d?)(:\d\d)?)?$/;

/** The value of an unquoted scalar in YAML 1.1. A date stays text, in ISO 8601 form. */
export function resolveScalar(text: string): Value {
  const word = text.length <= 5 ? WORDS.get(text) : undefined;
  if (word !== undefined) return word;
  if (!/^[-+.\d]/.test(text)) return text;
  if (/^\.(nan|NaN|NAN)$/.test(text)) return Number.NaN;
  const size = unsignedNumber(text.replace(/^[-+]/, ""));
  if (size === undefined) return isoTimestamp(text) ?? text;
  return text.startsWith("-") ? -size : size;
}

function unsignedNumber(text: string): bigint | number | undefined {
  const digits = text.replaceAll("_", "");
  if (INTEGER.test(text)) return BigInt(digits.replace(/^0(?=\d)/, "0o"));
  if (FLOAT.test(text)) return Number(digits);
  if (/^\.(inf|Inf|INF)$/.test(text)) return Infinity;
  const [, whole, fraction] = BASE_60.exec(digits) ?? [];
  if (!whole || text.startsWith("_") || (whole.startsWith("0") && !fraction)) return undefined;
  const total = whole.split(":").reduce((sum, part) => sum * 60n + BigInt(part), 0n);
  return fraction ? Number(`${total}${fraction}`) : total;
}

function isoTimestamp(text: string): string | undefined {
  const parts = TIMESTAMP.exec(text);
  if (!parts) return undefined;
  const [, year, month, day, hour, rest, utc = "", sign, zoneHours, zoneMinutes = ":00"] = parts;
  const two = (digits = "") => digits.padStart(2, "0");
  const zone = sign ? `${sign}${two(zoneHours)}${zoneMinutes}` : utc;
  return `${year}-${two(month)}-${two(day)}T${two(hour)}${rest}${zone}`;
}
