// Uses the descriptors directly. Making `process.stdout` loads Node's streams, which is a
// tenth of a short run. A write also waits for its reader, so a slow one bounds our memory.

import { fstatSync, readSync, writeSync } from "node:fs";
import { causeOf, Failure, ifPossible } from "./failure.ts";
import { IS_WINDOWS } from "./windows.ts";

type Write = (content: string | Uint8Array) => void;

const STDERR = 2;

let hasOtherWork = false;

/** For a run that also writes files: it goes on to its end, even if stdout's reader has gone. */
export function outliveReader(): void {
  hasOtherWork = true;
}

/** Ends the process quietly if its reader has gone, as with `| head`. */
export const writeStdout: Write = writerFor(1, () => process.stdout);
/** A message that cannot be written is dropped: the job must still finish, with its exit code. */
export const writeStderr: Write = writerFor(STDERR, () => process.stderr);

function writerFor(descriptor: number, stream: () => NodeJS.WriteStream): Write {
  let needsStream: boolean | undefined;
  return (content) => {
    // A Windows console takes bytes in its own code page, and only the stream gives it Unicode.
    needsStream ??=
      IS_WINDOWS && ifPossible(() => fstatSync(descriptor))?.isCharacterDevice() === true;
    if (needsStream) stream().write(content);
    else writeAll(descriptor, typeof content === "string" ? Buffer.from(content) : content);
  };
}

function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (descriptor === STDERR && code !== "EAGAIN") return;
      if (code === "EPIPE" || code === "EOF" || code === "ECONNRESET") {
        if (hasOtherWork) return;
        process.exit();
      }
      if (code !== "EAGAIN") throw new Failure(`cannot write the output: ${causeOf(error)}`);
      pause();
    }
  }
}

/** Waits for bytes even if the pipe is set not to block. Windows reports its end as an error. */
export function readPipe(descriptor: number, buffer: Uint8Array): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, 0, buffer.length, null);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      pause();
    }
  }
}

/** Gives the other end of a pipe that is set not to block a moment to catch up. */
function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}
