/**
 * FFTW's interface for legacy Fortran, over the C functions. Every argument goes by address, a value
 * comes back in the first, and the basic and advanced planners list dimensions in reverse.
 */
import type { FftwFunction, fftwPrecisions } from '../routines/fftw';
import { inEachPrecision, parametersOf } from './fftw-abi';
import { lines } from './text';

/** Fortran has no strings, files or allocation here, and no counterpart of the rest. */
const isForCAlone = ({ name }: FftwFunction): boolean =>
  /guru64|string|file|[sf]print|alloc|free|alignment|thread_safe/.test(name);

/** Some compilers add a second underscore to a name that has one. */
export function fftwFortranSymbols(
  row: FftwFunction,
  { fortran }: (typeof fftwPrecisions)[number],
): string[] {
  return isForCAlone(row) ? [] : [`${fortran}${row.name}_`, `${fortran}${row.name}__`];
}

interface Crossing {
  readonly declaration: string;
  readonly value: string;
}

function crossing(type: string, name: string, row: FftwFunction): Crossing {
  if (type.includes('iodim')) {
    const columns = ['n', 'is', 'os'].map((part) => `${name}_${part}`);
    return {
      declaration: columns.map((column) => `const int* ${column}`).join(', '),
      value: `guru_dims(*${name.replace('dims', 'rank')}, ${columns.join(', ')}).data()`,
    };
  }
  if (type.endsWith('_char_func'))
    return { declaration: `FortranCallback::Subroutine subroutine`, value: `FortranCallback::${name}` };
  const declaration = `${type} ${name}`;
  if (name === 'data') return { declaration, value: 'FortranCallback{subroutine, data}.address()' };
  // The kinds of a guru plan are reversed too, though its dimensions are not. FFTW documents that.
  if (/^const .*\*$/.test(type)) return { declaration, value: `reversed(*rank, ${name}).data()` };
  if (type.endsWith('*')) return { declaration, value: name };
  const rank = Number(/(\d)d$/.exec(row.name)?.[1]);
  const mirrored = name.replace(/\d$/, (i) => String(rank - 1 - Number(i)));
  return { declaration: `const ${type.replace('const ', '')}* ${name}`, value: `*${mirrored}` };
}

function definition(row: FftwFunction): string {
  const { name, returns } = row;
  const crossings = parametersOf(row).map((each) => crossing(each.type, each.name, row));
  const declarations = crossings.map(({ declaration }) => declaration);
  const call = `X_${name}(${crossings.map(({ value }) => value).join(', ')});`;
  const [signature, body] =
    returns === 'void'
      ? [declarations, call]
      : [[`${returns}* result`, ...declarations], `*result = ${call}`];
  const onFailure = `catch (const std::exception& error) {
  report_to_fftw("F_${name}", error);
  *result = nullptr;
}`;
  const block = returns === 'X_plan' ? `try {\n  ${body}\n} ${onFailure}` : `{\n  ${body}\n}`;
  return `
AOCL_API void F_${name}_(${signature.join(', ')}) ${block}
AOCL_API decltype(F_${name}_) F_${name}__ __attribute__((alias("F_${name}_")));`;
}

export function fftwFortranEntries(rows: readonly FftwFunction[]): string {
  const subroutines = rows.filter((row) => !isForCAlone(row));
  return `#include "abi/fftw.hpp"
#include "abi/fftw_fortran.hpp"

using namespace aocl::abi;

extern "C" {
${inEachPrecision(() => lines(subroutines, definition))}
}
`;
}
