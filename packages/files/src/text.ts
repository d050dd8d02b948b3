import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';

/** UTF-8, or UTF-16 as Windows saves it. Bytes that are no text become U+FFFD, or with `fatal` an error. */
export function decodeText(bytes: Uint8Array, { fatal = false } = {}): string {
  return new TextDecoder(getBOMEncoding(bytes) ?? 'utf-8', { fatal }).decode(bytes);
}
