import { CompileError } from "./compile-error.ts";

/** Sources start with ASCII, so a zero among the first two bytes gives UTF-16 away even with no byte-order mark. */
function encodingOf([first, second]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

/** The text of a UTF-8 or UTF-16 file, without its byte-order mark. Any other encoding is a `CompileError`. */
export function decodeSource(bytes: Uint8Array, filename = "source"): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const start = Math.max(0, text.indexOf("\ufffd"));
    const reason = `This file is not valid ${encoding.toUpperCase()}.`;
    throw new CompileError(filename, text, { start, end: start + 1, reason, remedy: "Save it as UTF-8." });
  }
}

/** Encodes `text` the way that `original` was encoded, byte-order mark included. */
export function encodeLike(original: Uint8Array, text: string): Uint8Array {
  const encoding = encodingOf(original);
  const marked = (original[0] ?? 0) >= 0xfe || (original[0] === 0xef && original[1] === 0xbb);
  const bytes = Buffer.from(marked ? `\ufeff${text}` : text, encoding === "utf-8" ? "utf8" : "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}
