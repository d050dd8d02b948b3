/** Arrays from RDRAND, beside a C loop of the bare instruction. A value here is 64 bits. */
import { get_rdrand64u_arr, is_RDRAND_supported, randomFill } from '@aocl/secrng';
import type { Case, Group, Subject } from '../case';
import { native } from '../native';

const length = 8192;

/** `ours` returns the array that it filled. If that is a new one, so is the bare loop's. */
function arrayCase(
  name: string,
  isNew: boolean,
  ours: (out: BigUint64Array, subject: Subject) => BigUint64Array,
): Case {
  return {
    name,
    values: length,
    precision: 'double',
    prepare(subject) {
      const isBare = subject.kind === 'library' && !subject.library.has('get_rdrand64u');
      let words: BigUint64Array = new BigUint64Array(length);
      return {
        repeat(times) {
          for (let time = 0; time < times; time++) {
            if (!isBare) words = ours(words, subject);
            else if (isNew) words = new BigUint64Array(length);
            if (isBare) native.bareRdrand(words, 1);
          }
        },
        check: () => [new Set(words).size],
      };
    },
  };
}

function fromC(name: string, bytes: number): Case {
  const fill = (out: BigUint64Array, subject: Subject): BigUint64Array => {
    if (subject.kind === 'library') subject.library.call(name, out, BigInt(out.byteLength / bytes), 10n);
    return out;
  };
  return { ...arrayCase(`${name} from C`, false, fill), fromC: true };
}

const cases = [
  fromC('get_rdrand_bytes_arr', 1),
  fromC('get_rdrand32u_arr', 4),
  fromC('get_rdrand64u_arr', 8),
  arrayCase('randomFill', false, (out) => randomFill(out)),
  arrayCase('get_rdrand64u_arr, into a new array', true, () => get_rdrand64u_arr(length)),
];

export const secrngGroups: readonly Group[] = [
  {
    component: 'secrng',
    name: 'secrng',
    about: 'RDRAND',
    goal: { must: 0.9, aim: 1 },
    peers: 'instruction',
    cases: is_RDRAND_supported() ? cases : [],
  },
];
