/** Right calls of the standard names, from spec/ where that has them. Each gives its arguments anew. */
import * as rng from '@aocl/rng';
import * as scalapack from '@aocl/scalapack';
import { rngVariants } from '../../spec/emit/rng';
import { elementTypes, typeOf, variantsOf } from '../../spec/model';
import { blisRoutines } from '../../spec/routines/blis';
import { flameRoutines } from '../../spec/routines/flame';
import { fastFunctions, libmFunctions } from '../../spec/routines/libm';

const typed = ({ typedArray, complex }, values) =>
  globalThis[typedArray].from(values.flatMap((value) => (complex ? [value, 0] : value)));

function exampleOf({ routine, parameters, type }) {
  const given = parameters.filter((parameter) => parameter.given !== false);
  const { call, arrays = {} } = routine.example;
  const valuesOf = new Function(...Object.keys(arrays), `return [${call}];`);
  return () =>
    valuesOf(...Object.values(arrays)).map((value, i) => {
      const { complex } = typeOf(given[i], type);
      if (given[i].kind === 'array') return typed(typeOf(given[i], type), value);
      return complex && typeof value === 'number' ? { re: value, im: 0 } : value;
    });
}

const examplesOf = (routines) =>
  Object.fromEntries(variantsOf(routines).map((variant) => [variant.typeScriptName, exampleOf(variant)]));

const inFourTypes = (callsOf) =>
  Object.assign({}, ...Object.entries(elementTypes).map(([prefix, type]) => callsOf(prefix, type)));

export const blisCalls = examplesOf(blisRoutines);

export const flameCalls = {
  ...examplesOf(flameRoutines.filter(({ only }) => only === undefined)),
  ...inFourTypes((prefix, type) => {
    const square = () => [typed(type, [4, 1, 2, 3]), 2];
    const values = (count) =>
      Array.from({ length: type.complex ? count - 1 : count }, () => typed(type, [0, 0]));
    const select = (value) => (value?.re ?? value) < 3;
    return {
      [`${prefix}gees`]: () => ['R', 'V', 'S', select, 2, ...square(), ...values(2), ...square()],
      [`${prefix}gges`]: () =>
        ['R', 'V', 'V', 'S', select, 2, square(), square(), values(3), square(), square()].flat(),
    };
  }),
};

const libmCallsOf = (functions) =>
  Object.fromEntries(
    functions.flatMap(({ name, inputs, gives, second, isVariadic, complexExample }) => {
      const callIn = (Floats) => {
        const floats = () => Floats.of(0.5, 2, 3);
        const out = {
          real: floats,
          int: () => new Int32Array(3),
          long: () => new Float64Array(3),
          bigint: () => new BigInt64Array(3),
          boolean: () => new Uint8Array(3),
          mask: () => new Uint8Array(3),
          remquo: () => ({ remainder: floats(), quotient: new Int32Array(3) }),
          sincos: () => ({ sin: floats(), cos: floats() }),
          modf: () => ({ fraction: floats(), integer: floats() }),
          frexp: () => ({ fraction: floats(), exponent: new Int32Array(3) }),
        }[gives];
        const isExponent = second === 'int' || second === 'long';
        const given = () => inputs.map((_, i) => (i > 0 && isExponent ? Int32Array.of(1, 2, 3) : floats()));
        const dtype = Floats === Float32Array ? 'complex64' : 'complex128';
        const complexes = () => ({ data: Floats.of(1, 2, -3, 0), shape: [2], stride: [1], offset: 0, dtype });
        const ofComplexes = complexExample ? [() => [...inputs.map(complexes), complexes()]] : [];
        return [given, () => [...given(), isVariadic ? { out: out() } : out()], ...ofComplexes];
      };
      const onNumbers = [() => (isVariadic ? [2, 3, 6] : inputs.map(() => 2))];
      if (complexExample) onNumbers.push(() => inputs.map(() => ({ re: 1, im: 2 })));
      return [
        [name, [...callIn(Float64Array), ...onNumbers]],
        [`${name}f`, [...callIn(Float32Array), ...onNumbers]],
        [`${name}Async`, callIn(Float64Array)],
      ];
    }),
  );

export const libmCalls = {
  ...libmCallsOf(libmFunctions),
  nan: () => ['', new Float64Array(3)],
  nanf: () => ['', new Float32Array(3)],
};
export const fastCalls = libmCallsOf(fastFunctions);

