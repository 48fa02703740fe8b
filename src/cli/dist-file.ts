/** A file that the build makes. This module is two folders deep, in src/cli and once bundled. */
export function distFile(name: string): URL {
  return new URL(`../../dist/${name}`, import.meta.url);
}
