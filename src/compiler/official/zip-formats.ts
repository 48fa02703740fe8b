// The formats that PRONOM finds inside ZIP files. Their priority over ours goes in the binary
// signature file, which does not say which they are. These are those of V122.

import type { FileFormat, SignatureFile } from "../../signature/model.ts";
import type { OfficialContainers } from "../../signature/read-container-xml.ts";

function record(
  id: number,
  puid: string,
  name: string,
  mime: string,
  extension: string,
): FileFormat {
  return { id, puid, name, mime, extensions: [extension], signatureIds: [], priorityOver: [] };
}

export const ZIP: FileFormat = record(382, "x-fmt/263", "ZIP Format", "application/zip", "zip");
export const JAR: FileFormat = record(
  777,
  "x-fmt/412",
  "Java Archive Format",
  "application/java-archive",
  "jar",
);
const WACZ = record(2692, "fmt/1840", "WACZ", "application/x-wacz", "wacz");

/** Those that a file for siegfried has to repeat, for when no release is at hand. */
export const REPEATED_ZIP_FORMATS: readonly FileFormat[] = [JAR, WACZ];

const FMT = [
  136, 137, 138, 139, 140, 161, 214, 215, 274, 290, 291, 292, 293, 294, 295, 296, 297, 412, 424,
  429, 430, 444, 445, 482, 483, 487, 523, 524, 595, 597, 598, 599, 617, 619, 620, 621, 622, 627,
  628, 629, 630, 631, 632, 633, 636, 646, 657, 724, 829, 924, 925, 926, 927, 928, 929, 937, 942,
  943, 977, 995, 998, 999, 1184, 1187, 1190, 1196, 1242, 1251, 1340, 1341, 1342, 1439, 1440, 1441,
  1502, 1518, 1523, 1524, 1525, 1526, 1527, 1529, 1530, 1531, 1532, 1533, 1534, 1535, 1564, 1571,
  1682, 1683, 1685, 1752, 1753, 1754, 1755, 1756, 1777, 1827, 1828, 1829, 1840, 1856, 1859, 1925,
  1926, 1927, 1928, 1929, 1930, 1931, 1932, 1933, 1934, 1974, 2005, 2041, 2042, 2043, 2044, 2045,
  2046, 2047, 2048, 2063, 2064, 2086,
];
const X_FMT = [412];
const LAST_FMT = 2091;

/**
 * The members that each of a release's ZIP formats tests, by PUID. Without its container file, the
 * only one that is known is WACZ's, and any later format that lacks a byte signature may be a ZIP.
 */
export function zipFormatsOf(
  { formats }: SignatureFile,
  containers?: OfficialContainers,
): Map<string, readonly string[]> {
  const known = new Set([...FMT.map((n) => `fmt/${n}`), ...X_FMT.map((n) => `x-fmt/${n}`)]);
  const membersOf = ({ puid, signatureIds }: FileFormat) => {
    if (containers) return containers.zipMembers.get(puid);
    if (puid === WACZ.puid) return ["datapackage.json"];
    const isLater = Number(/^fmt\/(\d+)$/.exec(puid)?.[1]) > LAST_FMT;
    return known.has(puid) || (isLater && signatureIds.length === 0) ? [] : undefined;
  };
  return new Map(
    formats.flatMap((format) => {
      const members = membersOf(format);
      return members ? [[format.puid, members] as const] : [];
    }),
  );
}
