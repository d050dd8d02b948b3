/** Between arrays and the language's own lists. */
import { array, type NDArray } from '@aocl/core';
import type { PlainCall } from './call';

type Source = 'b' | 'v' | 'points';

function conversions(shape: string, input: Source): PlainCall[] {
  const lists: PlainCall[] = [
    {
      name: `toArray ${shape}`,
      ours:
        ({ [input]: x }) =>
        () =>
          x.toArray(),
      numpy: `${input}.tolist()`,
    },
    {
      name: `array of lists ${shape}`,
      ours({ [input]: x }) {
        // As lists mostly come.
        const nested: number[] = JSON.parse(JSON.stringify(x));
        return () => array(nested);
      },
      setUp: `nested = ${input}.tolist()`,
      numpy: 'np.array(nested)',
    },
  ];
  const typedRows: PlainCall = {
    name: `array of typed rows ${shape}`,
    ours({ [input]: x }) {
      const rows = rowsOf(x);
      return () => array(rows);
    },
    setUp: `rows = [row.copy() for row in ${input}]`,
    numpy: 'np.array(rows)',
  };
  return input === 'v' ? lists : [...lists, typedRows];
}

function rowsOf({ data, shape: [rows = 0, length = 0] }: NDArray<'float64'>): Float64Array[] {
  return Array.from({ length: rows }, (_, i) => data.slice(i * length, (i + 1) * length));
}

/** With their sizes. */
export const listCalls: readonly (readonly [readonly PlainCall[], readonly number[]])[] = [
  [conversions('n x n', 'b'), [3, 16, 64, 512]],
  // Too large for the allocator to keep, so each call gets new pages.
  [conversions('n x n', 'b').slice(-1), [2500]],
  [conversions('n', 'v'), [10, 1000, 1e6]],
  [conversions('n x 3', 'points'), [1e5]],
];
