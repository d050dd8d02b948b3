/** Which AMD processors make up each profile, and the cache blocking that each gets. */
import { type BlockTable, blockSizes } from './tuned';

export interface Profile {
  readonly name: string;
  /** The first profile with a matching range wins. */
  readonly models: readonly (readonly [family: number, first: number, last: number])[];
  readonly defaultInstance: 'single' | 'multi';
  /** Without these, sizes follow from the cache sizes. */
  readonly sizes?: { readonly single: BlockTable; readonly multi: BlockTable };
}

export const profiles: readonly Profile[] = [
  {
    name: 'zen',
    models: [
      [0x17, 0x00, 0x2f],
      [0x17, 0x50, 0x5f],
    ],
    defaultInstance: 'multi',
    sizes: blockSizes.zen,
  },
  { name: 'zen2', models: [[0x17, 0x00, 0xff]], defaultInstance: 'single', sizes: blockSizes.zen2 },
  {
    name: 'zen3',
    models: [
      [0x19, 0x00, 0x0f],
      [0x19, 0x20, 0x5f],
    ],
    defaultInstance: 'single',
    sizes: blockSizes.zen3,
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
