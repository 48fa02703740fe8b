// What the schema cannot find in a rule for XML: words that do not go together, and names that no
// element could have.
import { hasXmlWord } from "./build-xml.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { error, reportOperands } from "./report-marker-problems.ts";
import { OPERATORS } from "./schema.ts";
import { type Field, fieldOf, type Mapping, type Tree, toLiteral } from "./tree.ts";
import { XML_SUBJECTS, XML_WORDS } from "./xml-markers.ts";

const SUBJECTS: readonly string[] = Object.values(XML_SUBJECTS);

export function reportXmlProblems(entry: Tree): Diagnostic[] {
  const markers = plainMarkers(fieldOf(entry, "markers")?.value);
  const xml = markers.filter(hasXmlWord);
  const versionAt = fieldOf(entry, "versionAt")?.value;
  if (xml.length === 0) return markers.length > 0 ? reportXmlFields(entry) : [];
  return [
    ...markers.flatMap(reportKeyWords),
    ...xml.flatMap((marker) => [...reportCompany(marker), ...reportWords(marker)]),
    ...reportOtherSyntaxes(entry),
    ...(versionAt ? reportVersionPlace(versionAt) : []),
  ];
}

/** Those inside ANY included. */
function plainMarkers(tree: Tree | undefined): Mapping[] {
  if (tree?.kind === "list") return tree.items.flatMap(plainMarkers);
  if (tree?.kind !== "map") return [];
  const any = fieldOf(tree, "ANY");
  return any ? plainMarkers(any.value) : [tree];
}

function itemsOf(tree: Tree | undefined): readonly Tree[] {
  return tree?.kind === "list" ? tree.items : [tree ?? []].flat();
}

/** In an entry whose markers have KEY. */
function reportXmlFields(entry: Tree): Diagnostic[] {
  const problems = itemsOf(fieldOf(entry, "syntaxes")?.value)
    .filter((syntax) => toLiteral(syntax) === "xml")
    .map(({ span }) => {
      const hint = `XML has words of its own: ${XML_WORDS.join(", ")}`;
      return error("wrong-syntax", "markers with KEY do not apply to XML", hint, span);
    });
  const versionAt = fieldOf(entry, "versionAt")?.value;
  if (versionAt?.kind !== "map") return problems;
  const message = "versionAt takes a map only in a rule for XML";
  const hint = 'write a key or a path, as in "versionAt": ["asset", "version"]';
  return [...problems, error("invalid-value", message, hint, versionAt.span)];
}

function reportOtherSyntaxes(entry: Tree): Diagnostic[] {
  const other = itemsOf(fieldOf(entry, "syntaxes")?.value).find(
    (syntax) => toLiteral(syntax) !== "xml",
  );
  if (!other) return [];
  const hint = 'leave "syntaxes" out; a format that has another syntax too needs an entry for each';
  return [error("wrong-syntax", "a rule in the words of XML is for XML alone", hint, other.span)];
}

function reportKeyWords({ fields }: Mapping): Diagnostic[] {
  const field = fields.find(({ key }) => key === "KEY" || key === "INDEX");
  if (!field) return [];
  const message = `${field.key} cannot stand in a rule for XML`;
  const hint = "write ELEMENT or ATTRIBUTE; a format that is also JSON needs an entry for each";
  return [error("mixed-syntaxes", message, hint, field.keySpan)];
}

/** A marker has one subject, and some subjects stand alone. */
function reportCompany({ fields }: Mapping): Diagnostic[] {
  const subject = fields.find(({ key }) => SUBJECTS.includes(key))?.key ?? "NAMESPACE";
  return fields.flatMap(({ key, keySpan }) => {
    const isFine = [subject, "NEAR", "KEY", "INDEX"].includes(key) || !OPERATORS.includes(key);
    const hint = isFine ? undefined : whyNotBeside(subject, key);
    if (!hint) return [];
    const alone = subject === "NAMESPACE" ? "a lone " : "";
    return error(
      "misplaced-operator",
      `${key} cannot stand beside ${alone}${subject}`,
      hint,
      keySpan,
    );
  });
}

function whyNotBeside(subject: string, word: string): string | undefined {
  if (SUBJECTS.includes(word)) {
    return [subject, word].sort().join() === "ATTRIBUTE,ELEMENT"
      ? "for an attribute of a child, name the child in GOTO"
      : "make two markers";
  }
  if (subject === "ELEMENT" || subject === "ATTRIBUTE") return undefined;
  if (word === "GOTO") return "GOTO starts below the root, and leads to an ELEMENT or ATTRIBUTE";
  if (subject === "ROOT") return word === "NOEXIST" ? "name the root that it has" : undefined;
  if (word === "NAMESPACE") return "make two markers";
  return `put the test inside, as in ${subject}: { CONTAINS: "kiln" }`;
}

