import { isMostlyUtf8, utf16Of } from '../../helpers/encodings.ts';

/** Turns a file's chunks into text, however it was saved. A character may lie across two chunks. */
export class Decoder {
  #held = new Uint8Array();
  #isChosen = false;
  /** Set once the file has shown itself not to be UTF-8. */
  #other: TextDecoder | undefined;
  readonly #utf8 = new TextDecoder();

  write(chunk: Uint8Array): string {
    const bytes = this.#held.length > 0 ? joined(this.#held, chunk) : chunk;
    const whole = this.#wholeCharactersIn(bytes);
    this.#held = Uint8Array.from(bytes.subarray(whole));
    return this.#decode(bytes.subarray(0, whole));
  }

  end(): string {
    return this.#decode(this.#held);
  }

  #wholeCharactersIn(bytes: Uint8Array): number {
    if (!this.#isChosen) {
      if (bytes.length < 2) return 0;
      const wide = utf16Of(bytes);
      if (wide) this.#other = new TextDecoder(wide);
      this.#isChosen = true;
    }
    if (this.#other) return bytes.length;
    // The decoder's own streaming mode is several times slower, so a last character that may go on is held back.
    for (let index = bytes.length - 1; index >= Math.max(0, bytes.length - 3); index--) {
      const byte = bytes[index] ?? 0;
      if (byte >= 0xc0) return index;
      if (byte < 0x80) break;
    }
    return bytes.length;
  }

  #decode(bytes: Uint8Array): string {
    if (!this.#other) {
      const text = this.#utf8.decode(bytes);
      if (!text.includes('\uFFFD') || isMostlyUtf8(text)) return text;
      this.#other = new TextDecoder('windows-1252');
    }
    return this.#other.decode(bytes, { stream: true });
  }
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}
