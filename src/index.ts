export { type Diagnostic, PatternError } from "./language/diagnostic.ts";
