/** `npm test`: the quick tier, or with a pattern the files of any tier that match. Arguments go to Vitest. */
import { build, buildTestProgram } from './lib/build';
import { run } from './lib/commands';
import { missing } from './lib/debian';

build();
buildTestProgram('native_tests');

const args = process.argv.slice(2);
const hasPattern = args[0]?.startsWith('-') === false;
if (hasPattern && missing(['libmpfr-dev']).length === 0) buildTestProgram('libm_accuracy');
run('vitest', ['run', ...(hasPattern ? [] : ['--project=quick']), ...args], { stdio: 'inherit' });
