// What ZIP and 7z both keep of a file, in the forms of Windows and of Unix.

const MS_FROM_1601_TO_1970 = 11_644_473_600_000;

/** From eight bytes that count 100 ns since 1601, to milliseconds since 1970. Zero means none. */
export function fromFileTime({ buffer, byteOffset }: Uint8Array): number | undefined {
  const ticks = new DataView(buffer, byteOffset).getBigUint64(0, true);
  return ticks === 0n ? undefined : Number(ticks / 10_000n) - MS_FROM_1601_TO_1970;
}

/** One changed bit makes a link of a file. So it must also have its owner's `x`, as links do. */
export function isUnixLink(mode: number): boolean {
  return (mode & 0o170100) === 0o120100;
}
