import { generate } from '../../spec/generate';
import { buildNative } from './native';
import { buildPackages } from './packages';
import { buildUmbrella } from './umbrella';

export function build(): void {
  generate();
  buildNative();
  buildPackages();
  buildUmbrella();
}
