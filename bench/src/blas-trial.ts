/** A call of any standard routine, put together from its row in spec/. */
import * as blis from '@aocl/blis';
import { type Parameter, scalarType, type Variant } from '@aocl/spec';
import type { Subject, Trial } from './case';
import type { Floats } from './data';
import { native, type Word } from './native';

/** By parameter name. Options are letters, and the layout is column-major. */
export type Arguments = Readonly<
  Record<string, string | number | Floats | readonly [re: number, im: number]>
>;

const routines: Readonly<Record<string, unknown>> = { ...blis };

function isComplex(parameter: Parameter, { type }: Variant): boolean {
  return parameter.kind === 'scalar' && scalarType(parameter.type, type).complex;
}

export function fortranWords(variant: Variant, args: Arguments): Word[] {
  return variant.parameters.flatMap(({ name, kind }): Word | [] => {
    const value = args[name];
    if (name === 'layout') return [];
    if (kind === 'option') return Buffer.from(value as string);
    if (kind === 'integer') return Int32Array.of(value as number);
    return kind === 'scalar'
      ? globalThis[variant.type.typedArray].from(value as readonly number[])
      : (value as Floats);
  });
}

/** Up to 500 numbers from all over the arrays that the routine writes. */
export function samplesOf({ parameters }: Variant, args: Arguments): number[] {
  return parameters.flatMap((parameter) => {
    if (parameter.kind !== 'array' || !parameter.written) return [];
    const array = args[parameter.name] as Floats;
    return Array.from({ length: 500 }, (_, i) => array[(i * 1_000_003) % array.length] as number);
  });
}

function fromC(variant: Variant, args: Arguments, symbol: bigint): Trial {
  const words = fortranWords(variant, args);
  const { routine, type } = variant;
  if (routine.value === 'index') {
    return {
      repeat: (times) => native.call(symbol, words, times),
      check: () => [Number(BigInt.asIntN(32, native.call(symbol, words, 1))) - 1],
    };
  }
  const value = (): number[] => {
    const registers = Uint8Array.from(native.callForNumber(symbol, words, 1)).buffer;
    const numbers = [...new globalThis[type.typedArray](registers)];
    return numbers.slice(0, routine.value === 'element' && type.complex ? 2 : 1);
  };
  return {
    repeat: (times) => native.call(symbol, words, times),
    check: routine.value ? value : () => samplesOf(variant, args),
  };
}

function fromTypeScript(variant: Variant, args: Arguments): Trial {
  const list = variant.parameters.map((parameter) => {
    if (parameter.name === 'layout') return 'column-major';
    if (parameter.kind !== 'scalar') return args[parameter.name];
    const [re, im] = args[parameter.name] as readonly number[];
    return isComplex(parameter, variant) ? { re, im } : re;
  });
  const routine = routines[variant.typeScriptName] as (...list: unknown[]) => number | blis.Complex;
  return {
    repeat(times) {
      for (let i = 0; i < times; i++) routine(...list);
    },
    check() {
      if (!variant.routine.value) return samplesOf(variant, args);
      const value = routine(...list);
      return typeof value === 'number' ? [value] : [value.re, value.im];
    },
  };
}

export function blasTrial(variant: Variant, args: Arguments, subject: Subject): Trial {
  if (subject.kind !== 'library') return fromTypeScript(variant, args);
  return fromC(variant, args, subject.library.symbol(`${variant.name}_`));
}
