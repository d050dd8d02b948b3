/** The declarations of fftw3.h, and their definitions, in each precision. */
import { version } from '../../package.json';
import { type FftwFunction, fftwFunctions, fftwPrecisions, fftwStrings } from '../routines/fftw';
import { lines } from './text';

/** Fills in R, and the prefixes X_ for C and F_ for Fortran. */
export function inEachPrecision(source: (isQuad: boolean) => string): string {
  return lines(fftwPrecisions, ({ prefix, fortran, real }) => {
    const isQuad = real === '__float128';
    const text = source(isQuad).replace(/\bX_/g, prefix).replace(/\bF_/g, fortran).replace(/\bR\b/g, real);
    return isQuad ? `#ifdef __SIZEOF_FLOAT128__\n${text}\n#endif` : text;
  });
}

function prototype({ returns, name, parameters }: FftwFunction): string {
  return `${returns} X_${name}(${parameters || 'void'})`;
}

export function fftwDeclarations(): string {
  return inEachPrecision(
    (isQuad) => `
/* ---- R ---- */

typedef ${isQuad ? 'AOCL_FFTW_QUAD_COMPLEX(' : 'AOCL_FFTW_COMPLEX(R, '}X_complex);
typedef struct X_plan_s* X_plan;
typedef struct fftw_iodim_do_not_use_me X_iodim;
typedef struct fftw_iodim64_do_not_use_me X_iodim64;
typedef enum fftw_r2r_kind_do_not_use_me X_r2r_kind;
typedef void (*X_write_char_func)(char letter, void* data);
typedef int (*X_read_char_func)(void* data);
extern AOCL_API const char ${fftwStrings.map((name) => `X_${name}[]`).join(', ')};
${lines(fftwFunctions, (each) => `${each.doc ? `\n/* ${each.doc} */\n` : ''}AOCL_API ${prototype(each)};`)}`,
  );
}

export function parametersOf({ parameters }: FftwFunction): { type: string; name: string }[] {
  return [...parameters.matchAll(/(\w[^,]*) (\w+)(?=,|$)/g)].map(([, type = '', name = '']) => ({
    type,
    name,
  }));
}

function definition(row: FftwFunction): string {
  const symbol = `X_${row.name}`;
  const names = parametersOf(row).map(({ name }) => name);
  const canTell = !['void', 'double'].includes(row.returns);
  return `
${prototype(row)} try {
  if (Fftw<R>::is_foreign(${names.includes('plan') ? 'plan' : ''})) [[unlikely]] {
    if (const auto theirs = function_of_fftw<${symbol}>(Fftw<R>::precision, "${symbol}")) return theirs(${names.join(', ')});
  }
  return static_cast<${row.returns}>(Fftw<R>::${row.call.replace(/\bat\(/g, 'Fftw<R>::at(')});
} catch (const std::exception& error) {
  ${canTell ? `report_to_fftw("${symbol}", error);\n  return {};` : `stop_in_fftw("${symbol}", error);`}
}`;
}

export function fftwEntries(): string {
  return `#include "abi/fftw.hpp"

using namespace aocl::abi;
using aocl::fftw::Kind;
${inEachPrecision(() => lines(fftwFunctions, definition))}
`;
}

/** A jump cannot stand for data, so each layer has the strings of its own precision. */
export function fftwStringFiles(): Record<string, string> {
  const files = fftwPrecisions.map(({ prefix }) => [
    `native/generated/${prefix}strings.cpp`,
    `#include "fftw3.h"

const char ${prefix}version[] = "aocl-${version}", ${prefix}cc[] = __VERSION__, ${prefix}codelet_optim[] = "";
`,
  ]);
  return Object.fromEntries(files);
}
