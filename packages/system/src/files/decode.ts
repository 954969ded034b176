/**
 * UTF-8 or UTF-16 text that starts with ASCII or a byte-order mark, without that mark. With `fatal`, bytes that are no
 * such text throw a `TypeError`.
 */
export function decodeText(bytes: Uint8Array, fatal = false): string {
  const [first, second] = bytes;
  const encoding = first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding, { fatal }).decode(bytes);
}
