// Small writers of archives, so that the unit tests need only Node.
import { deflateRawSync, gzipSync } from "node:zlib";

type Content = string | Uint8Array;

export interface ZipOptions {
  stored?: boolean;
  zip64?: boolean;
  /** Sizes follow the data, as when writing to a pipe. */
  streamed?: boolean;
  flags?: number;
  method?: number;
  extra?: Buffer;
}

export function little(width: number, ...numbers: number[]) {
  return Buffer.concat(
    numbers.map((number) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(number));
      return bytes.subarray(0, width);
    }),
  );
}

export const join = (...parts: Content[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));

export const crcOf = (content: Content) => gzipSync(content, { level: 0 }).subarray(-8, -4);

export function zipOf(members: [Content, Content, ZipOptions?][], shared: ZipOptions = {}) {
  const locals: Buffer[] = [];
  const centrals: Buffer[] = [];
  let offset = 0;
  for (const [path, content, own] of members) {
    const { stored, zip64, streamed, flags = 0, method, extra = "" } = { ...shared, ...own };
    const [name, plain] = [join(path), join(content)];
    const packed = stored ? plain : deflateRawSync(plain);
    const sizes = join(crcOf(plain), little(4, packed.length, plain.length));
    const stated = zip64 ? join(crcOf(plain), Buffer.alloc(8, 0xff)) : sizes;
    const wide = zip64
      ? join(little(2, 1, 24), little(8, plain.length, packed.length, offset))
      : "";
    const extras = join(wide, extra);
    const start = little(2, 20, flags | (streamed ? 8 : 0), method ?? (stored ? 0 : 8), 0, 0x5021);
    const lengths = little(2, name.length, extras.length);
    const local = streamed
      ? join(
          "PK\x03\x04",
          start,
          Buffer.alloc(12),
          lengths,
          name,
          extras,
          packed,
          "PK\x07\x08",
          sizes,
        )
      : join("PK\x03\x04", start, stated, lengths, name, extras, packed);
    const place = join(Buffer.alloc(10), little(4, zip64 ? 0xffffffff : offset));
    centrals.push(join("PK\x01\x02\x14\x00", start, stated, lengths, place, name, extras));
    locals.push(local);
    offset += local.length;
  }
  const directory = Buffer.concat(centrals);
  const count = members.length;
  const end = shared.zip64
    ? join(
        ...["PK\x06\x06", little(8, 44), little(4, 45, 0, 0)],
        ...[little(8, count, count, directory.length, offset)],
        ...["PK\x06\x07", little(4, 0), little(8, offset + directory.length), little(4, 1)],
        ...["PK\x05\x06", little(4, 0), Buffer.alloc(12, 0xff)],
      )
    : join("PK\x05\x06", little(2, 0, 0, count, count), little(4, directory.length, offset));
  return Buffer.concat([...locals, directory, end, little(2, 0)]);
}

/** One header and its data. `tarOf` joins them. */
export function tarEntry(name: Content, content: Content, type = "0") {
  const data = join(content);
  const header = Buffer.alloc(512);
  join(name).copy(header, 0, 0, 100);
  // PRONOM knows a tar file only if it has a mode, an owner and a group.
  header.write(["0000644", "0000000", "0000000"].join("\0"), 100);
  header.write(`${data.length.toString(8).padStart(11, "0")} 13603204400 `, 124);
  header.write(`        ${type}`, 148);
  header.write("ustar\x0000", 257);
  const sum = header.reduce((total, byte) => total + byte);
  header.write(`${sum.toString(8).padStart(6, "0")}\0`, 148);
  return join(header, data, Buffer.alloc(-data.length & 511));
}

export function tarOf(members: [Content, Content, string?][]) {
  return Buffer.concat([...members.map((member) => tarEntry(...member)), Buffer.alloc(1024)]);
}

export function warcRecord(uri: string, block: Content, fields: Record<string, string> = {}) {
  const all = {
    "WARC-Type": "response",
    "WARC-Target-URI": uri,
    "WARC-Date": "2020-01-02T03:04:05Z",
    "Content-Type": "application/http; msgtype=response",
    "Content-Length": join(block).length,
    ...fields,
  };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return join("WARC/1.1\r\n", ...lines, "\r\n", block, "\r\n\r\n");
}

export const arcRecord = (uri: string, block: Content, more = "") =>
  join(`${uri} 192.0.2.1 20200102030405 text/plain ${more}${join(block).length}\n`, block, "\n");

export const ARC_START = arcRecord(
  "filedesc://x.arc",
  "1 0 Test\nURL IP-address Archive-date Content-type Archive-length\n",
);

export const response = (body: Content, ...headers: string[]) =>
  join("HTTP/1.1 200 OK\r\n", ...headers.map((line) => `${line}\r\n`), "\r\n", body);
