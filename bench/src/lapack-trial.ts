/** A call of a LAPACK routine that destroys its input, which is therefore restored each time. */
import * as flame from '@aocl/flame';
import { flameRoutines, signatureOf, type Variant, variantsOf } from '@aocl/spec';
import type { Subject, Trial } from './case';
import { type Floats, randomArray } from './data';
import { type Library, native, type Word } from './native';

/** By parameter name. Options are letters, and the layout is column-major. */
export type Arguments = Readonly<Record<string, string | number | Floats | Int32Array>>;

const variants = variantsOf(flameRoutines);
const routines: Readonly<Record<string, unknown>> = { ...flame };

export function lapackVariant(name: string): Variant {
  return variants.find((variant) => variant.name === name) as Variant;
}

/** With as much work space as the library asks for. */
function fortranWords(variant: Variant, args: Arguments, library: Library): Word[] {
  const signature = signatureOf(variant, 'fortran');
  const fixedLength = 8 * (args.n as number) * (variant.routine.name === 'gesdd' ? (args.m as number) : 1);
  const wordsWith = (lengths: ReadonlyMap<string, number>): Word[] => [
    ...signature.map((parameter): Word => {
      const { name, kind } = parameter;
      if (kind === 'work-length') return Int32Array.of(lengths.get(parameter.array) as number);
      if (kind === 'work') return new Float64Array(2 * Math.abs(lengths.get(name) ?? fixedLength / 2));
      const value = args[name] ?? 0;
      if (typeof value !== 'number') return typeof value === 'string' ? Buffer.from(value) : value;
      return kind === 'scalar' ? Float64Array.of(value) : Int32Array.of(value);
    }),
    new Int32Array(1),
  ];
  const queried = signature.filter((each) => each.kind === 'work').filter(({ least }) => least);
  const query = wordsWith(new Map(queried.map(({ name }) => [name, -1])));
  if (queried.length > 0) library.call(`${variant.name}_`, ...query);
  const answers = queried.map((array): [string, number] => {
    const answer = query[signature.indexOf(array)] as Float64Array;
    return [array.name, (array.of === 'integer' ? new Int32Array(answer.buffer) : answer)[0] as number];
  });
  return wordsWith(new Map(answers));
}

/** Returns a function that restores the arrays `[to, from, ...]` and calls, so many times. */
function caller(
  variant: Variant,
  args: Arguments,
  subject: Subject,
  copies: readonly (Floats | Int32Array)[],
) {
  if (subject.kind === 'library') {
    const [symbol, words] = [
      subject.library.symbol(`${variant.name}_`),
      fortranWords(variant, args, subject.library),
    ];
    return (times: number): void => native.callOnCopies(symbol, words, times, copies);
  }
  const list = variant.parameters.flatMap(({ name, given }) =>
    given === false ? [] : [args[name] ?? 'column-major'],
  );
  const routine = routines[variant.typeScriptName] as (...list: unknown[]) => unknown;
  return (times: number): void => {
    for (let time = 0; time < times; time++) {
      for (let i = 0; i < copies.length; i += 2) copies[i]?.set(copies[i + 1] as Floats);
      routine(...list);
    }
  };
}

export function callOnce(variant: Variant, args: Arguments, subject: Subject): void {
  caller(variant, args, subject, [])(1);
}

/** `destroyed` names the inputs to restore. `check` gets the arguments as the call has left them. */
export function lapackTrial(
  variant: Variant,
  given: Arguments,
  subject: Subject,
  destroyed: readonly string[],
  check: (after: Arguments) => number[],
): Trial {
  const args = { ...given };
  const copies = destroyed.flatMap((name, i) => {
    const original = given[name] as Floats | Int32Array;
    const copy =
      original instanceof Int32Array ? original.slice() : randomArray('double', original.length, 5 + i);
    args[name] = copy;
    return [copy, original];
  });
  return {
    repeat: caller(variant, args, subject, copies),
    check: () => check(args),
  };
}
