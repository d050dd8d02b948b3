/** The declarations of fftw3.h, and their definitions, in each precision. */
import { version } from '../../package.json';
import { type FftwFunction, fftwFunctions, fftwPrecisions } from '../routines/fftw';
import { lines } from './text';

function inEachPrecision(source: (isQuad: boolean) => string): string {
  return lines(fftwPrecisions, ({ prefix, real }) => {
    const isQuad = real === '__float128';
    const text = source(isQuad).replace(/\bX_/g, prefix).replace(/\bR\b/g, real);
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
extern AOCL_API const char X_version[], X_cc[], X_codelet_optim[];
${lines(fftwFunctions, (each) => `${each.doc ? `\n/* ${each.doc} */\n` : ''}AOCL_API ${prototype(each)};`)}`,
  );
}

export function fftwEntries(): string {
  const definition = (each: FftwFunction): string => `
${prototype(each)} try {
  return static_cast<${each.returns}>(Fftw<R>::${each.call.replace(/\bat\(/g, 'Fftw<R>::at(')});
} catch (...) {
  report_to_fftw("X_${each.name}");${each.returns === 'void' ? '' : '\n  return {};'}
}`;
  return `#include "abi/fftw.hpp"

using namespace aocl::abi;
using aocl::fftw::Kind;
${inEachPrecision(() => `\nconst char X_version[] = "aocl-${version}", X_cc[] = __VERSION__, X_codelet_optim[] = "";\n${lines(fftwFunctions, definition)}`)}
`;
}
