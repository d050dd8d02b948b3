import { generate } from './generate';
import { buildHarness } from './harness';
import { buildNative, buildTargets, nativeSources } from './native';
import { buildPackages, packages } from './packages';
import { buildSdk } from './sdk';
import { buildSource } from './source';
import { ifOutdated } from './steps';
import { buildUmbrella } from './umbrella';

export function build(): void {
  const addon = 'packages/core/prebuilds';
  const sdk = ['packages/sdk/include', 'packages/sdk/lib'];
  const source = 'packages/core/source';
  const harness = ['bench/dist', 'bench/prebuilds'];
  const bundles = packages.map((name) => `packages/${name}/dist`);

  generate();
  ifOutdated({ name: 'native', reads: nativeSources, writes: [addon, 'build/lib'] }, buildNative);
  if (process.platform === 'linux')
    ifOutdated({ name: 'sdk', reads: [...nativeSources, 'build/lib'], writes: sdk }, buildSdk);
  ifOutdated({ name: 'source', reads: nativeSources, writes: [source] }, buildSource);
  buildPackages();
  const benchSources = ['bench/src', 'examples/jobs', 'spec', 'build/lib/bench.node'];
  ifOutdated({ name: 'harness', reads: benchSources, writes: harness }, buildHarness);
  const everything = [addon, ...sdk, source, ...harness, ...bundles];
  ifOutdated({ name: 'umbrella', reads: everything, writes: ['dist'] }, buildUmbrella);
}

export function buildTestProgram(name: 'native_tests' | 'libm_accuracy'): void {
  ifOutdated({ name, reads: nativeSources, writes: [`build/bin/${name}`] }, () => buildTargets(name));
}
