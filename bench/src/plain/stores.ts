/** One query against n embeddings in a compact dtype. NumPy has the same values as float32, which is its fastest. */
import { matmul } from '@aocl/blis';
import { array } from '@aocl/core';
import type { PlainCall } from './call';

const width = 384;

/** Whole numbers that every dtype holds, so that all sums are exact. The period is a prime, so rows differ. */
const period = 10_007;
const pattern = Array.from({ length: period }, (_, i) => ((i * i) % 251) - 125);
const query = Float32Array.from({ length: width }, (_, i) => (i % 7) - 3);

function store(name: string, dtype: 'int8' | 'float16', order: 'C' | 'F', isBare = false): PlainCall {
  return {
    name: `${name}, ${width} wide,`,
    ours({ n }) {
      const repeats = { shape: [Math.ceil((n * width) / period), period], stride: [0, 1] };
      const { data } = array({ ...array(pattern, { dtype }), ...repeats });
      const bare = { data, shape: [n, width], stride: order === 'C' ? [width, 1] : [1, n] };
      const rows = isBare ? bare : { ...bare, dtype };
      return () => matmul(rows, query);
    },
    setUp: [
      `pattern = (np.arange(${period}) ** 2 % 251 - 125).astype(np.float32)`,
      `store = np.resize(pattern, n * ${width}).reshape(n, ${width}, order='${order}')`,
      `query = (np.arange(${width}) % 7 - 3).astype(np.float32)`,
    ].join('; '),
    numpy: 'store @ query',
  };
}

export const storeCalls: readonly PlainCall[] = [
  store('int8', 'int8', 'C'),
  store('int8 by columns', 'int8', 'F'),
  store('float16', 'float16', 'C'),
  store('float16 by columns', 'float16', 'F'),
  store('Int8Array read as float64', 'int8', 'C', true),
];
