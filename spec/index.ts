/** What the benchmarks read of the tables. */
export { type Parameter, scalarType, signatureOf, typeOf, type Variant, variantsOf } from './model';
export { blisRoutines } from './routines/blis';
export { flameRoutines } from './routines/flame';
