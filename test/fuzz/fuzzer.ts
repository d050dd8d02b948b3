/** Mutates valid inputs. Each parser gets a moment, or with `FUZZ_SECONDS` so long. */
import fc from 'fast-check';
import { expect, test } from 'vitest';

const seconds = Number(process.env.FUZZ_SECONDS ?? 0);

const edges = [
  '0',
  '1',
  '2',
  '3',
  '7',
  '-1',
  '64',
  '65536',
  '2147483648',
  '4294967296',
  '4398046511104',
  '9'.repeat(25),
];
const oddities = [
  '',
  ' ',
  '\n',
  '\r',
  '\t',
  '\0',
  '\uFEFF',
  '\uD800',
  'é',
  '\\',
  '"',
  '1e3',
  '0x10',
  '.',
  '-',
  '+',
];

export const edits = fc.noBias(
  fc.array(fc.record({ kind: fc.nat(7), at: fc.nat(), other: fc.nat() }), { minLength: 1, maxLength: 4 }),
);

/** Edits words, numbers and single characters. `samples` lend theirs. */
export function mutated(text, chosen, samples) {
  const tokensOf = (whole) => whole.match(/\d+|[a-z][a-z-]*|./gis) ?? [];
  const lent = samples.flatMap(tokensOf);
  const tokens = tokensOf(text);
  for (const { kind, at, other } of chosen) {
    const pick = (list) => list[other % list.length];
    const numbers = [...tokens.keys()].filter((i) => /^\d/.test(tokens[i]));
    const [place, number] = [at % (tokens.length + 1), numbers[at % numbers.length] ?? 0];
    [
      () => tokens.splice(number, 1, pick(edges)),
      () => tokens.splice(number, 1, String(other % 130)),
      () =>
        tokens.splice(
          number,
          1,
          String(Math.floor(Number(tokens[number]) * pick([0.5, 2, 4]) + pick([0, 0, 1, -1]))),
        ),
      () => tokens.splice(place, 1, pick(lent)),
      () => tokens.splice(place, other % 2, pick(oddities)),
      () => tokens.splice(place, 1 + (other % 4)),
      () => tokens.splice(place, 0, ...tokens.slice(other % tokens.length).slice(0, 1 + (at % 12))),
      () => tokens.splice(place, other % 5 === 0 ? tokens.length : 0, String.fromCharCode(other % 256)),
    ][kind]();
  }
  return tokens.join('');
}

/** `check` throws for a fault, and gives or promises whether the parser accepted the input. Both answers must come. */
export function fuzz(name, inputs, check, numRuns = 2000) {
  const run = async () => {
    const counts = { accepted: 0, refused: 0 };
    const property = fc.asyncProperty(inputs, async (input) => {
      counts[(await check(input)) ? 'accepted' : 'refused']++;
    });
    const deadline = performance.now() + 1000 * seconds;
    let { seed } = fc.readConfigureGlobal();
    do await fc.assert(property, { numRuns, seed: seed++ });
    while (performance.now() < deadline);
    if (seconds > 0)
      console.log(`${name}: ${counts.accepted} accepted and ${counts.refused} refused in ${seconds} s`);
    expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(20);
  };
  test(`${name}: a mutated input is refused with a reason, or works`, run, 1000 * (seconds + 300));
}

/** What `parse` returns, or undefined if it throws an error that `isRefusal` accepts. */
export function unlessRefused(parse, isRefusal) {
  try {
    return { value: parse() };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return undefined;
  }
}

export const isOurs = ({ code }) => code === 'ERR_AOCL_INVALID_VALUE' || code === 'ERR_AOCL_INVALID_TYPE';
