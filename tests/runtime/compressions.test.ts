import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { NODE } from "../../src/cli/platform.ts";
import { ContentError } from "../../src/runtime/findings.ts";
import { EVERYTHING } from "../../src/runtime/match/selection.ts";
import { settingsOf } from "../../src/runtime/settings.ts";
import { compressionOf, unwrap } from "../../src/runtime/unwrap/compressions.ts";
import { join, little } from "./archive/make.ts";
import { identify, inChunks } from "./support.ts";

const firings = Array.from({ length: 40 }, (_, at) => ({
  cone: (at * at) % 13,
  glaze: "celadon".slice(at % 5),
}));
const TEXT = JSON.stringify({ kiln: 1, firings });

/** TEXT, as the xz, zstd and lz4 commands wrote it. */
const WRITTEN = {
  xz: "/Td6WFoAAATm1rRGAgAhARAAAACocI6G4ARZAKZdAD2IiWbUDOIz3PyMaKx9pjjI84jy67vFo+oK226uD7nfT8QHDVzcMND8N0j37qcwZci8truyzcO+yA873gA4OE5Efl/LyvDENBL3NP7F7nY3ZM5i5uhBoKmaw1Ul2Ez1QpQ3xx0V3nhIqauECv8S+SyYGz9IUjpw4V45hSPij8Wk28eC1wTuOnmFglOwunHnTI8JSfeuhRSWgH5MCqAAffBCkdyyAAAAAAAv7py1M0Yz8QABwgHaCAAAl0rv5bHEZ/sCAAAAAARZWg==",
  "xz with CRC-32":
    "/Td6WFoAAAFpIt42AgAhARAAAACocI6G4AK7AIBdAD2IiWbUDOIz3PyMaKx9pjjI84jy67vFo+oK226uD7nfT8QHDVzcMND8N0j37qcwZci8truyzcO+yA873gA4OE5Efl/LyvDENBL3NP7F7nY3ZM5i5uhBoKmaw1Ul2Ez1QpQ3xx0V3nhIqauECv8S+SyYGz9IUjpw4V45hSIl8JMAAClcFfoCACEBEAAAAKhwjobgAZ0AVl0ANwiLou9WRDwS1EuvHYacnfalmnrWSnJ6rJ2lC4nv9pNGseNhWyl6SMxkrdtnlSjpP75+hcElv6kMdRdS7PIE/ETcjRg3qoKIFfDADNmx0vfXlj1UyAAAAAClf7zFAAKYAbwFbp4DAAAACheie5vjUUADAAAAAAFZWg==",
  "xz with SHA-256":
    "/Td6WFoAAArh+wyhAgAhAQwAAACPmEGc4ARZALYTAD2IzqwWvs4kHLs8En+fEeczxl3pAX4eBWyRm6+M7tlfX06WziQQ4o9fXOLd9RYAN2ebts8TE7VB+GUJrDMjVjRRRyPhA4usNoibCRKFvDILRdNm9AuekiqLVb6jckQpydsupq7e9gfrRDHeygLPR9Z4ym39uV3/1789iYWJmvJuhRB7Oy1SFJNk0VXUHuDfcxYGZOCQzGnV5wTx2xMqTPvxazgl6oNn7go/sjW+sJ41Qe19F3MAAAAAzY94aJ4BDMiy0nlV2xWkDv7/RZzyr1au2YWgVlDAD9cAAeoB2ggAAMzNEA626d8cAgAAAAAKWVo=",
  zstd: "KLUv/QRY7QUA8gQRFpClOsDlVtHwvX23+dldD76kGeTrH5RRiN6n8iTL+U05zxtCXo75iN6nkFvJ6hVAjnmkeu1LhoEawLYVbfC4el0jDANCqNF2+38HoEJEwwcRnBDQJBMopyDLyZBxpEUEl3pcxYkYB9p/7kokh59llrgUwovbeHwCYwF5QUgsKAQ2AIwXg44gcGQBjXbTTMolFqSFRkMKhTYtOZ1M6BV1EO5A/d5+DxzGltqWxRU7ejMiF8xDTKACgFMF+4BiXg==",
  "zstd --long":
    "KLUv/QSo7QUA8gQRFpClOsDlVtHwvX23+dldD76kGeTrH5RRiN6n8iTL+U05zxtCXo75iN6nkFvJ6hVAjnmkeu1LhoEawLYVbfC4el0jDANCqNF2+38HoEJEwwcRnBDQJBMopyDLyZBxpEUEl3pcxYkYB9p/7kokh59llrgUwovbeHwCYwF5QUgsKAQ2AIwXg44gcGQBjXbTTMolFqSFRkMKhTYtOZ1M6BV1EO5A/d5+DxzGltqWxRU7ejMiF8xDTKACgFMF+4BiXg==",
  mozlz4:
    "bW96THo0MABaBAAA9CN7ImtpbG4iOjEsImZpcmluZ3MiOlt7ImNvbmUiOjAsImdsYXplIjoiY2VsYWRvbiJ9LB0AFjEdAA0cABY0HAAMNwAWORsAC1EAFjMaAAtqABYyGgAPiAAAB6YADYkACB0ADIoACFcAD4sAFQe+AA6KAAf2AA6JAAbDAAyIAAejAAuHAAdjAQoSAQdqAA6HAAekAA2HAAdkAQyHAA8PAQgIRgEKiQAIGgAOigAIUwAPiwAZB8IACxIBB/kAC4kABmABDogAB2IBDYcAB2QBDBIBB20AC4cAB6EACocAB2ABDocADw8BCghKAQyJAAgcAAuKAAhUAA+LABgHwQANEgEH9wANiQAGZgELiAAHYwFwZG9uIn1dfQ==",
};

