// 1500 is also 1500.0, 1500.000, 1.5e3, 1.500000E+03 and 15e2. The first two are spelled out; of the
// others only the beginning is, up to the `e` or the first zero that adds nothing.
import { type Choice, choice, distinct, product, range, run, type Token } from "../../../ir.ts";

const EXPONENT = choice("e", "E");
/** What can follow a whole number: white space or a comma, or a closing bracket. */
const END = [run(range("\t", ",")), run("]"), run("}")];
/** Nobody writes out more zeros than this. */
const MOST_PLAIN_DIGITS = 30;

interface Decimal {
  readonly sign: string;
  /** Without leading or trailing zeros, but for zero itself. */
  readonly digits: string;
  /** How many of the digits stand before the point; may be negative or more than there are. */
  readonly point: number;
}

/** A number that a comma or a bracket must follow. */
export function spellNumber(value: number | bigint): Token {
  const tokens = [...decimalsOf(value).map(spellDecimal), ...ofOtherKind(value)];
  return {
    role: "number",
    options: distinct([...tokens.flatMap(({ options }) => options), ...usualSpellings(value)]),
    openEnded: distinct(tokens.flatMap(({ openEnded = [] }) => openEnded)),
  };
}

/** A number that ends a phrase, so that 2 does not pass for the start of 20. */
export function spellLastNumber(value: number | bigint): Token {
  const { options, openEnded = [] } = spellNumber(value);
  return { role: "number", options: [...product(options, END), ...openEnded] };
}

/**
 * As JavaScript (1e-7) and Python (1e-07) write it, exponent and all, for targets that cannot stop
 * early.
 */
function usualSpellings(value: number | bigint): Choice {
  const size = Math.abs(Number(value));
  const hasExponent = typeof value === "number" && size > 0 && (size < 1e-4 || size >= 1e16);
  if (!hasExponent) return choice(String(value));
  return choice(String(value), value.toExponential().replace(/e-(\d)$/, "e-0$1"));
}

/** Past 2^53 a number has other digits as an integer than as a float, as 2^63 is 9.223372036854776e18. */
function ofOtherKind(value: number | bigint): Token[] {
  const float = Number(value);
  const isLong = Math.abs(float) > Number.MAX_SAFE_INTEGER;
  if (!isLong || Math.abs(float) >= 10 ** MOST_PLAIN_DIGITS) return [];
  if (typeof value === "number") return [{ role: "number", options: choice(`${BigInt(value)}`) }];
  if (BigInt(float) !== value) return [];
  return decimalsOf(float)
    .map(spellDecimal)
    .map((token) => ({ ...token, options: token.options.filter((each) => each.includes(".")) }));
}

function decimalsOf(value: number | bigint): Decimal[] {
  if (typeof value === "bigint") return [parseDecimal(String(value))];
  if (value === 0) return ["", "-"].map((sign) => ({ sign, digits: "0", point: 1 }));
  // C's "%.17g" writes 0.3 as 0.29999999999999999, which is the same double.
  return [value.toExponential(), value.toExponential(16)].map(parseDecimal);
}

function parseDecimal(text: string): Decimal {
  const [, sign = "", whole = "", fraction = "", exponent = "0"] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(text) ?? [];
  const digits = (whole + fraction).replace(/0+$/, "");
  return { sign, digits, point: whole.length + Number(exponent) };
}

function spellDecimal({ sign, digits, point }: Decimal): Token {
  const at = (position: number) => sign + placePoint(digits, position);
  const isHuge = Math.abs(point) > Math.max(MOST_PLAIN_DIGITS, digits.length);
  const plain = at(isHuge ? 1 : point);
  const whole = (text: string) => (text.includes(".") ? [text] : [text, `${text}.0`]);
  const padded = (text: string) => (text.includes(".") ? `${text}0` : `${text}.00`);
  const mantissas = [...whole(plain), ...whole(at(1)), at(digits.length), at(0)];
  const openEnded = [
    ...choice(padded(plain), padded(at(1))),
    ...product(choice(...mantissas), EXPONENT),
  ];
  return { role: "number", options: choice(...whole(plain)), openEnded };
}

function placePoint(digits: string, point: number): string {
  if (point <= 0) return `0.${"0".repeat(-point)}${digits}`;
  if (point >= digits.length) return digits.padEnd(point, "0");
  return `${digits.slice(0, point)}.${digits.slice(point)}`;
}
