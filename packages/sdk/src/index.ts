/** Where the headers and libraries are, for build scripts. */
import { join } from 'node:path';

/** The folder of `cblas.h`, `blis.h`, `lapacke.h`, `flame.h`, `fftw3.h`, `amdlibm.h` and `aocl.hpp`. */
export const includeDir: string = join(__dirname, '..', 'include');

/** The folder of `libaocl`, `libblis`, `libflame`, `libfftw3` and the other libraries, shared and static. */
export const libDir: string = join(__dirname, '..', 'lib');
