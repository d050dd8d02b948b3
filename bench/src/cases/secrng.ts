/** Arrays from RDRAND, beside a C loop of the bare instruction. A "flop" here is 64 bits. */
import {
  get_rdrand_bytes_arr,
  get_rdrand32u_arr,
  get_rdrand64u_arr,
  is_RDRAND_supported,
} from '@aocl/secrng';
import type { Case, Group } from '../case';
import { native } from '../native';

const words = 8192;

function arrayCase(name: string, draw: () => ArrayBufferView): Case {
  return {
    name,
    flops: words,
    precision: 'double',
    prepare(subject) {
      let drawn: ArrayBufferView = new BigUint64Array(words);
      return {
        repeat(times) {
          if (subject.kind === 'library') native.bareRdrand(drawn as BigUint64Array, times);
          else for (let time = 0; time < times; time++) drawn = draw();
        },
        check: () => [new Set(new BigUint64Array(drawn.buffer)).size],
      };
    },
  };
}

const cases = [
  arrayCase('rdrand bytes', () => get_rdrand_bytes_arr(8 * words)),
  arrayCase('rdrand 32u', () => get_rdrand32u_arr(2 * words)),
  arrayCase('rdrand 64u', () => get_rdrand64u_arr(words)),
];

export const secrngGroups: readonly Group[] = [
  { component: 'secrng', name: 'secrng', peers: 'instruction', cases: is_RDRAND_supported() ? cases : [] },
];
