/** Tuned numbers and targets each have one table. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { targets } from '../../spec/targets';
import { tuned } from '../../spec/tuned';

/** Without comments. */
const sources = readdirSync(fromRoot('native'), { recursive: true })
  .filter((path) => /\.[ch]pp$/.test(path) && !/^(generated|test)\//.test(path))
  .map((path) => ({ path, code: readFileSync(fromRoot('native', path), 'utf8').replace(/\/\/.*/g, '') }));

const scripts = readdirSync(fromRoot('packages/core/src'))
  .filter((name) => name.endsWith('.ts'))
  .map((name) => ({ code: readFileSync(fromRoot('packages/core/src', name), 'utf8') }));

/** The files that name a section, or include a header that does. */
function usersOf(section) {
  const naming = sources.filter(({ code }) => new RegExp(`tuned::${section}\\b`).test(code));
  const including = sources.filter(({ code }) => naming.some(({ path }) => code.includes(`"${path}"`)));
  return [...naming, ...including, ...scripts.filter(({ code }) => code.includes(`${section}.`))];
}

test('each tuned number is used', () => {
  const unused = Object.entries(tuned).flatMap(([section, rows]) => {
    const users = usersOf(section);
    return Object.keys(rows)
      .filter((name) => !users.some(({ code }) => new RegExp(`\\b${name}\\b`).test(code)))
      .map((name) => `${section}::${name}`);
  });
  expect(unused).toEqual([]);
});

test('sizes rise within a row', () => {
  const sizes = Object.values(tuned)
    .flatMap(Object.values)
    .filter((row) => row.above)
    .map((row) => row.above.map(([size]) => size));
  expect(sizes).toEqual(sizes.map((row) => row.toSorted((a, b) => a - b)));
});

test('no panel or leaf has a literal size', () => {
  const literal = /\b(panel_width|leaf_size)\(\d/;
  expect(sources.filter(({ code }) => literal.test(code)).map(({ path }) => path)).toEqual([]);
});

test.each(targets.map(({ name }) => name))('only its own simd file asks for %s by name', (name) => {
  const naming = sources.filter(({ code }) => new RegExp(`::${name}\\b|\\b${name}::`).test(code));
  expect(naming.map(({ path }) => path)).toEqual([`core/simd/${name}.hpp`]);
});
