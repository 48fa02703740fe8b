import { getSystemErrorMap } from "node:util";

/** A job that cannot be done, for a reason that the user can act on. It exits 1. */
export class Failure extends Error {
  override readonly name = "Failure";
}

/** The cause of a failed file operation, in words and without the path. */
export function causeOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || message;
}

/** @throws Failure, as in "cannot read a.json: no such file", if a file operation fails. */
export function attempt<Result>(action: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(`cannot ${action}: ${causeOf(error)}`);
  }
}

/** For a look at the file system where any failure means that nothing is there. */
export function ifPossible<Result>(operation: () => Result): Result | undefined {
  try {
    return operation();
  } catch {
    return undefined;
  }
}
