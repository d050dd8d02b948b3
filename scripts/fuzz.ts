/** `npm run fuzz`: each parser for ten minutes or `FUZZ_SECONDS`, under ASan and UBSan. */
import { build } from './lib/build';
import { testSanitizedAddon } from './lib/sanitized';

const filters = process.argv.slice(2).map((name) => `test/fuzz/${name}`);
build();
testSanitizedAddon(filters.length > 0 ? filters : ['test/fuzz/'], {
  FUZZ_SECONDS: process.env.FUZZ_SECONDS ?? '600',
});
