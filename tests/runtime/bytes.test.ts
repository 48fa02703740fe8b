import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { encodeText } from "../../src/encodings/utf.ts";
import { readDocument } from "../../src/runtime/document.ts";
import { createIdentifier } from "../../src/runtime/identifier.ts";
import { identify, inChunks, KILN_ENTRY, registryOf } from "./support.ts";

const KILN_JSON = '{"kiln":1,"cone":6}\n';
const ids = ["local/kiln"];
const identifySource = createIdentifier(registryOf([KILN_ENTRY]), {}).identify;
const warned = (text) => ({ syntax: undefined, warnings: [expect.stringContaining(text)] });

describe("charsets", () => {
  const inEachSyntax = (word) => ({
    json: `{"kiln":"${word}","cone":6}`,
    jsonl: `{"kiln":"${word}","cone":6}\n{}`,
    yaml: `kiln: ${word}\ncone: 6\n`,
    toml: `kiln = "${word}"\ncone = 6\n`,
  });

  function expectRead(word, encode, charset, warnings = []) {
    for (const [syntax, text] of Object.entries(inEachSyntax(word))) {
      const bytes = encode(text);
      expect(identify(bytes)).toMatchObject({ syntax, charset, ids, warnings });
      expect(identifySource(inChunks(bytes, 3))).toMatchObject({ syntax, charset });
      expect(readDocument(bytes).text).toBe(text);
    }
  }

  test.each([
    ["UTF-8", false, "UTF-8"],
    ["UTF-8", true, "UTF-8"],
    ["UTF-16LE", false, "UTF-16"],
    ["UTF-16LE", true, "UTF-16"],
    ["UTF-16BE", false, "UTF-16BE"],
    ["UTF-16BE", true, "UTF-16"],
    ["UTF-32LE", false, "UTF-32"],
    ["UTF-32LE", true, "UTF-32"],
    ["UTF-32BE", false, "UTF-32BE"],
    ["UTF-32BE", true, "UTF-32"],
  ])("%s with mark %s is %s", (encoding, withBom, charset) => {
    expectRead("窯、😀", (text) => encodeText(text, encoding, withBom), charset);
  });

  // The second byte of 表 and of 功 is a backslash.
  test.each([
    ["SHIFT-JIS", "日本語の表"],
    ["BIG5", "中文字"],
    ["BIG5", "成功"],
    ["BIG5", "中文"],
    ["BIG5", "文化"],
    ["EUC-JP", "はい"],
    ["EUC-JP", "さくら"],
    ["SHIFT-JIS", "メールサービスのテストです"],
    ["GB18030", "北京".repeat(20)],
    ["WINDOWS-1252", "20°C ".repeat(20).trim()],
    ["WINDOWS-1252", "café"],
    ["WINDOWS-1252", "São João — 5€"],
    ["WINDOWS-1250", "Příliš žluťoučký kůň"],
    ["WINDOWS-1251", "Москва"],
    ["GB18030", "档案馆的目录"],
    ["EUC-KR", "기록원"],
    ["EUC-JP", "公文書館の目録"],
  ])("%s is found in %s, and called a guess", (charset, word) => {
    expectRead(word, (text) => iconv.encode(text, charset), charset, [
      `not UTF-8, and ${charset} is only a guess`,
    ]);
  });

  test("UTF-8 with a bad byte is not taken for a code page", () => {
    const bytes = Buffer.from('{"kiln":"Müller Straße, Köln?"}');
    bytes[bytes.indexOf("?")] = 0xe9;
    expect(identify(bytes)).toMatchObject(warned("not UTF-8 at line 1"));
  });
});

describe("other files", () => {
  test.each([
    ["inode/x-empty", []],
    ["application/octet-stream", [0x89, 0x00, 0xff, 0x01]],
    ["application/octet-stream", [0x00, 0x00, 0x00, 0x18, 0x66, 0x74, 0x79, 0x70]],
    ["application/octet-stream", [0x4d, 0x00, 0x01, 0x02, 0x00, 0x00]],
    ["application/octet-stream", [0x22, 0xff, 0x01]],
    ["text/plain", [...encodeText("窯、", "UTF-16LE", true)]],
    ["text/plain", [...Buffer.from("BZh9 is no archive")]],
    ["application/gzip", [...gzipSync("just words")]],
  ])("%s, case %#", (mime, bytes) => {
    expect(identify(Uint8Array.from(bytes))).toMatchObject({ mime, matches: [], warnings: [] });
  });

  test("a huge binary file is rejected from its first bytes", () => {
    const chunk = new Uint8Array(65536);
    chunk.set([0x89, 0x00, 0xff, 0x01]);
    const { mime } = identifySource(function* () {
      yield chunk;
      throw new Error("read too far");
    });
    expect(mime).toBe("application/octet-stream");
  });
});

