// The library. What is exported here is a promise to users, so none of it shows the inner types.
export {
  type Compiled,
  type CompileOptions,
  compilePattern,
  compileRegistry,
} from "./api/compile.ts";
export { createIdentifier, type Format, type Identification } from "./api/identify.ts";
export type { Pattern, RegistryOptions } from "./api/patterns.ts";
export { createScanner } from "./api/scan.ts";
export { type Diagnostic, PatternError } from "./language/diagnostic.ts";
export { SignatureFileError } from "./signature/error.ts";
