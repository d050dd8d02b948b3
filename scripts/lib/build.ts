import { generate } from '../../spec/generate';
import { buildHarness } from './harness';
import { buildNative } from './native';
import { buildPackages } from './packages';
import { buildSdk } from './sdk';
import { buildSource } from './source';
import { buildUmbrella } from './umbrella';

export function build(): void {
  generate();
  buildNative();
  if (process.platform === 'linux') buildSdk();
  buildSource();
  buildPackages();
  buildHarness();
  buildUmbrella();
}
