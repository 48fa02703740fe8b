import type { WrittenMarker } from "../language/schema.ts";

export interface OperatorExample {
  /** The marker in each notation. */
  readonly YAML: string;
  readonly JSON: string;
  /** A document in which it holds. */
  readonly holdsIn: string;
}

const example = (YAML: string, holdsIn: string): OperatorExample => ({
  YAML,
  // The examples quote every value that is text, so only the operators lack quotes.
  JSON: YAML.replace(/\b([A-Z]+):/g, '"$1":'),
  holdsIn,
});

/** In the order in which a newcomer needs them. */
export const OPERATOR_EXAMPLES: Readonly<Record<keyof WrittenMarker, OperatorExample>> = {
  KEY: example('{ KEY: "cone", ISTYPE: "number" }', '{"cone": 6}'),
  EXISTS: example('{ KEY: "glaze", EXISTS: null }', '{"glaze": []}'),
  IS: example('{ KEY: "type", IS: "firing" }', '{"type": "firing"}'),
  ISTYPE: example('{ KEY: "readings", ISTYPE: "list" }', '{"readings": [20, 540]}'),
  STARTSWITH: example('{ KEY: "id", STARTSWITH: "kiln-" }', '{"id": "kiln-17"}'),
  ENDSWITH: example('{ KEY: "$schema", ENDSWITH: "/kiln" }', '{"$schema": "v2/kiln"}'),
  CONTAINS: example('{ KEY: "$schema", CONTAINS: "/kiln/" }', '{"$schema": "a/kiln/v2"}'),
  REGEX: example('{ KEY: "cone", REGEX: "^0[1-9]$" }', '{"cone": "04"}'),
  HAS: example('{ KEY: "tags", HAS: { IS: "raku" } }', '{"tags": ["gas", "raku"]}'),
  NOEXIST: example('{ KEY: "volts", NOEXIST: null }', '{"fuel": "wood"}'),
  GOTO: example('{ GOTO: ["kilns", null], KEY: "cone", IS: 6 }', '{"kilns": {"old": {"cone": 6}}}'),
  INDEX: example('{ INDEX: 0, KEY: "cone", IS: 6 }', '[{"cone": 6}]'),
  ANY: example('{ ANY: [{ KEY: "cone", IS: 6 }, { KEY: "seger", IS: 6 }] }', '{"seger": 6}'),
  NEAR: example('{ KEY: "peak", EXISTS: null, NEAR: "either" }', '{"readings": [], "peak": 1222}'),
  ROOT: example('{ ROOT: "kiln" }', "<kiln/>"),
  NAMESPACE: example('{ ROOT: "kiln", NAMESPACE: "urn:kiln" }', '<k:kiln xmlns:k="urn:kiln"/>'),
  ATTRIBUTE: example('{ ATTRIBUTE: "cone", IS: "6" }', '<kiln cone="6"/>'),
  ELEMENT: example('{ ELEMENT: "fuel", IS: "wood" }', "<kiln><fuel>wood</fuel></kiln>"),
  DOCTYPE: example('{ DOCTYPE: { CONTAINS: "kiln" } }', '<!DOCTYPE log SYSTEM "kiln.dtd"><log/>'),
};
