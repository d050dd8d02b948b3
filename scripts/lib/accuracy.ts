/** Runs native/accuracy, which measures libm against MPFR. */
import { execFileSync } from 'node:child_process';
import { fromRoot } from './files';

const program = fromRoot('build/bin/libm_accuracy');

export interface Subject {
  readonly name: string;
  readonly inputs: number;
}

export interface Request {
  readonly precision: 'float' | 'double';
  readonly samples: number | 'all';
  /** MPFR sees at least one input in so many. */
  readonly share: number;
  readonly seed: number;
}

export interface Accuracy {
  /** In ULP, as are the errors. */
  readonly bound: number;
  /** The most that the screen missed of an error that MPFR found. */
  readonly screenError: number;
  readonly worst: readonly { readonly target: string; readonly error: number; readonly at: number[] }[];
}

const parse = (text: string): number => Number(text.replace('inf', 'Infinity'));

export function accuracySubjects(): Subject[] {
  const lines = execFileSync(program, { encoding: 'utf8' }).trim().split('\n');
  return lines
    .map((line) => line.split(' '))
    .map(([name = '', inputs]) => ({ name, inputs: Number(inputs) }));
}

export function measureAccuracy(
  { name, inputs }: Subject,
  { precision, samples, share, seed }: Request,
): Accuracy {
  const args = [name, precision, samples, share, seed].map(String);
  const { bound, screenError, worst } = JSON.parse(execFileSync(program, args, { encoding: 'utf8' }));
  return {
    bound,
    screenError: parse(screenError),
    worst: Object.entries<string[]>(worst).map(([target, [error = '', ...at]]) => ({
      target,
      error: parse(error),
      at: at.slice(0, inputs).map(parse),
    })),
  };
}
