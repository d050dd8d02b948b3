/** How long each package takes to load in a new process, with the addon and @aocl/core. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from './statistics';

const rounds = 21;
const cwd = fileURLToPath(new URL('..', import.meta.url));

function milliseconds(type: 'module' | 'commonjs', name: string): number {
  const load = type === 'module' ? 'await import' : 'require';
  const source = `const start = performance.now(); ${load}('@aocl/${name}'); console.log(performance.now() - start);`;
  return Number(execFileSync(process.execPath, [`--input-type=${type}`, '-e', source], { cwd }));
}

console.log(`Median of ${rounds}, in ms\n${'import'.padStart(18)}${'require'.padStart(9)}`);
for (const name of ['core', 'blis', 'flame', 'fftw', 'libm', 'scalapack', 'rng', 'secrng']) {
  const times = (['module', 'commonjs'] as const).map((type) =>
    median(Array.from({ length: rounds }, () => milliseconds(type, name))),
  );
  console.log(name.padEnd(9) + times.map((time) => time.toFixed(1).padStart(9)).join(''));
}
