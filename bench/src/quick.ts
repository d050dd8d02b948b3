/** The cases of a quick run: enough of each component for curves, in about two minutes on two cores. */

/** By the name of the group. These run on one thread only. */
export const quickOnOneThread: Readonly<Record<string, RegExp>> = {
  'gemm small': /^[sd]gemm NN (4|8|16|32|64)$/,
  'gemm call': /./,
  'small factorizations': /^d(getrf|potrf L|geqrf) (8|32)$/,
  'small spectra': /^d\w+ (8|32)$/,
  'fft small': /^(double complex|single r2c) (16|64|256|1024|4096)$/,
  'fft smooth': /^double complex (360|1000|6000)$/,
  'fft primes': /^double complex (127|1009|10007)$/,
  'libm arrays': / (exp|log|sin|pow|tanh|erf)$/,
  'libm fast': / (exp|log|sin)$/,
  'libm numbers': /^double/,
  'rng basic': /./,
  'rng common': /^(exponential|gamma 2.5|beta 2 5|poisson 100|binomial 1000)$/,
  'rng all': /^(lognormal|integers|weibull)$/,
  'plain blis': /^matmul (6|64)$/,
  'plain flame': /^(solve|eigh) (6|64)$/,
  'plain fftw': /^(rfft|fft2) 64$/,
  secrng: /^randomFill$/,
};

/** These run on several threads too. */
export const quickOnThreads: Readonly<Record<string, RegExp>> = {
  'gemm square': /^[sd]gemm NN (256|1000)$/,
  'gemm medium': /^[sd]gemm NN 128$/,
  'gemm skinny': /^dgemm NN (13x3000x3000|3000x3000x13)$/,
  'level 3': /^d(symm LL|syrk LN|trsm LLN) 500$/,
  'level 2': /^dgemv N /,
  'level 1': /^(ddot |daxpy 1e5)/,
  batch: /^d.* 8$/,
  getrf: /^dgetrf (256|512|1024)$/,
  potrf: /^dpotrf L (256|512|1024)$/,
  geqrf: /^dgeqrf (256|512|1024)$/,
  'other systems': /^dgels/,
  syevd: /^dsyevd (200|500)$/,
  gesdd: /^dgesdd (200|500)$/,
  geev: /^dgeev 200$/,
  'fft large': /^double complex (16384|65536)$/,
  'fft many': /^double complex 256 times 256$/,
  scaling: / (2048|1024x1024)$/,
};
