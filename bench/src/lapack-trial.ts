/** A call of a LAPACK routine that destroys its input, which is therefore restored each time. */
import * as flame from '@aocl/flame';
import { flameRoutines, type Variant, variantsOf } from '@aocl/spec';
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
function fortranWords(
  { name, parameters, routine, type }: Variant,
  args: Arguments,
  library: Library,
): Word[] {
  const given = parameters.flatMap(({ name, kind }): Word | [] => {
    const value = args[name] ?? 0;
    if (name === 'layout') return [];
    if (typeof value !== 'number') return typeof value === 'string' ? Buffer.from(value) : value;
    return kind === 'scalar' ? Float64Array.of(value) : Int32Array.of(value);
  });
  const arrays = (routine.work ?? []).filter(({ only }) => only !== (type.complex ? 'real' : 'complex'));
  const fixedLength = 8 * (args.n as number) * (routine.name === 'gesdd' ? (args.m as number) : 1);
  const work = (lengths: readonly number[]): Word[] => [
    ...arrays.flatMap(({ length }, i) => [
      new Float64Array(length ? 2 * Math.abs(lengths[i] as number) : fixedLength),
      ...(length ? [Int32Array.of(lengths[i] as number)] : []),
    ]),
    new Int32Array(1),
  ];
  const query = work(arrays.map(() => -1));
  if (arrays.some(({ length }) => length)) library.call(`${name}_`, ...given, ...query);
  const answers = query.filter((word) => word instanceof Float64Array);
  const lengths = arrays.map(({ of }, i) => {
    const answer = answers[i] as Float64Array;
    return (of === 'integer' ? new Int32Array(answer.buffer) : answer)[0] as number;
  });
  return [...given, ...work(lengths)];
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
