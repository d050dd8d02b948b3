import { generate } from '../../spec/generate';
import { buildHarness } from './harness';
import { buildNative } from './native';
import { buildPackages } from './packages';
import { buildSdk } from './sdk';
import { buildUmbrella } from './umbrella';

export function build(): void {
  generate();
  buildNative();
  buildSdk();
  buildPackages();
  buildHarness();
  buildUmbrella();
}