const lawNumbers = { min: 0, mode: 1, a: 1, p: 0.25, population: 9, df: 5, k: 2, m: 2, ldc: 2 };
const state = () => rng.drandinitialize(4, 1, 42);

function lawParameters({ law, letter, parameters, array }) {
  const arrays = { mean: [1, 2], c: [2, 1, 1, 2], p: [0.25, 0.75] };
  return parameters.map(({ name, isArray }) => {
    if (!isArray) return lawNumbers[name] ?? 3;
    if (name !== 'ref') return globalThis[array].from(arrays[name]);
    const maker = `${letter}rand${law === 'generaldiscrete' ? 'poissonreference' : `${law}eference`}`;
    return Reflect.get(rng, maker)(...lawParameters(rngVariants.find((each) => each.name === maker)));
  });
}

export const rngCalls = {
  ...Object.fromEntries(
    rngVariants.map((variant) => {
      const { name, gives, hasCounts, hasRows, array } = variant;
      const x = () => [new globalThis[hasCounts ? 'Int32Array' : array](8), ...(hasRows ? [4] : [])];
      return [
        name,
        () => (gives === 'table' ? lawParameters(variant) : [4, ...lawParameters(variant), state(), ...x()]),
      ];
    }),
  ),
  ...Object.assign(
    {},
    ...['srand', 'drand'].map((prefix) => ({
      [`${prefix}initialize`]: () => [2, 1, Int32Array.of(1, 2, 3, 4)],
      [`${prefix}initializebbs`]: () => [4, 383, 503n, 101355],
      [`${prefix}initializeuser`]: () => [() => 0, (n, _, x) => x.set(x.map((_, i) => i / n)), 0, 0, 0],
      [`${prefix}skipahead`]: () => [1000, state()],
      [`${prefix}leapfrog`]: () => [3, 2, state()],
    })),
  ),
};

export const secrngCalls = Object.assign(
  {},
  ...['rdrand', 'rdseed'].map((source) => ({
    [`is_${source.toUpperCase()}_supported`]: () => [],
    ...Object.fromEntries(['16u', '32u', '64u'].map((kind) => [`get_${source}${kind}`, () => [100]])),
    ...Object.fromEntries(
      ['32u', '64u', '_bytes'].map((kind) => [`get_${source}${kind}_arr`, () => [3, 100]]),
    ),
  })),
);

/** In the arguments of ScaLAPACK's names, `A` stands for a matrix with its offsets and descriptor. */
export const scalapackCalls = inFourTypes((prefix, type) => {
  const [real, complex] = [(names) => (type.complex ? {} : names), (names) => (type.complex ? names : {})];
  const rows = {
    gemr2d: '2 2 A A',
    ...real({ tran: '2 2 1 A 1 A', ormqr: 'L N 2 2 2 A tau A', syevd: 'V L 2 A w A' }),
    ...complex({
      tranu: '2 2 1 A 1 A',
      tranc: '2 2 1 A 1 A',
      unmqr: 'L N 2 2 2 A tau A',
      heevd: 'V L 2 A w A',
    }),
    lange: 'F 2 2 A',
    gemv: 'N 2 2 1 A A 1 1 A 1',
    gemm: 'N T 2 2 2 1 A A 1 A',
    syrk: 'L N 2 2 1 A 1 A',
    trsm: 'L L N N 2 2 1 A A',
    trmm: 'R U N N 2 2 1 A A',
    getrf: '2 2 A ipiv',
    getrs: 'N 2 2 A ipiv A',
    gesv: '2 2 A ipiv A',
    getri: '2 A ipiv',
    potrf: 'L 2 A',
    potrs: 'L 2 2 A A',
    posv: 'U 2 2 A A',
    geqrf: '2 2 A tau',
    gels: 'N 2 2 2 A A',
    gesvd: 'V V 2 2 A w A A',
  };
  const descriptor = () => scalapack.descinit(2, 2, 1, 1, 0, 0, scalapack.createGrid().context, 2);
  const words = {
    A: () => [typed(type, [4, 1, 1, 3]), 1, 1, descriptor()],
    tau: () => [typed(type, [1, 0])],
    w: () => [new globalThis[type.typedArray](2)],
    ipiv: () => [Int32Array.of(2, 2)],
  };
  const argumentsOf = (row) => row.split(' ').flatMap((word) => words[word]?.() ?? (Number(word) || word));
  return Object.fromEntries(
    Object.entries(rows).map(([stem, row]) => [`p${prefix}${stem}`, () => argumentsOf(row)]),
  );
});
