import { decodeText, type Encoding, type Tolerance } from "../../encodings/charset.ts";
import { type ByteSource, firstBytes } from "../../encodings/chunks.ts";
import { isBinary, OPENING_SIZE, type Opening, openingOf } from "./opening.ts";

/** Bytes that are taken to be in an encoding. Each view of them is made once, when first used. */
export class EncodedText {
  /** Without a byte order mark. */
  readonly body: ByteSource;
  readonly encoding: Encoding;
  private readonly tolerance: Tolerance;
  private readonly views: {
    opening?: Opening;
    isBinary?: boolean;
    whole?: string;
  } = {};

  constructor(body: ByteSource, encoding: Encoding, tolerance: Tolerance = "none") {
    this.body = body;
    this.encoding = encoding;
    this.tolerance = tolerance;
  }

  /** The bytes of the opening. They are valid until the body is read again. */
  private get head(): Uint8Array {
    return firstBytes(this.body, OPENING_SIZE);
  }

  get opening(): Opening {
    this.views.opening ??= openingOf(this.head, this.encoding);
    return this.views.opening;
  }

  get isBinary(): boolean {
    this.views.isBinary ??= isBinary(this.head, this.encoding);
    return this.views.isBinary;
  }

  /** @throws EncodingError */
  get whole(): string {
    this.views.whole ??= decodeText(this.body, this.encoding, this.tolerance);
    return this.views.whole;
  }
}
