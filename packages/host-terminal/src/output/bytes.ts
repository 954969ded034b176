const INITIAL_SIZE = 16 * 1024;

/** A frame's output. Building it as bytes spares a large string and its encoding each frame. */
export class Bytes {
  length = 0;
  private buffer = Buffer.allocUnsafeSlow(INITIAL_SIZE);

  ascii(text: string): void {
    const buffer = this.reserve(text.length);
    for (let index = 0; index < text.length; index++) buffer[this.length++] = text.charCodeAt(index);
  }

  text(text: string): void {
    this.length += this.reserve(text.length * 3).write(text, this.length);
  }

  raw(bytes: Uint8Array): void {
    this.reserve(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  /** A whole number from 0, in decimal, and then one ASCII character. */
  number(value: number, then: number): void {
    const buffer = this.reserve(12);
    if (value > 999) this.ascii(String(Math.floor(value / 1000)));
    if (value > 99) buffer[this.length++] = 48 + (((value / 100) | 0) % 10);
    if (value > 9) buffer[this.length++] = 48 + (((value / 10) | 0) % 10);
    buffer[this.length++] = 48 + (value % 10);
    buffer[this.length++] = then;
  }

  codePoint(point: number): void {
    const buffer = this.reserve(4);
    if (point < 0x80) {
      buffer[this.length++] = point;
      return;
    }
    const more = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    buffer[this.length++] = (0xff80 >> more) | (point >> (6 * more));
    for (let shift = 6 * (more - 1); shift >= 0; shift -= 6) buffer[this.length++] = 0x80 | ((point >> shift) & 63);
  }

  /** Puts ASCII `text` before what was written from `at` on. */
  insert(at: number, text: string): void {
    const buffer = this.reserve(text.length);
    buffer.copyWithin(at + text.length, at, this.length);
    this.length += buffer.write(text, at, "latin1");
  }

  /** Empties it. The result is valid until the next write. */
  take(): Buffer {
    const taken = this.buffer.subarray(0, this.length);
    this.length = 0;
    return taken;
  }

  /** Makes room for `extra` more bytes, and gives the buffer to write them in, from `length` on. */
  reserve(extra: number): Buffer {
    if (this.length + extra > this.buffer.length) {
      const larger = Buffer.allocUnsafeSlow((this.length + extra) * 2);
      this.buffer.copy(larger, 0, 0, this.length);
      this.buffer = larger;
    }
    return this.buffer;
  }
}
