/** The `ts` blocks of the manual and of the doc comments. */
import { readdirSync, readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/lib/files';
import { libraries } from '../../scripts/lib/packages';

const filesIn = (folder, pattern) =>
  readdirSync(fromRoot(folder), { recursive: true })
    .filter((path) => pattern.test(path))
    .map((path) => `${folder}/${path}`);

export function examplesIn(file) {
  const text = readFileSync(fromRoot(file), 'utf8');
  const blocks = (file.endsWith('.md') ? text : text.replace(/^ *\* ?/gm, '')).matchAll(
    /^```ts\n([\s\S]*?)^```/gm,
  );
  return [...blocks].map(([, code]) => code);
}

export const filesWithExamples = [
  'README.md',
  ...filesIn('docs', /\.md$/),
  ...libraries.flatMap((name) => [`packages/${name}/README.md`, ...filesIn(`packages/${name}/src`, /\.ts$/)]),
].filter((file) => examplesIn(file).length > 0);

/** Standard names give a zero whichever sign their arithmetic does, and their examples leave it out. */
const unsigned = `((x) => typeof x === 'number' ? x + 0 : ArrayBuffer.isView(x) ? x.map((y) => y + 0) : x)`;

/** Blocks that get packages from `await load(name)`, and give each `x; // => y` to `check(x, y)`. */
export function checkedExamplesIn(file) {
  const got = file.includes('/generated/') ? `${unsigned}($1)` : '$1';
  return examplesIn(file).map((code) => {
    const checked = code
      .replace(/^import type .*$/gm, '')
      .replace(/^import ('.*');/gm, 'await load($1);')
      .replace(/^import (\{.*\}) from ('.*');/gm, 'const $1 = await load($2);')
      .replace(/^(.*); \/\/ => (.*)$/gm, `check(${got}, $2);`);
    return `{\n${checked}}`;
  });
}
