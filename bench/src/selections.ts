/** The cases of the two shorter runs, by the name of their group. */

/** A quick run has enough of each component for curves, in about two minutes on two cores. These run on one thread only. */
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
  'level 1': /^(ddot 1e[357]|daxpy 1e5)/,
  batch: /^d.* 8$/,
  getrf: /^dgetrf (256|512|1024)$/,
  potrf: /^dpotrf L (256|512|1024)$/,
  geqrf: /^dgeqrf (256|512|1024)$/,
  'other systems': /^dgels /,
  syevd: /^dsyevd (200|500)$/,
  gesdd: /^dgesdd (200|500)$/,
  geev: /^dgeev 200$/,
  'fft large': /^double complex (16384|65536)$/,
  'fft many': /^double complex 256 times 256$/,
  scaling: / (2048|1024x1024)$/,
};

/** Matches a name that any of these matches in full. */
const anyOf = (...names: RegExp[]): RegExp =>
  new RegExp(`^(${names.map(({ source }) => source).join('|')})$`);

/**
 * `--goals` samples each group of each area in goals.ts: mostly in double precision, and each kind of case in the
 * other types too where calls are short. A case is never taken out of here for its ratio.
 */
export const forGoals: Readonly<Record<string, RegExp>> = {
  'gemm square': anyOf(/.gemm NN (256|1000)/, /[sd]gemm NN 2048/),
  'gemm small': anyOf(/[sd]gemm NN (4|8|16|32|64)/, /.gemm NN 23/, /[cz]gemm NN (8|48)/),
  'gemm medium': anyOf(/.gemm NN 100/, /[sd]gemm NN (128|300)/, /dgemm NN (72|181|500)/),
  'gemm skinny': anyOf(/dgemm NN (13x3000x3000|3000x13x3000|3000x3000x13|4x2000x4|2000x4x4|32x32x4096)/),
  'gemm thin': anyOf(
    /[sd]gemm .. 20000x4x384/,
    /[sd]gemm TN (20000x(2|16)|8x20000)x384/,
    /dgemm NN (20000x(2|8|16)|4x20000)x384/,
    /[cz]gemm [NT]N 20000x4x384/,
    /.gemm NN 2000x8x64/,
  ),
  'gemm deep': anyOf(
    /dgemm .. 6x6x40000/,
    /[scz]gemm TN 6x6x40000/,
    /.gemm NN 4x4x2000/,
    /dgemm NT 16x16x20000/,
  ),
  'gemm transposed': anyOf(/dgemm .. (31|100)/, /[scz]gemm TN 100/, /dgemm NT 1000/),
  'level 3': anyOf(
    /d(symm LL|syrk LN|syr2k LN|tr.m LLN|tr.m RUN) 500/,
    /d(syr2k LN|tr.m LLN) (128|2048)/,
    /[scz](syr2k LN|tr.m LLN) 500/,
  ),
  'level 3 thin': anyOf(
    /dtrsm ... 4 sides 2000/,
    /dtrsm LLN (2|8|16) sides 300/,
    /([scz]trsm|dtrmm) LLN 4 sides 2000/,
  ),
  'level 2': anyOf(/dgemv N \d+/, /d(gemv T|symv|ger|trsv N) 1000/, /[scz]gemv [NT] 1000/),
  'level 2 compact': anyOf(
    /dgbmv . band (1|5|20)/,
    /.gbmv N band 2/,
    /d(sbmv|tbsv N) band 5/,
    /..pmv L 1000/,
    /dspmv U 200/,
  ),
  'level 1': anyOf(/ddot .*/, /(sdot|.dotc) 1e6/, /(d(axpy|scal|nrm2|asum)|idamax) 1e5/, /daxpy 1e3/),
  'level 1 strided': anyOf(
    /i?d[^z]\w+ stride 2 1e3/,
    /d(dot|axpy) stride 7 1e5/,
    /[scz](dotc?|axpy) stride 2 1e5/,
  ),
  batch: /^d.* 8$/,
  getrf: anyOf(/dgetrf (100|160|256|512|1024|2000)/, /[scz]getrf 512/),
  potrf: anyOf(/dpotrf L (100|256|512|1024|2000)/, /(dpotrf U|[scz]potrf L) 512/),
  geqrf: anyOf(/dgeqrf (100|256|512|1024|2000)/, /[scz]geqrf 512/),
  'small factorizations': anyOf(/d(getrf|potrf L|geqrf) (8|32|64)/, /z(getrf|potrf L|geqrf) 64/),
  'other systems': anyOf(/.(sysv L|hesv L|potri L|..gqr) 500/, /d(sysv U|potri U|orgqr|getri|gels) 1000/),
  'band systems': anyOf(/.gbsv band 20 .*/, /dgbsv band (5|40) .*/, /dpbsv band (5|20) .*/, /dppsv 500/),
  'least squares': anyOf(/.gelsd 500/, /dgelsd (200|1000|2000x500)/, /dgelsy 500/),
  syevd: anyOf(/dsyevd (200|500|1000)/, /[scz]..evd 500/),
  gesdd: anyOf(/dgesdd (200|500|1000)/, /[scz]gesdd 500/),
  geev: anyOf(/dgeev (200|500|1000)/, /[scz]geev 200/),
  values: anyOf(/d.* (2000|3000|6000)/, /(zheevd|sgesdd) values 2000/),
  'other spectra': anyOf(
    /...ev 200/,
    /dsyev 500/,
    /dsbev values, band (2|16) 2500/,
    /[dz].bev values, band 5 2500/,
  ),
  subsets: anyOf(/dsyevr .* 1000/, /[scz]..evr 50% clustered 500/),
  generalized: anyOf(/...gvd 500/, /dsygvd 200/, /.ggev 200/, /dgges 200/),
  pencils: /^d/,
  'small spectra': /^d\w+ (8|32)$/,
  'fft small': anyOf(
    /(double complex|single r2c) (16|64|256|1024)/,
    /\w+ complex (2048|4096)/,
    /double c2r 4096/,
  ),
  'fft large': anyOf(/\w+ (complex|r2c) (8192|16384)/, /double complex (65536|262144)/),
  'fft smooth': anyOf(/double complex (360|1000|6000|44100)/, /single r2c (1000|48000)/),
  'fft cached': anyOf(/double complex (3000|10000)/, /\w+ (complex|r2c) 22050/, /single complex 4410/),
  'fft odd': anyOf(/double r2c (1001|3375)/, /\w+ (r2c|c2r) 11025/),
  'fft primes': anyOf(/double complex (127|1009|10007)/, /single r2c 1009/),
  'fft many': anyOf(
    /double complex (256 times 256|1024x1024)/,
    /single r2c 256 times 256/,
    /double dct2 1024/,
  ),
  'libm arrays': /./,
  'libm fast': / (exp|log|sin)$/,
  'libm numbers': /./,
  'rng basic': /./,
  'rng common': /^(exponential|gamma 2.5|beta 2 5|poisson 100|binomial 1000)$/,
  secrng: /^randomFill$/,
};
