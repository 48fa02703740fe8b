export type SignatureFileFault =
  | "not-xml"
  | "doctype"
  | "not-a-signature-file"
  | "container-file"
  | "namespace"
  | "bad-number"
  | "bad-sequence"
  | "already-merged";

/** A signature file that cannot be used. The message is written to follow the file's name. */
export class SignatureFileError extends Error {
  override readonly name = "SignatureFileError";
  readonly code: SignatureFileFault;

  constructor(code: SignatureFileFault, message: string) {
    super(message);
    this.code = code;
  }
}

/** Quotes text from a file, cut short if it is long. */
export function quoted(text: string): string {
  return `"${text.length > 80 ? `${text.slice(0, 80)}…` : text}"`;
}
