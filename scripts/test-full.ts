/** `npm run test:full`: sets up what the full tier needs, and runs both tiers. Arguments go to Vitest. */
import { build, buildTestProgram } from './lib/build';
import { fail, succeeds } from './lib/commands';
import { installCondaMpis } from './lib/conda';
import { install, skippedWithout } from './lib/debian';
import { fullTier } from './lib/suites';

const { suites, notice } = skippedWithout(install(Object.values(fullTier).flat()));
if (notice && process.env.CI === 'true') fail(`${notice}\nWith CI=true, a skipped suite is a failure.`);

build();
buildTestProgram('native_tests');
if (!suites.includes('test/numerics/libm-accuracy.test.ts')) buildTestProgram('libm_accuracy');
const notices = [notice, installCondaMpis()].filter(Boolean);

const exclusions = suites.map((suite) => `--exclude=${suite}`);
const passed = succeeds('vitest', ['run', ...exclusions, ...process.argv.slice(2)], { stdio: 'inherit' });
for (const each of notices) console.error(each);
process.exitCode = passed ? 0 : 1;
