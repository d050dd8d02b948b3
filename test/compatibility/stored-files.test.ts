/** The files in stored/ are as commit ca96162 wrote them. They never change, and every release opens them whole. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { configure, cpu } from '@aocl/core';
import { exportWisdom, forgetWisdom, importWisdom, planDft, planDftR2c } from '@aocl/fftw';
import { createGenerator } from '@aocl/rng';
import { expect, onTestFinished, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';
import { output, scratchFolder } from '../support/processes';

const folder = scratchFolder();
const pathOf = (name) => fromRoot(`test/compatibility/stored/${name}`);
const read = (name) => readFileSync(pathOf(name), 'utf8');

test('FFT wisdom of version 1', () => {
  const recipesIn = (text) => text.trim().split('\n').slice(1, -1).sort();
  forgetWisdom();
  importWisdom(read('wisdom-1.txt'));
  expect(recipesIn(exportWisdom())).toEqual(recipesIn(read('wisdom-1.txt')));
  configure({ target: 'portable' });
  const plan = planDft(262, { rigor: 'measure', wisdomOnly: true });
  expect(plan.description).toContain('bluestein 1 576');
  const flat = plan.execute(new Float64Array(524).fill(1, 0, 1));
  expect([...flat]).toEqual([...flat].map((_, i) => expect.closeTo(1 - (i % 2), 13)));
  // The file has the complex line of this prime, and not the shorter one that real data needs.
  const real = planDftR2c(257, { rigor: 'measure', wisdomOnly: true });
  const half = real.execute(new Float64Array(257).fill(1, 0, 1));
  expect([...half]).toEqual(Array.from({ length: 258 }, (_, i) => expect.closeTo(1 - (i % 2), 13)));
});

// packages/rng/test/pinned.json has a state of each base generator too.
test('a generator state of version 1, with an output of raw waiting', () => {
  const generator = createGenerator({ state: JSON.parse(read('generator-state-1.json')) });
  expect([...generator.raw(1), ...generator.normal(2)]).toEqual([
    3322520921n,
    -0.910965096652165,
    -0.2609534822294422,
  ]);
});

test('a tuning file of version 1', () => {
  onTestFinished(() => void configure({ tuning: null }));
  // It opens only on its own kind of CPU, so those values become this one's.
  const { vendor, family, model, caches } = cpu();
  const text = Object.entries({ vendor, family, model, ...caches }).reduce(
    (before, [key, value]) => before.replace(new RegExp(`(?<="${key}": )[^,\n]+`), JSON.stringify(value)),
    read('tuning-1.json'),
  );
  const tuning = join(folder, 'tuning.json');
  writeFileSync(tuning, text);
  const { blockSizes } = JSON.parse(text);
  expect(configure({ target: 'portable', tuning })).toMatchObject({ tuning, blockSizes });
});

test('a saved benchmark run of version 1', () => {
  const report = (...flags) =>
    output('dist/cli/dist/index.js', ['bench', '--from', pathOf('bench-run-1.json'), ...flags]);
  expect(JSON.parse(report('--json'))).toMatchObject(JSON.parse(read('bench-run-1.json')));
  expect(report()).toMatch(/^dgemm NN 8 from C +1 +2\.02 /m);
});
