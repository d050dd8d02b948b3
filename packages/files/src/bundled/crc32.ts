/** yazl gets this in place of buffer-crc32, whose loop is in JavaScript. */
export { crc32 as unsigned } from 'node:zlib';
