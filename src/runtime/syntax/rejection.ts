/** Why a text is not YAML, or not TOML. */
export class Rejection extends Error {
  override readonly name: string = "Rejection";
  /** From 1, where the grammar fails. */
  readonly line?: number;

  constructor(cause: string, line?: number, column?: number) {
    super(line === undefined ? cause : `${cause} at line ${line}, column ${column}`);
    this.line = line;
  }
}
