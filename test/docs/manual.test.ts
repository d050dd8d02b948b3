import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { variants } from '../support/lapack';

test('the manual lists exactly the LAPACK routines that are ours', () => {
  const [table] = readFileSync(fromRoot('docs/blas-and-lapack.md'), 'utf8').match(/^\| family[\s\S]*?\n\n/m);
  const listed = [...table.matchAll(/`(\w+)`/g)].map(([, name]) => name);
  const ours = variants.map(({ name, routine }) => (typeof routine.types === 'string' ? routine.name : name));
  expect(listed.toSorted()).toEqual([...new Set(ours)].toSorted());
});

const pages = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(fromRoot('docs')).map((name) => `docs/${name}`),
].filter((path) => path.endsWith('.md'));
const proseOf = (page) => readFileSync(fromRoot(page), 'utf8').replace(/^```[\s\S]*?^```/gm, '');

/** As GitHub makes them from the headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('no link in %s is dead', (page) => {
  const links = [...proseOf(page).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link);
  const dead = links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file === '' ? page : join(dirname(page), file);
    return !existsSync(fromRoot(target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(dead).toEqual([]);
});

test('the README lists every page', () => {
  const unlisted = pages.filter(
    (page) => page !== 'README.md' && !proseOf('README.md').includes(`](${page})`),
  );
  expect(unlisted).toEqual([]);
});