function reportWords({ fields }: Mapping): Diagnostic[] {
  return fields.flatMap((field): Diagnostic[] => {
    const { key, value } = field;
    if (key === "GOTO") return itemsOf(value).flatMap((step) => reportName(key, step));
    if (key !== "NAMESPACE" && key !== "DOCTYPE") {
      return SUBJECTS.includes(key) ? reportName(key, value) : reportTestOfText(field);
    }
    if (value.kind !== "map") return [];
    if (value.fields.length > 0) return [...reportOperands(value), ...reportWords(value)];
    const hint = `as in ${key}: { CONTAINS: "kiln" }`;
    return [error("missing-test", `${key} tests nothing`, hint, value.span)];
  });
}

function reportTestOfText({ key, keySpan, value }: Field): Diagnostic[] {
  const report = (message: string, hint: string, span = value.span) => [
    error("not-text", `every value in XML is text, so ${message}`, hint, span),
  ];
  if (key === "HAS") {
    const hint = "put its tests in the marker: where several elements have a name, one must pass";
    return report("HAS has no list to look into", hint, keySpan);
  }
  if (key === "ISTYPE" && toLiteral(value) !== "string") {
    return report("none has this type", 'test its spelling, as in REGEX: "^[0-9]+$"');
  }
  if (key !== "IS" || (value.kind === "scalar" && value.value !== null)) return [];
  return report("none is equal to this", 'write "" for no text, or ANY for one of several');
}

function reportName(word: string, tree: Tree): Diagnostic[] {
  if (tree.kind !== "scalar") return [];
  if (typeof tree.value === "number" && word === "GOTO") {
    const hint = "leave it out: where several children have a name, one must pass";
    return [error("invalid-name", "GOTO takes no positions in XML", hint, tree.span)];
  }
  if (typeof tree.value !== "string") return [];
  const fault = faultOfName(word, tree.value);
  return fault ? [error("invalid-name", ...fault, tree.span)] : [];
}

function faultOfName(word: string, name: string): [message: string, hint: string] | undefined {
  if (/^xmlns(:|$)/.test(name)) {
    return ["a namespace declaration is not an attribute", "test the namespace with NAMESPACE"];
  }
  // No ASCII but letters, digits and _ . -, and none of the last three kinds first.
  if (/^[A-Za-z_\u0080-\uffff][\w.\u0080-\uffff-]*$/.test(name)) return undefined;
  const local = /^(?:[\w.-]+:|\{.*\})([^\s:/]+)$/.exec(name)?.[1];
  if (local) {
    const rest = word === "GOTO" ? "" : ", and give the address of its namespace in NAMESPACE";
    return [
      "a name is written without its prefix, which files choose freely",
      `write "${local}"${rest}`,
    ];
  }
  let hint = "write the bare name, without spaces or signs such as < and @";
  if (name.includes("/")) hint = 'write a path as a list, as in GOTO: ["channel", "item"]';
  else if (name === "*") hint = "for any element, put null in a list: GOTO: [null]";
  return ["no element or attribute can have this name", hint];
}

function reportVersionPlace(place: Tree): Diagnostic[] {
  const report = (message: string, span = place.span) => {
    const hint = 'as in "versionAt": { "ATTRIBUTE": "version" }, or { "NAMESPACE": null }';
    return [error("invalid-value", `versionAt ${message}`, hint, span)];
  };
  if (place.kind !== "map") {
    const steps = [...itemsOf(place)];
    const last = steps.pop();
    if (last?.kind !== "scalar" || typeof last.value !== "string")
      return report("must end in a name");
    return [
      ...steps.flatMap((step) => reportName("GOTO", step)),
      ...reportName("GOTO", { ...last, value: last.value.replace(/^@/, "") }),
    ];
  }
  const any = fieldOf(place, "ANY");
  if (any && place.fields.length > 1) return report("takes nothing beside ANY", any.keySpan);
  if (any) return plainMarkers(any.value).flatMap(reportVersionPlace);
  if (!hasXmlWord(place)) return report("names no ATTRIBUTE, ELEMENT, NAMESPACE or DOCTYPE");
  return [...reportCompany(place), ...reportWords(place), ...reportOperands(place)];
}
