import { expect, test } from 'vitest';
import { blisSources, flameSources } from '../../spec/emit/families';
import { blisFamilies } from '../../spec/routines/blis';
import { flameFamilies } from '../../spec/routines/flame';

test.each([
  ['blis', blisSources, blisFamilies, 'level2'],
  ['flame', flameSources, flameFamilies, 'banded'],
])('a change to a row of %s reaches no file of another family', (library, sourcesOf, families, family) => {
  const before = sourcesOf(families);
  const [first, ...rest] = families[family];
  const after = sourcesOf({ ...families, [family]: [{ ...first, name: 'renamed' }, ...rest] });
  const changed = Object.keys(after).filter((path) => after[path] !== before[path]);
  const includers = Object.keys(after).filter((path) => after[path].includes(`/${family}_calls.hpp"`));
  expect(includers).not.toEqual([]);
  expect(changed).toEqual(Object.keys(after).filter((path) => path.includes(`${library}/${family}_`)));
  expect(changed).toEqual(expect.arrayContaining(includers));
  // A public header declares every row.
  expect(Object.values(after).join('\n')).not.toMatch(/#include "(generated\/include\/)?\w+\.h"/);
});
