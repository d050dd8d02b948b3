import { DrawSource, EngineId, Instruction, LawId, Outcome, RngElement } from '../enums';
import {
  bytes,
  type Family,
  flag,
  input,
  integer,
  optional,
  output,
  real,
  updated,
  word,
} from '../operation-model';

/** Every operation that draws starts with these, and gives the number of draws that it takes. */
const from = { source: word(DrawSource), stream: optional(updated) };

/** The parameters in the order of the law's signature. An array leaves its number unused. */
const parameters = { p0: real, p1: real, p2: real, p3: real, p4: real };
const arrays = { first: optional(input), second: optional(input) };

export const rngDraws: Family = {
  package: 'rng',
  operations: {
    drawVariates: {
      doc: 'n variates of the `LawId` of this number, in the row-major order of x or, with ldx, as the rows of a column-major one. Without x, it gives one.',
      takes: {
        ...from,
        law: integer,
        n: integer,
        element: word(RngElement),
        x: optional(output),
        ...parameters,
        ...arrays,
        hasLdx: flag,
        ldx: integer,
      },
      gives: { draws: real, value: real },
    },
    drawOutputs: {
      doc: "The base generator's own outputs, of 64 bits each.",
      takes: { ...from, x: output },
      gives: { draws: real },
    },
    shuffleItems: {
      doc: 'Shuffles in place.',
      takes: { ...from, element: word(RngElement), items: updated },
      gives: { draws: real },
    },
    chooseItems: {
      doc: 'Fills x with `count` of the items, which are of any one size, or without them with integers under the population.',
      takes: {
        ...from,
        population: integer,
        count: integer,
        replace: flag,
        p: optional(input),
        items: optional(input),
        x: output,
      },
      gives: { draws: real },
    },
    spawnStates: {
      doc: 'The states of so many new generators, one after the other.',
      takes: { ...from, engine: word(EngineId), count: integer, states: output },
      gives: { draws: real },
    },
    makeTable: {
      doc: 'The table of a law that makes one, in floats or in doubles.',
      takes: { law: word(LawId), element: word(RngElement), ...parameters, ...arrays },
      gives: { table: bytes },
    },
  },
};

/** Long integers come in words of 32 bits, the least significant first. */
export const rngStates: Family = {
  package: 'rng',
  operations: {
    seedState: {
      doc: 'A new state. The operating system stands in for an empty seed.',
      takes: { genid: integer, subid: integer, seed: input },
      gives: { state: bytes },
    },
    seedSquares: {
      doc: 'A new state of Blum-Blum-Shub.',
      takes: { nbits: integer, p: input, q: input, s: input },
      gives: { state: bytes },
    },
    copyState: {
      doc: 'A checked copy, without any words to spare.',
      takes: { state: input },
      gives: { state: bytes },
    },
    skipDraws: { doc: 'Skips under 2^128 draws.', takes: { state: updated, count: input } },
    leapfrogDraws: {
      doc: 'Keeps the draws index, index + streams, ..., counted from 0.',
      takes: { state: updated, streams: integer, index: integer },
    },
  },
};

const hardware = { instruction: word(Instruction), retries: integer };

export const secrng: Family = {
  package: 'secrng',
  operations: {
    hardwareBytes: {
      doc: 'Fills out, with zeros unless it succeeds.',
      takes: { ...hardware, out: output },
      gives: { outcome: word(Outcome) },
    },
    hardwareInteger: {
      doc: 'An integer from min up to but not including max.',
      takes: { ...hardware, min: integer, max: integer },
      gives: { outcome: word(Outcome), value: integer },
    },
  },
};
