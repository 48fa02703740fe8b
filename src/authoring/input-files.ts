// What the commands and the workbench agree on about the files that an author gives them.

/** The most MiB of a file that is read whole. */
export const MOST_MIB = { sample: 1024, sampleToInfer: 64, signatureFile: 128 } as const;

/** Whether a path below a folder of samples is something that file managers or Git left there. */
export function isClutter(path: string): boolean {
  return /[\\/](\.DS_Store$|Thumbs\.db$|desktop\.ini$|\._[^\\/]*$|\.git([\\/]|$))/i.test(path);
}
