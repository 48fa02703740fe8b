import * as re2 from "re2js";
import type { Marker } from "../../language/rule.ts";
import type { Value } from "../value.ts";
import { Evaluator } from "./evaluator.ts";

const evaluator = new Evaluator({ re2 });

/** Whether one marker holds in a document. */
export function holds(marker: Marker, root: Value): boolean {
  return evaluator.holds(marker, root);
}
