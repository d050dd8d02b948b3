/**
 * A call of any standard routine, built from its row in spec/. Arrays are as short as they may be, and
 * hold NaN wherever the routine must not look. Values are small integers, so every result is exact.
 */
import * as exported from '@aocl/blis';
import fc from 'fast-check';
import { variantsOf } from '../../spec/model';
import { blisRoutines } from '../../spec/routines/blis';
import { inverses, oracles } from './blas-oracle';
import { inTriangle, layoutOf } from './blas-storage';
import { dense, sum } from './dense';
import { randomNumbers, types } from './numbers';

const blis = { ...exported };
export const variants = variantsOf(blisRoutines);

const updatesC = /^(sy|he)r2?k$|^gemmt$/;
const isHermitian = ({ name }) => name.startsWith('h');

function optionWords({ routine, type }, { name, option }) {
  const words = option.values.map(([word]) => word);
  if (name !== 'trans' || !type.complex || !/r2?k$/.test(routine.name)) return words;
  return ['no-transpose', isHermitian(routine) ? 'conjugate-transpose' : 'transpose'];
}

/** The arguments that can be chosen freely. `size(name)` is an arbitrary for a size. */
export function choices(variant, size) {
  const part = fc.constantFrom(1, 0, -1, 2, -0.5);
  const fields = { seed: fc.nat(), padding: fc.nat(3), shift: fc.nat(15) };
  for (const parameter of variant.parameters) {
    const { name, kind } = parameter;
    if (kind === 'option') fields[name] = fc.constantFrom(...optionWords(variant, parameter));
    if (kind === 'scalar' && parameter.given !== false) {
      const complex = variant.type.complex && parameter.type === 'element';
      fields[name] = fc.record({ re: part, im: complex ? fc.constantFrom(0, 0, 1, -2) : fc.constant(0) });
    }
    if (kind === 'integer' && !/^(ld|stride)/.test(name)) {
      fields[name] = name.startsWith('inc') ? fc.constantFrom(1, 1, 1, 1, -1, 2, -3) : size(name);
    }
  }
  return fc.record(fields);
}

/** One array argument, which is several matrices in a batch. */
class Operand {
  constructor(variant, { parameters, storage }, args) {
    const { routine, prefix } = variant;
    const { address, ...layout } = layoutOf(storage, args, args.padding);
    Object.assign(this, layout, types[prefix]);
    this.name = parameters[0].name;
    this.role = { ap: 'a', ldb: 'b' }[this.name] ?? this.name;
    this.count = storage.stride ? args.batchSize : 1;
    this.stride = this.length + args.padding;
    if (storage.stride) {
      args[storage.stride] = this.stride;
      this.length = this.count === 0 || this.length === 0 ? 0 : (this.count - 1) * this.stride + this.length;
    }
    const ld = parameters.find(({ name }) => name.startsWith('ld'));
    if (ld) args[ld.name] = this.ld;

    const isTriangle = args.uplo && this.role === (updatesC.test(routine.name) ? 'c' : 'a');
    this.unit = isTriangle && args.diag === 'unit';
    this.realDiagonal = isTriangle && isHermitian(routine);
    this.divisor = isTriangle && routine.name in inverses;
    const isStored = isTriangle ? inTriangle(args.uplo) : () => true;
    this.address = (i, j) => (isStored(i, j) && !(this.unit && i === j) ? address(i, j) : undefined);
  }

  random(next) {
    return dense(this.rows, this.cols, (i, j) => {
      if (this.unit && i === j) return [1, 0];
      if (this.address(i, j) === undefined) return [0, 0];
      if (this.divisor && i === j) return [[-1, 0], [2, 0], this.parts === 2 ? [0, 1] : [1, 0]][(i * 7) % 3];
      return [next(), this.parts === 1 || (this.realDiagonal && i === j) ? 0 : next()];
    });
  }

  write(data, matrices) {
    matrices.forEach((matrix, item) => {
      for (let i = 0; i < this.rows; i++) {
        for (let j = 0; j < this.cols; j++) {
          const at = (item * this.stride + this.address(i, j)) * this.parts;
          if (Number.isNaN(at)) continue;
          data[at] = matrix.re[i * this.cols + j];
          if (this.parts === 2) data[at + 1] = matrix.im[i * this.cols + j];
        }
      }
    });
  }

  /** Puts NaN in the imaginary parts of a Hermitian diagonal, which count as 0. */
  spoilDiagonal(data) {
    for (let i = 0; this.realDiagonal && i < this.rows; i++) data[this.address(i, i) * 2 + 1] = Number.NaN;
  }
}

export function blasProblem(variant, chosen, { integers = true } = {}) {
  const { routine, parameters, type } = variant;
  const args = { ...chosen };
  const random = randomNumbers(args.seed);
  const operands = routine.arguments
    .filter(({ storage }) => storage)
    .map((each) => new Operand(variant, each, args));
  // imatcopy sees one array in two ways.
  const secondView = operands.find(({ name }) => name === 'ldb');
  const given = operands.filter((operand) => operand !== secondView);
  const written = (operand) => parameters.find(({ name }) => name === operand.name).written;

  const values = {};
  for (const operand of given) {
    const scale = operand.divisor ? 1 / (operand.rows + 1) : 1;
    const next = integers ? () => Math.round(3 * random()) : () => scale * random();
    values[operand.role] = Array.from({ length: operand.count }, () => operand.random(next));
  }
  const item = (index) => ({
    ...args,
    ...Object.fromEntries(Object.entries(values).map(([role, all]) => [role, all[index]])),
  });
  let results = () =>
    Array.from({ length: args.batchSize ?? 1 }, (_, index) => oracles[routine.name](item(index)));
  if (integers && routine.name in inverses) {
    const [[role, rightSide]] = Object.entries(inverses[routine.name](item(0)));
    const answer = sum([args.alpha ?? { re: 1, im: 0 }, values[role][0]]);
    values[role] = [rightSide];
    results = () => [{ [role]: answer }];
  }

  const arrays = {};
  for (const operand of given) {
    const length = Math.max(operand.length, secondView?.length ?? 0) * operand.parts;
    const data = new operand.Storage(length + args.shift).subarray(args.shift).fill(Number.NaN);
    operand.write(data, values[operand.role]);
    if (!written(operand)) operand.spoilDiagonal(data);
    arrays[operand.name] = data;
  }
  const before = structuredClone(arrays);

  return {
    args,
    arrays,
    before,
    run(changes = {}) {
      const all = { ...args, ...arrays, ...changes };
      const list = parameters
        .filter((p) => p.kind !== 'scalar' || p.given !== false)
        .map(({ name, kind, type: scalar }) => {
          const isReal = kind === 'scalar' && !(type.complex && scalar === 'element') && !(name in changes);
          return isReal ? all[name].re : all[name];
        });
      return blis[variant.typeScriptName](...list);
    },
    /** The arrays as they should be after `run`, and the routine's value. */
    expected() {
      const outcome = results();
      const after = structuredClone(secondView ? arrays : before);
      for (const operand of operands) {
        const matrices = outcome.flatMap((result) => result[operand.role] ?? []);
        operand.write(after[operand === secondView ? 'a' : operand.name], matrices);
      }
      return { arrays: after, value: outcome[0]?.value };
    },
  };
}

/** The first place where two arrays differ, or -1. NaN equals NaN, and 0 equals -0. */
export function firstDifference(a, b) {
  return a.findIndex((value, i) => value !== b[i] && !(Number.isNaN(value) && Number.isNaN(b[i])));
}
