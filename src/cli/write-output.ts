import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, parse, resolve, sep } from "node:path";
import { attempt, Failure, ifPossible } from "./failure.ts";
import { guardAgainstInterruption } from "./interruption.ts";
import { sourcesRead } from "./report.ts";
import { writeStderr, writeStdout } from "./stdio.ts";
import { deviceNamedBy, IS_WINDOWS, renameWhenFree } from "./windows.ts";

type Content = string | Uint8Array;

/** Where `/dev/stdout` and its like lead, on macOS and on Linux. */
const DESCRIPTOR = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;

/** Writes to `path`, or to stdout when it is absent or `-`. */
export function writeOutput(path: string | undefined, content: Content): void {
  if (path === undefined || path === "-") writeStdout(content);
  else writeAtomically(path, content);
}

/**
 * Leaves either the whole new file or the old one untouched. It replaces neither a read-only file
 * nor a pattern file that this run has read.
 */
export function writeAtomically(path: string, content: Content): void {
  const sink = writing(path, () => openSink(path));
  try {
    writing(path, () => {
      sink.write(content);
      sink.finish?.();
    });
  } finally {
    sink.close?.();
  }
}

/** As `writeOutput`, for more than fits in memory. If `parts` throws, no file is replaced. */
export async function streamOutput(path = "-", parts: Iterable<Content>): Promise<void> {
  const sink: Sink = path === "-" ? { write: writeStdout } : writing(path, () => openSink(path));
  try {
    for (const part of parts) {
      writing(path, () => sink.write(part));
      // Ctrl-C is heard only between turns of the event loop.
      await new Promise(setImmediate);
    }
    writing(path, () => sink.finish?.());
  } finally {
    sink.close?.();
  }
}

interface Sink {
  write(content: Content): void;
  /** Makes what was written the file. */
  finish?(): void;
  close?(): void;
}

/** Runs a step, and reports its failure as one to write `path`. */
export function writing<Result>(path: string, step: () => Result): Result {
  return attempt(`write ${path}`, step);
}

function openSink(path: string): Sink {
  const device = IS_WINDOWS ? openDevice(path) : undefined;
  if (device) return device;
  refuseToOverwrite(path, sourcesRead());
  const existing = statSync(path, { throwIfNoEntry: false });
  const target = followLinks(path);
  const [, owner = process.pid, descriptor] = DESCRIPTOR.exec(target) ?? [];
  const own = Number(owner) === process.pid ? descriptor : undefined;
  // Only the descriptor knows that the shell opened it to append, or how far it has been written.
  if (own === "1") return { write: writeStdout };
  if (own === "2") return { write: writeStderr };
  if (own && existing?.isFile()) return { write: (content) => writeFileSync(Number(own), content) };
  if (!descriptor && (!existing || existing.isFile())) return openDraft(target, existing);
  // A rename would replace a device or a pipe instead of writing to it.
  const opened = openSync(path, "a");
  return { write: (content) => writeFileSync(opened, content), close: () => closeSync(opened) };
}

function openDevice(path: string): Sink | undefined {
  refuseIfReserved(path);
  const device = deviceNamedBy(path);
  if (device === undefined) return undefined;
  return { write: device === "CON" ? writeStdout : () => {} };
}

/** Of the names that Windows keeps for devices, only `NUL` and `CON` themselves take output. */
export function refuseIfReserved(path: string): void {
  const device = IS_WINDOWS && deviceNamedBy(path);
  if (device && !/^(nul|con):?$/i.test(basename(path))) {
    throw new Failure(`cannot write ${path}: Windows keeps the name ${device} for a device`);
  }
}

/** As `realpath`, but it stops at a descriptor, and the file at the end need not exist. */
function followLinks(path: string): string {
  // It also fails for a folder that exists, on some of Windows's virtual drives.
  const folder = ifPossible(() => realpathSync.native(dirname(path)));
  if (folder === undefined) return path;
  const real = join(folder, basename(path));
  const isLink = lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink();
  if (DESCRIPTOR.test(real)) return real;
  if (!isLink) return path;
  const next = readlinkSync(real);
  return followLinks(isAbsolute(next) ? next : dirname(real) + sep + next);
}

/** Makes those above it too. It looks first, since on Windows `mkdirSync` fails for a drive's root. */
export function makeFolder(path: string): void {
  const isThere = ifPossible(() => statSync(path))?.isDirectory();
  if (!isThere) mkdirSync(path, { recursive: true });
}

function openDraft(path: string, existing?: Stats): Sink {
  refuseIfReadOnly(path);
  makeFolder(dirname(path));
  const { dir, root } = parse(path);
  // Not `join`, which would drop a `..` that follows a link. `D:` and `D:\` are different folders.
  const draft = `${dir === root ? dir : dir + sep}${draftPrefix(path)}${process.pid}.tmp`;
  const discard = () => rmSync(draft, { force: true });
  const release = guardAgainstInterruption(discard);
  let flag = "w";
  const write = (content: Content, flush = false) => {
    // The draft of a private file is private too, and its owner must be able to add to it.
    writeFileSync(draft, content, { flag, flush, mode: existing && existing.mode | 0o200 });
    flag = "a";
  };
  return {
    write,
    finish() {
      write("", true);
      if (existing) keepAccess(draft, existing);
      renameWhenFree(draft, path);
    },
    close() {
      release();
      discard();
    },
  };
}

function keepAccess(draft: string, { uid, gid, mode }: Stats): void {
  try {
    chownSync(draft, uid, gid);
  } catch {
    // Only root may give a file away, and only root would otherwise lock its owner out.
  }
  chmodSync(draft, mode);
}

function draftPrefix(path: string): string {
  return `.${basename(path).slice(0, 64)}.`;
}

/** The drafts of `path` that a power cut or SIGKILL left behind. */
export function draftsOf(path: string): string[] {
  const prefix = draftPrefix(path);
  return (existsSync(dirname(path)) ? readdirSync(dirname(path)) : [])
    .filter((name) => name.startsWith(prefix) && /^\d+\.tmp$/.test(name.slice(prefix.length)))
    .map((name) => join(dirname(path), name));
}

/** A rename would replace a read-only file, and root may write to any, so the mode is checked. */
export function refuseIfReadOnly(path: string): void {
  if (!existsSync(path)) return;
  if ((statSync(path).mode & 0o222) === 0) {
    throw new Failure(`cannot write ${path}: it is read-only`);
  }
  writing(path, () => accessSync(path, constants.W_OK));
}

/** Stops before an output would replace one of the inputs, under whatever name. `-` is stdin. */
export function refuseToOverwrite(
  output: string | undefined,
  inputs: readonly (string | undefined)[],
): void {
  const target = output !== "-" && identityOf(output);
  const input = target && inputs.find((path) => identityOf(path) === target);
  if (input) throw new Failure(`the output would overwrite the input ${input}: choose another -o`);
}

/** By descriptor, since Windows has no `/dev`. */
const STREAMS: ReadonlyMap<string, number> = new Map([
  ["-", 0],
  ["<stdin>", 0],
  ["/dev/stdout", 1],
]);

function identityOf(path: string | undefined): string | undefined {
  if (path === undefined) return undefined;
  const descriptor = STREAMS.get(path);
  const exactly = { bigint: true } as const;
  const stats = ifPossible(() =>
    descriptor === undefined ? statSync(path, exactly) : fstatSync(descriptor, exactly),
  );
  if (!stats?.isFile()) return undefined;
  // Some network drives give every file the number 0.
  return stats.ino > 0n ? `${stats.dev}:${stats.ino}` : resolve(path).toLowerCase();
}
