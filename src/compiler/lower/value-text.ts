import type { TypeName } from "../../language/rule.ts";
import type { Token } from "../ir.ts";

/** What the text of a value that passes a test must hold. */
export interface ValueText {
  /** What the value starts with. */
  readonly tokens: readonly Token[];
  /** Further phrases, somewhere in it. */
  readonly elsewhere: readonly (readonly Token[])[];
  /** Why a value that fails the test may hold all this too. */
  readonly loss?: string;
  /** Present if all that is left of the test is the type of the value. */
  readonly onlyType?: TypeName;
}
