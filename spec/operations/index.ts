/** Every family of operations. C++ gets a header for each, `generated/operations/<family>.hpp`. */

// Arrays
export { arithmetic } from './arithmetic';
export { arrays } from './arrays';
// BLAS
export { blisProducts, matrixProducts } from './blis-products';
export { blisVectors } from './blis-vectors';
export { encodings } from './encodings';
// Transforms
export { fftwPlans } from './fftw-plans';
export { fftwTransforms } from './fftw-transforms';
// LAPACK: systems
export { flameFactors } from './flame-factors';
export { flameConditions, flameFits, flameQr, norms } from './flame-fits';
export { flameFunctions, flameStatistics, flameStructured } from './flame-functions';
// LAPACK: spectra
export { flameSchur } from './flame-schur';
export { flameSpectra } from './flame-spectra';
export { blisTriangles, flameSystems } from './flame-systems';
// Math functions
export { libm } from './libm';
// Random numbers
export { rngDraws, rngStates, secrng } from './random';
export { reductions } from './reductions';

// Distributed matrices
export { scalapackDecompositions } from './scalapack-decompositions';
export { scalapackFourier } from './scalapack-fourier';
export { scalapackIndices } from './scalapack-indices';
export { scalapackRoutines } from './scalapack-routines';
export { scalapackSystems } from './scalapack-systems';
