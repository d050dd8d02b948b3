/** Runs the part of native/accuracy that measures libm's complex functions. */
import { execFileSync } from 'node:child_process';
import { fromRoot } from './files';

export interface ComplexAccuracy {
  readonly name: string;
  readonly target: string;
  /** In ULP, as is the error. */
  readonly bound: number;
  readonly error: number;
  /** The parts of the inputs. */
  readonly at: string;
}

export function measureComplexAccuracy(samples: number, seed: number): ComplexAccuracy[] {
  const args = ['complex', samples, seed].map(String);
  const text = execFileSync(fromRoot('build/bin/libm_accuracy'), args, { encoding: 'utf8' });
  return text
    .trim()
    .split('\n')
    .map((line) => {
      const [name = '', target = '', bound, error = '', ...at] = line.split(' ');
      return {
        name,
        target,
        bound: Number(bound),
        error: Number(error.replace('inf', 'Infinity')),
        at: at.join(', '),
      };
    });
}