describe("compression", () => {
  const bzip2 = (base64) => Buffer.from(base64, "base64");
  const KILN_BZIP2 = bzip2(
    "QlpoOTFBWSZTWVx62NsAAAlZgAAQEAQhEAotgAogADFMAAFNGQ0enqgpg3NuX0sKgo+LuSKcKEguPWxtgA==",
  );
  /** `[`, 80 MiB of spaces, `]`. */
  const SPACES_BZIP2 = bzip2(
    "QlpoOTFBWSZTWYQoeocFfjgSAMAAAAgACCAAUGYE1I3EVAS6kkgqrahUBLzFBWSZTWaejGfYBIvbSAKAAQAAAAgAIIABQZpoJqk9TqykEqVvEIqRNykEqV8XckU4UJCv8+z5",
  );

  describe.each([
    ["gzip", gzipSync(KILN_JSON)],
    ["x-bzip2", KILN_BZIP2],
  ])("%s", (suffix, bytes) => {
    test("adds a suffix to the syntax", () => {
      expect(identify(bytes)).toMatchObject({ mime: `application/json+${suffix}`, ids });
      expect(readDocument(bytes).text).toBe(KILN_JSON);
    });

    test("reads every member, wherever chunks end", () => {
      for (const size of [1, 7, bytes.length, 1000]) {
        const { mime } = identifySource(inChunks(Buffer.concat([bytes, bytes]), size));
        expect(mime).toBe(`application/jsonl+${suffix}`);
      }
    });

    test("warns of a cut or a wrong checksum", () => {
      expect(identify(bytes.subarray(0, -3)).warnings).toEqual([
        expect.stringContaining("cut short"),
      ]);
      const damaged = Buffer.from(bytes);
      damaged[damaged.length - 3] ^= 0xff;
      expect(identify(damaged)).toMatchObject({
        mime: `application/${suffix}`,
        ...warned("damaged"),
      });
    });

    test("is left closed without JSON Lines", () => {
      expect(identify(bytes, { syntaxes: ["json"] }).mime).toBe(`application/${suffix}`);
    });
  });

  test("YAML that is longer than what is remembered is decompressed again", () => {
    const yaml = `kiln: 1\n${"# filler\n".repeat(300_000)}cone: 6\n`;
    expect(identify(gzipSync(yaml))).toMatchObject({ mime: "application/yaml+gzip", ids });
  });

  test("a bomb stops at the ratio, which can be raised", () => {
    expect(identify(SPACES_BZIP2)).toMatchObject(warned("--max-ratio"));
    const bomb = gzipSync(`[${" ".repeat(70 * 2 ** 20)}]`);
    expect(identify(bomb)).toMatchObject(warned("--max-ratio"));
    expect(identify(bomb, { limits: { maxRatio: 2000 } }).syntax).toBe("json");
  });
});

describe("limits", () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);

  test.each([
    ["json", (depth) => `{"kiln":${nested(depth - 1)}}`],
    ["yaml", (depth) => `kiln: ${nested(depth - 1)}`],
    ["toml", (depth) => `kiln = ${nested(depth - 1)}`],
    ["toml", (depth) => `${"a.".repeat(depth - 1)}b = 1`],
  ])("%s may nest 1,000 deep, case %#", (syntax, textOf) => {
    expect(identify(textOf(1000)).syntax).toBe(syntax);
    expect(readDocument(Buffer.from(textOf(1000))).syntax).toBe(syntax);
    expect(identify(textOf(1001))).toMatchObject(warned("--max-depth"));
    expect(identify(textOf(15_000))).toMatchObject(warned("--max-depth"));
    expect(identify(textOf(1001), { limits: { maxDepth: 1001 } }).syntax).toBe(syntax);
  });

  test("a limit raised past the stack still gives a warning", () => {
    const limits = { maxDepth: 1e6 };
    expect(identify(`a: ${nested(100_000)}`, { limits })).toMatchObject(
      warned("too large or deep"),
    );
  });

  test("YAML aliases may neither explode nor loop", () => {
    const levels = Array.from(
      { length: 12 },
      (_, n) => `k${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`,
    );
    expect(identify(["k0: &a0 x", ...levels].join("\n"))).toMatchObject(warned("--max-aliases"));
    expect(identify("a: &a [*a]")).toMatchObject(warned("within its own anchor"));
  });

  test("a tested string past the size is judged by its start, wherever the cut falls", () => {
    const rules = ["STARTSWITH", "ENDSWITH"].map((op) => ({
      id: op,
      markers: [{ KEY: "a", [op]: "x" }],
    }));
    const options = { limits: { maxSize: 1 } };
    const identifyLong = createIdentifier(registryOf(rules), options).identify;
    for (let shift = 1; shift <= 11; shift++) {
      const text = `{"a":"${"x".repeat(shift)}${"\\u00e9\\\\éx".repeat(150_000)}y"}`;
      const { matches, findings } = identifyLong(inChunks(Buffer.from(text), 65536));
      expect(matches.map(({ entry }) => entry.id)).toEqual(["STARTSWITH"]);
      expect(findings).toMatchObject([{ code: "long-value" }]);
    }
  });

  test("size limits YAML and TOML, but neither JSON nor text that is plainly something else", () => {
    const options = { limits: { maxSize: 1 } };
    const long = (line) => line.repeat(150_000);
    expect(identify(long("- key: 1\n"), options)).toMatchObject(warned("--max-size"));
    expect(identify(long("[[item]]\n"), options)).toMatchObject(warned("--max-size"));
    expect(identify(long("INFO: one: two\n"), options).warnings).toEqual([]);
    expect(identify(`{"kiln":"${long("12345678")}","cone":6}`, options).ids).toEqual(ids);
  });
});
