import type { create } from "xmlbuilder2";

export type XmlElement = ReturnType<typeof create>;
