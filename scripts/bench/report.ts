export interface Figure {
  readonly measure: string;
  readonly value: number;
  readonly unit?: "MB";
  /** The most that the value may be. */
  readonly target?: number;
  /** The measurements behind the value. */
  readonly from?: string;
}

/** A named part of the benchmark. */
export type Row = () => Figure[];

/** One time over another, both in milliseconds. */
export function ratio(measure: string, ms: number, baseMs: number, target?: number): Figure {
  return { measure, value: ms / baseMs, target, from: `${duration(ms)} / ${duration(baseMs)}` };
}

/** One size over another, both in bytes. */
export function sizeRatio(measure: string, bytes: number, base: number, target?: number): Figure {
  return { measure, value: bytes / base, target, from: `${megabytes(bytes)} / ${megabytes(base)}` };
}

export function tableLine(row: string, { measure, value, unit, target, from }: Figure): string {
  const result = unit ? `${Math.round(value)} ${unit}` : value.toFixed(2);
  const limit = unit ? `${target} ${unit}` : target?.toFixed(2).replace(/0$/, "");
  const verdict = target === undefined ? "" : `≤ ${limit}${value > target ? ", missed" : ""}`;
  return `| \`${row}\` | ${measure} | ${result} | ${verdict} | ${from ?? ""} |`;
}

export function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

function duration(ms: number): string {
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(2)} s`;
}