function unwrapped(bytes, size = bytes.length, options = {}) {
  const source = inChunks(bytes, size);
  const plain = unwrap(source, compressionOf(source), settingsOf(options, EVERYTHING));
  return join(...Array.from(plain(), (chunk) => Buffer.from(chunk))).toString();
}

describe.each(Object.entries(WRITTEN))("%s", (name, base64) => {
  const bytes = Buffer.from(base64, "base64");
  const [compression] = name.split(" ");

  test("is read, in chunks of any size", () => {
    for (const size of [1, 7, bytes.length]) expect(unwrapped(bytes, size)).toBe(TEXT);
    expect(identify(bytes)).toMatchObject({ syntax: "json", compression, warnings: [] });
  });

  test("is never taken for whole when it is cut", () => {
    for (let end = 12; end < bytes.length; end += 3) {
      expect(() => unwrapped(bytes.subarray(0, end))).toThrow(ContentError);
    }
  });

  if (compression === "mozlz4") return;

  test("may follow itself, after zeros too", () => {
    expect(unwrapped(join(bytes, bytes, Buffer.alloc(8), bytes))).toBe(TEXT.repeat(3));
  });

  test("gives no other text for a changed bit", () => {
    for (let at = 8; at < bytes.length; at += 3) {
      const changed = Buffer.from(bytes);
      changed[at] ^= 1 << (at % 8);
      let outcome: unknown;
      try {
        outcome = unwrapped(changed);
      } catch (error) {
        outcome = error instanceof ContentError ? TEXT : error;
      }
      expect(outcome).toBe(TEXT);
    }
  });
});

test("LZ4 that states a huge size is refused", () => {
  const { warnings } = identify(join("mozLz40\0", little(4, 2 ** 31), "\x10a"));
  expect(warnings.join()).toContain("--max-size");
});

test("a zstd bomb stops at the ratio", () => {
  const spaces = join(little(3, ((2 ** 17) << 3) | 2), " ");
  const bomb = join(little(4, 0xfd2fb528), "\0\x38", ...Array(10_000).fill(spaces));
  const source = inChunks(bomb, bomb.length);
  const drain = () => {
    for (const _ of unwrap(source, "zstd", settingsOf({}, EVERYTHING))());
  };
  expect(drain).toThrow("--max-ratio");
});

describe.each([{ platform: NODE }, {}])("gzip after zero padding", (options) => {
  const padded = (last) => join(gzipSync('{"a":1}\n'), Buffer.alloc(16), last, Buffer.alloc(3));

  test("is read wherever the chunks end", () => {
    const bytes = padded(gzipSync('{"a":2}\n'));
    for (let size = 1; size <= bytes.length; size++) {
      expect(unwrapped(bytes, size, options)).toBe('{"a":1}\n{"a":2}\n');
    }
  });

  test("has its damage reported", () => {
    expect(identify(padded(gzipSync('{"a":\n')), options).warnings).toHaveLength(1);
    const wrong = gzipSync('{"a":2}\n');
    wrong[wrong.length - 6] ^= 1;
    expect(identify(padded(wrong), options).warnings.join()).toContain("incorrect data check");
  });
});
