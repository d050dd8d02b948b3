/** `npm test`. Its arguments go to Vitest. */
import { build } from './lib/build';
import { fail, succeeds } from './lib/commands';
import { install } from './lib/debian';
import { buildTargets } from './lib/native';
import { skippedWithout, suiteNeeds } from './lib/suites';

const { suites, notice } = skippedWithout(install(Object.values(suiteNeeds).flat()));
if (notice && process.env.CI === 'true') fail(`${notice}\nWith CI=true, a skipped suite is a failure.`);

build();
const needsMpfr = suites.includes('test/libm-accuracy.test.ts') ? [] : ['libm_accuracy'];
buildTargets('native_tests', ...needsMpfr);

const exclusions = suites.map((suite) => `--exclude=${suite}`);
const passed = succeeds('vitest', ['run', ...exclusions, ...process.argv.slice(2)], { stdio: 'inherit' });
if (notice) console.error(notice);
process.exitCode = passed ? 0 : 1;
