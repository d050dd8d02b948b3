/** Which AMD processors make up each profile, and the cache blocking that each gets. */

export type Blocks = readonly [mc: number, kc: number, nc: number];
export type BlockTable = readonly [float32: Blocks, float64: Blocks, complex64: Blocks, complex128: Blocks];

export interface Profile {
  readonly name: string;
  /** The first profile with a matching range wins. */
  readonly models: readonly (readonly [family: number, first: number, last: number])[];
  readonly defaultInstance: 'single' | 'multi';
  /** Without these, sizes follow from the cache sizes. */
  readonly sizes?: { readonly single: BlockTable; readonly multi: BlockTable };
}

/** Up to Zen 2, only the sizes for doubles differ between generations and instance modes. */
function withDoubles(float64: Blocks): BlockTable {
  return [[144, 256, 4080], float64, [144, 256, 4080], [72, 256, 4080]];
}

const naples = { single: withDoubles([510, 1024, 4080]), multi: withDoubles([240, 512, 2040]) };
const rome = { single: withDoubles([72, 256, 4080]), multi: withDoubles([240, 512, 2040]) };
/** Milan has Rome's L1 and L2, and yet gains a few percent by deeper blocks of 8-byte elements. */
const deep: Blocks = [72, 512, 2040];
const milan = { single: [[144, 256, 4080], deep, deep, [72, 256, 4080]], multi: rome.multi } as const;

export const profiles: readonly Profile[] = [
  {
    name: 'zen',
    models: [
      [0x17, 0x00, 0x2f],
      [0x17, 0x50, 0x5f],
    ],
    defaultInstance: 'multi',
    sizes: naples,
  },
  { name: 'zen2', models: [[0x17, 0x00, 0xff]], defaultInstance: 'single', sizes: rome },
  {
    name: 'zen3',
    models: [
      [0x19, 0x00, 0x0f],
      [0x19, 0x20, 0x5f],
    ],
    defaultInstance: 'single',
    sizes: milan,
  },
  {
    name: 'zen4',
    models: [
      [0x19, 0x10, 0x1f],
      [0x19, 0x60, 0xaf],
    ],
    defaultInstance: 'single',
  },
  {
    name: 'zen5',
    models: [
      [0x1a, 0x00, 0x4f],
      [0x1a, 0x60, 0x7f],
      [0x1a, 0xd0, 0xd7],
    ],
    defaultInstance: 'single',
  },
  {
    name: 'zen6',
    models: [
      [0x1a, 0x50, 0x5f],
      [0x1a, 0x80, 0xaf],
      [0x1a, 0xc0, 0xcf],
      [0x1a, 0xd8, 0xef],
    ],
    defaultInstance: 'single',
  },
  { name: 'generic', models: [], defaultInstance: 'single' },
];
