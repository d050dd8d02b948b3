import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { variants } from '../support/lapack';

test('the manual lists exactly the LAPACK routines that are ours', () => {
  const [table] = readFileSync(fromRoot('docs/lapack.md'), 'utf8').match(/^\| family[\s\S]*?\n\n/m);
  const listed = [...table.matchAll(/`(\w+)`/g)].map(([, name]) => name);
  const ours = variants.map(({ name, routine }) => (typeof routine.types === 'string' ? routine.name : name));
  expect(listed.toSorted()).toEqual([...new Set(ours)].toSorted());
});
