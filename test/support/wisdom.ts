/** Wisdom by the rules of the manual. */
export function signed(...lines) {
  const body = ['aocl-fftw-wisdom 1', ...lines].join('\n');
  const words = body.split(/[ \t\r\n]+/).filter(Boolean);
  let hash = 2166136261;
  for (const byte of Buffer.from(`${words.join(' ')} `)) hash = Math.imul(hash ^ byte, 16777619) >>> 0;
  return `${body}\nend ${hash}\n`;
}
