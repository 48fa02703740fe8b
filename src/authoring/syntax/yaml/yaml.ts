import { stringify } from "yaml";
import type { AuthoringSyntax } from "../syntax.ts";

export const YAML_AUTHORING: AuthoringSyntax = {
  styles: [
    {
      name: "indented",
      // The `---` keeps a document that is also JSON, such as `{}`, from being read as that.
      write: ([value = null]) => `---\n${stringify(value, { compat: "yaml-1.1" })}`,
    },
  ],
};
