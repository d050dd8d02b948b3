/** Turns the arguments of a right call into hostile ones. */
import { dgemm } from '@aocl/blis';
import fc from 'fast-check';

/** What user code throws, which must come through. */
export class UserError extends Error {}

const wrongTypes = [
  () => undefined,
  () => null,
  () => true,
  () => '2',
  () => '__proto__',
  () => 2n,
  () => Symbol('hostile'),
  () => ({}),
  () => Object.create(null),
  () => ({ [Symbol.toStringTag]: 'Float64Array', length: 4096, BYTES_PER_ELEMENT: 8 }),
  () => ({ valueOf: () => 2, length: 2 }),
  () => [],
  () => [[]],
  () => [[1], [2, 3]],
  () => new Array(3),
  () => new Array(2 ** 26 + 1),
  () => () => 2,
  () => new ArrayBuffer(16),
  () => new DataView(new ArrayBuffer(16)),
  () => 2,
];
const small = [0, -0, -1, 1, 2, 3, 5, 0.5, 5e-324, Number.NaN, Infinity, -Infinity];
const huge = [2 ** 40, -(2 ** 40), 2 ** 53 - 1, 2 ** 53, 2 ** 64, Number.MAX_VALUE];
/** A plain name would take these for the size of its result, and compute it. */
const around32Bits = [2 ** 31 - 1, 2 ** 31, -(2 ** 31), 2 ** 32, 2 ** 32 + 1];
const kinds = [Float32Array, Float64Array, Int32Array, Uint8Array, BigInt64Array];

/** Each picks one value among the arguments, at any depth, and what to do to it. */
export const tricks = fc.noBias(
  fc.array(fc.record({ where: fc.nat(), what: fc.nat(), how: fc.nat() }), { minLength: 1, maxLength: 3 }),
);

const pick = (list, index) => list[index % list.length];
const isPlain = (value) => Array.isArray(value) || (value?.constructor === Object && !Object.isFrozen(value));
const childrenOf = (value) => (isPlain(value) ? Object.values(value) : []);
const countOf = (value) => childrenOf(value).reduce((count, child) => count + countOf(child), 1);

function spoiledArray(array, how, arena) {
  const withdrawn = (way) => {
    const placed = arena.place(array);
    arena.withdraw(way);
    return placed;
  };
  const isBig = typeof array[0] === 'bigint';
  const variety = Math.floor(how / 16);
  const filling = pick([...small, ...huge, ...around32Bits], variety);
  const lying = (property) =>
    Object.defineProperty(arena.place(array, 'plain', array.length >> 1), property, { value: 4096 });
  return pick(
    [
      () => arena.place(array, 'plain', Math.max(array.length - 1, 0)),
      () => arena.place(array, 'plain', 0),
      () => arena.place(array, 'shared'),
      () => withdrawn('detach'),
      () => withdrawn('shrink'),
      () => arena.overlapping(array.constructor, variety, 0) ?? arena.place(array),
      () => arena.overlapping(array.constructor, variety, 1) ?? arena.place(array),
      () => arena.place(new (pick(kinds, variety))(array.length)),
      () => arena.place(isBig ? array : array.map(() => filling)),
      () => arena.place(array.map((x, i) => (i === variety % array.length && !isBig ? filling : x))),
      () => lying(pick(['length', 'byteLength', 'byteOffset'], variety)),
    ],
    how,
  )();
}

/** User code that runs in the middle of a call. */
function interference(how, arena) {
  const x = new Float64Array(9).fill(1);
  const which = Math.floor(how / 4);
  return pick(
    [
      () => arena.withdraw('detach', which),
      () => arena.withdraw('shrink', which),
      () => dgemm('R', 'N', 'N', 3, 3, 3, 7, x, 3, x, 3, 0, x.slice(), 3),
      () => {
        throw new UserError();
      },
    ],
    how,
  );
}

/** `isBounded` is for a function that allocates nothing by its numbers. */
export function spoil(args, chosen, arena, isBounded) {
  const numbers = [...small, ...small, ...huge, ...(isBounded ? around32Bits : [])];
  const total = Math.max(countOf(args) - 1, 1);
  let visited = 0;

  function spoiled(value, { what, how }) {
    if (what % 8 === 0) return pick(wrongTypes, how)();
    if (ArrayBuffer.isView(value)) return spoiledArray(value, how, arena);
    if (typeof value === 'function') {
      const interfere = interference(how, arena);
      return (...given) => [interfere(), value(...given)][1];
    }
    if (typeof value === 'string')
      return pick(['', value.toUpperCase(), value.repeat(2), 'complex128', 'U', 'N'], how);
    return typeof value === 'number' ? pick(numbers, how) : pick(wrongTypes, how)();
  }

  /** It interferes at one of its first reads, or gives a wrong value from then on. */
  function getter(value, trick) {
    let reads = 0;
    const turn = 1 + ((trick.what >> 4) % 3);
    const good = copy(value);
    if (trick.what & 8) {
      const bad = spoiled(value, { ...trick, what: trick.what >> 6 });
      return () => (++reads > turn ? bad : good);
    }
    const interfere = interference(trick.how, arena);
    return () => [++reads === turn && interfere(), good][1];
  }

  function copy(value, isList = false) {
    if (ArrayBuffer.isView(value)) return arena.place(value);
    if (!isPlain(value)) return value;
    const result = Array.isArray(value) ? [] : {};
    for (const [key, child] of Object.entries(value)) {
      const position = visited++;
      const trick = chosen.find(({ where }) => where % total === position);
      if (trick === undefined) result[key] = copy(child);
      else if (isList || trick.what % 8 < 4) result[key] = spoiled(child, trick);
      else Object.defineProperty(result, key, { get: getter(child, trick), enumerable: true });
    }
    return result;
  }

  return copy(args, true);
}
