/** How long each package takes to load in a new process, with the addon and @aocl/core. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { median } from './statistics';

const rounds = 21;
const folder = fileURLToPath(new URL('../node_modules/.import-time/', import.meta.url));
mkdirSync(folder, { recursive: true });

/** In a file, like a user's program: after `node -e`, the first import would also start Node's loader. */
function milliseconds(type: 'mjs' | 'cjs', name: string): number {
  const load = `${type === 'mjs' ? 'await import' : 'require'}('@aocl/${name}')`;
  const file = `${folder}main.${type}`;
  writeFileSync(
    file,
    `const start = performance.now(); ${load}; const end = performance.now(); console.log(end - start);`,
  );
  return Number(execFileSync(process.execPath, [file]));
}

const names = ['core', 'blis', 'flame', 'fftw', 'libm', 'scalapack', 'rng', 'secrng'];
const types = ['mjs', 'cjs'] as const;
// Each round has every package, so that a slow spell of the machine does not fall on one.
const samples = Array.from({ length: rounds }, () =>
  names.map((name) => types.map((type) => milliseconds(type, name))),
);

console.log(`Median of ${rounds}, in ms\n${'import'.padStart(18)}${'require'.padStart(9)}`);
for (const [row, name] of names.entries()) {
  const times = types.map((_, column) => median(samples.map((round) => round[row]?.[column] as number)));
  console.log(name.padEnd(9) + times.map((time) => time.toFixed(1).padStart(9)).join(''));
}
