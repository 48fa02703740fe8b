import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import { FILES } from "./files.ts";
import { flagsOf, helpOf, RELEASES, released, run } from "./installation.ts";
import { OUTPUTS } from "./shapes.ts";

const OWN = "--no-builtin --registry kiln.yaml";
/** For flags that have nothing to do with encodings: all five take longer to compile and check. */
const OWN_UTF8 = `${OWN} --encoding utf8`;
const NOTHING = /^$/;
const ANYTHING = /^/;

/** A command line, its exit code, and what it prints on stdout. The first for a flag shows its effect. */
const JSONID = [
  ["--version", 0, /^\d+\.\d+\.\d+\n$/],
  ["--help", 0, /^Usage: jsonid/],
  [
    "--path kiln.json",
    0,
    /^kiln\.json\t\[1\]\tapplication\/json; charset=UTF-8; doctype="JavaScript Object Notation \(JSON\)"; ref=jrid:JSON\n$/,
  ],
  ["--files-from list.txt", 0, /^kiln\.json/],
  ["--null --files-from list.nul", 0, /^gas\.json/m],
  ["--nojson kiln.json", 0, /^(?!.*jrid:JSON\n)/],
  ["--nojsonl lines.jsonl", 0, /^(?!.*jrid:JSONL)/],
  ["--noyaml aliases.yaml", 0, NOTHING],
  ["--notoml plain.toml", 0, NOTHING],
  ["--all crate.json", 0, /jrid:0006.*jrid:0009|jrid:0009.*jrid:0006/],
  ["--binary binary.bin", 0, /\t\[1\]\tapplication\/octet-stream; charset=binary\n$/],
  ["--format csv kiln.json.gz", 0, /\nkiln\.json\.gz,\d+,json,UTF-8,gzip,/],
  ["--agentout kiln.json", 0, /"count": 1/],
  ["--summary kiln.json", 0, /^files +bytes +id +puid +name/],
  ["--obfuscate kiln.json", 0, /^[0-9a-f-]{36}\t\[1\]\tapplication\/json; size=32; /],
  ["--registry kiln.yaml kiln.json", 0, /ref=local\/1/],
  [`--language de ${OWN} kiln.json`, 0, /doctype="Brennprotokoll"/],
  ["--no-builtin --registry kiln.yaml crate.json", 0, /ref=jrid:JSON\n/],
  ["--debug kiln.json", 0, /ref=jrid:JSON/],
  ["--max-depth 1 aliases.yaml", 0, NOTHING],
  ["--max-aliases 1 aliases.yaml", 0, NOTHING],
  ["--max-size 1 aliases.yaml", 0, /ref=jrid:YAML/],
  ["--max-ratio 1 kiln.json.gz", 0, /ref=jrid:JSON/],
  ["--analyse kiln.json", 0, /"unf": "UNF:6:/],
  [`--export ${OWN}`, 0, /"identifier": "local\/1"/],
  [`--html ${OWN}`, 0, /^<!doctype html>/i],
  ["--check --no-builtin --registry failing.yaml", 1, ANYTHING],
  [`--pronom ${OWN} -o -`, 0, /PUID="local\/1"/],
  [`--output - --pronom ${OWN_UTF8}`, 0, /PUID="local\/1"/],
  [`--target tika --pronom ${OWN} -o -`, 0, /<mime-info/],
  [`--merge official.xml --pronom ${OWN_UTF8} -o -`, 0, /PUID="fmt\/1"/],
  [`--encoding utf16 --pronom ${OWN} -o -`, 0, /^(?!.*6B696C6E).*6B0069006C006E/s],
  [`--strict-layout --pronom ${OWN_UTF8} -o -`, 0, /PUID="local\/1"/],
  ["--archives plain.zip", 0, /^plain\.zip#kiln\.json\t/m],
  ["--name-charset windows-1251 -z cyrillic.zip", 0, /#Ж\.json\t/],
  ["--strict commented.json", 0, /^(?!.*ref=jrid:JSON)/s],
  ["--ignore-names number.txt", 0, /ref=jrid:JSON/],
  ["--hash md5 --format csv number.txt", 0, /50a2fabfdd276f573ff97ace8b11c5f4/],
  ["--report out.html kiln.json", 0, /ref=jrid:JSON/],
  ["--discover drafts kiln.json", 0, ANYTHING],
  ["--max-nesting 1 -z nested.zip", 0, /^(?!.*a\.json)/s],
  ["--max-members 1 -z --binary plain.zip", 0, /^plain\.zip(?!.*note\.txt)/s],
  ["--enrich sf.csv", 0, /\ncrate\.json,.*,jrid:0006,/],
  ["--root . --enrich sf.csv", 0, /\ncrate\.json,.*,jrid:0006,/],
  [`--whole-file --target siegfried --pronom ${OWN_UTF8} -o -`, 0, /PUID="dev\/1"/],
  [
    `--only science --pronom ${OWN_UTF8} --registry shelves.yaml -o -`,
    0,
    /^(?!.*"local\/1").*"local\/2"/s,
  ],
  [
    `--except science --pronom ${OWN_UTF8} --registry shelves.yaml -o -`,
    0,
    /^(?!.*"local\/2").*"local\/1"/s,
  ],
];

const OTHERS = [
  ["jsonid -p=kiln.json --paths gas.json", 0, /^(?=.*kiln\.json)(?=.*gas\.json)/s],
  ["jsonid --analyze kiln.json", 0, /"unf"/],
  ["jsonid --analysis kiln.json", 0, /"unf"/],
  ["jsonid -a kiln.json", 0, /"unf"/],
  ["jsonid -njl -ny -nt lines.jsonl aliases.yaml plain.toml", 0, /^(?!.*jrid:(JSONL|YAML|TOML))/s],
  ["jsonid -nj -njl -ny kiln.json", 0, NOTHING],
  ["jsonid -", 0, /ref=jrid:JSON/, FILES["kiln.json"]],
  [`jsonid --check ${OWN}`, 0, ANYTHING],
  ["jsonid core JSONL", 0, /^name:\n- '@en': JSONLines/],
  [
    "jsonid lookup fmt/1119",
    0,
    /^# jrid:0034\nname:.*\nmime:.*\ndescription:.*\ndocumentation:.*\nidentifiers:/s,
  ],
  ["jsonid lookup no-such-format", 0, NOTHING],
  ["jsonid missing.json", 1, NOTHING],
  ["jsonid --no-such-flag", 2, NOTHING],
  ["jsonid --export --html", 2, NOTHING],
  ["momoa kiln.json", 0, /ref=jrid:JSON/],
  ["jsonida -p kiln.json --debug", 0, /"doctype": "JSON"/],
  ["json2json -p kiln.json --debug", 0, /^{\n {2}"kiln": "electric",\n {2}"cone": 6\n}\n$/],
  ["json2pronom -p generic.yaml --debug", 0, /PUID="jsonid2pronom\/1"/],
  [
    "json2pronom - --name N --puid dev/2 --mime a/b --extension x,y",
    0,
    /^(?=.*Name="N")(?=.*PUID="dev\/2")(?=.*MIMEType="a\/b").*<Extension>y</s,
    FILES["generic.yaml"],
  ],
  ["json2pronom jrid:0034 --target droid", 0, /<FileFormat ID="1000034"/],
  ["json2pronom kiln.yaml --target siegfried", 0, /<FFSignatureFile/],
  ["json2pronom kiln.yaml --target fido", 0, /<formats/],
  ["json2pronom kiln.yaml --target pronom", 0, /Kiln Log/],
  ["json2pronom kiln.yaml --target hex", 0, /6B696C6E/],
  ["jsonid --format siegfried-yaml crate.json", 0, /^---\nsiegfried.*id +: 'jrid:0006'/s],
  [
    "jsonid --no-builtin --registry shelves.yaml --format csv shelves.json",
    0,
    /,local\/2,.*,2\.1\b/,
  ],
  [
    "jsonid --no-builtin --registry zipped.yaml whole.kilnz partial.kilnz",
    0,
    /^whole\.kilnz *\t.*ref=local\/3\n$/,
  ],
  ["json2pronom zipped.yaml --target container", 0, /<Path>glaze\.png<.*Puid="local\/3"/s],
  [
    "json2pronom zipped.yaml --target container --merge containers.xml",
    0,
    /"fmt\/412".*"local\/3"/s,
  ],
  ["json2pronom kiln.yaml --target siegfried --whole-file", 0, /PUID="dev\/1"/],
  ["json2pronom wrong.yaml", 1, NOTHING],
  ["json2pronom kiln.yaml --target none", 2, NOTHING],
  ["json2pronom scan official.xml binary.bin", 0, /^binary\.bin\tfmt\/1\n$/],
  ["json2pronom scan official.xml binary.bin --basis --max-bytes -1", 0, /^binary\.bin\tfmt\/1\t./],
  ["json2pronom scan kiln.json binary.bin", 1, NOTHING],
  ["json2pronom infer kiln.json --not gas.json --name N --id dev/2", 0, /^id: dev\/2$/m],
  ["json2pronom test kiln.yaml", 0, /./],
  ["json2pronom test kiln.yaml --match gas.json", 1, /gas\.json/],
  ["json2pronom test kiln.yaml --match late.json --max-bytes -1", 0, /./],
  ["json2pronom explain kiln.yaml --encoding UTF-16LE", 0, /6B0069006C006E/],
  ["json2pronom lint generic.yaml", 0, ANYTHING],
  ["json2pronom lint generic.yaml --strict", 1, ANYTHING],
  ["json2pronom lint latin1.yaml --json", 1, /"code": ?"encoding"/],
];

function expectOutcome(line, status, output, input = undefined) {
  const result = run(line, folderWith(FILES), input);
  expect(result.status, `${line}\n${result.stderr}`).toBe(status);
  expect(result.stdout, line).toMatch(output);
  // A crash exits with 1 too.
  expect(result.stderr, line).not.toMatch(/^\s+at .*:\d+:\d+/m);
}

test.each(released("commands.jsonl"))(
  "$command keeps its flags of $release",
  ({ command, flags }) => {
    expect(flagsOf(command)).toEqual(expect.arrayContaining(flags));
  },
);

test.each(OTHERS)("%s", (...row) => expectOutcome(...row));

describe("jsonid", () => {
  const today = flagsOf("jsonid").map((flag) => flag.split(" ")[0]);

  // A start can be lost only to a later flag, so the others are tried through the shortest.
  const spellings = RELEASES.flatMap((release) => {
    const known = released("abbreviations.jsonl", [release]);
    const added = today.filter((flag) => !known.some((each) => each.flag === flag));
    return known.map(({ flag, starts }) => {
      const contested = starts.filter((start) => added.some((other) => other.startsWith(start)));
      return { flag, tried: [flag, ...starts.slice(0, 1), ...contested] };
    });
  });

  test.each([...new Set(spellings.map(({ flag }) => flag))])(
    "takes %s and its abbreviations",
    (flag) => {
      const [line, ...outcome] = JSONID.find(([each]) => each.split(" ")[0] === flag);
      const tried = spellings.flatMap((each) => (each.flag === flag ? each.tried : []));
      for (const written of new Set(tried)) {
        expectOutcome(`jsonid ${line.replace(flag, written)}`, ...outcome);
      }
    },
  );

  test("takes --strict for --strict-layout when it compiles", () => {
    const folder = folderWith(FILES);
    const compiled = (flags) => run(`jsonid --pronom --no-builtin -o - ${flags}`, folder).stdout;
    const strict = compiled("--registry kiln.yaml --strict");
    expect(strict).toBe(compiled("--registry strict.yaml"));
    expect(strict).not.toBe(compiled("--registry kiln.yaml"));
  });
});

test.each([
  ["jsonid", "kiln.json", /ref=jrid:JSON/],
  ["json2pronom", "kiln.yaml", /<FFSignatureFile/],
])("no new word of %s shadows a path", (command, file, output) => {
  const listed = helpOf(command).split("\nCommands:\n")[1].split("\n\n")[0];
  const words = [...listed.matchAll(/^ {2}([\w-]+)/gm)].map(([, word]) => word);
  const known = released("commands.jsonl").map((each) => each.command);
  for (const word of ["help", ...words].filter((each) => !known.includes(`${command} ${each}`))) {
    expect(run(`${command} ${word}`, folderWith({ [word]: FILES[file] })).stdout, word).toMatch(
      output,
    );
  }
});

test.each([
  [`jsonid --pronom ${OWN_UTF8}`, "jsonid_pronom.xml"],
  ["json2pronom kiln.yaml -o out.xml", "out.xml"],
  ["json2pronom infer kiln.json -o out.yaml", "out.yaml"],
  ["json2pronom samples kiln.yaml -o out", "out/reject"],
  ["json2pronom workbench -o out.html", "out.html"],
  ["jsonid --report out.html kiln.json", "out.html"],
  ["jsonid --enrich sf.csv -o out.csv", "out.csv"],
])("%s writes %s", (line, path) => {
  const folder = folderWith(FILES);
  expect(run(line, folder).status).toBe(0);
  expect(existsSync(join(folder, path))).toBe(true);
});

test("the workbench looks for a draft where the releases kept it", () => {
  const folder = folderWith();
  run("json2pronom workbench -o out.html", folder);
  expect(readFileSync(join(folder, "out.html"), "utf8").includes('"json2pronom.draft"')).toBe(true);
});

const shapesToday = {};

test.each(released("outputs.jsonl"))(
  "$output keeps its fields of $release first",
  ({ output, shape }) => {
    shapesToday[output] ??= OUTPUTS[output](folderWith(FILES));
    const today = shapesToday[output];
    for (const [place, fields] of Object.entries(shape)) {
      const untyped = (field, at) => (fields[at].includes(":") ? field : field.split(":")[0]);
      expect(today[place]?.slice(0, fields.length).map(untyped), place).toEqual(fields);
    }
  },
);
