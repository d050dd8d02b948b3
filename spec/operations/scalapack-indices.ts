import { type Family, input, integer, output, record, updated } from '../operation-model';
import { placement } from './scalapack-placement';

const deal = record(
  'Deal',
  'Blocks go to `count` processes in turn, from `source` on. `me` is the one that asks, or -1.',
  { block: integer, source: integer, count: integer, me: integer },
);

/** Indices count from 0, and pivots from 1. Only the two that gather send messages. */
export const scalapackIndices: Family = {
  package: 'scalapack',
  operations: {
    indicesBefore: {
      doc: 'How many of the indices under `end` are ours.',
      takes: { deal, end: integer },
      gives: { count: integer },
    },
    ownerOfIndex: {
      doc: 'The process that has an index.',
      takes: { deal, index: integer },
      gives: { owner: integer },
    },
    globalIndex: {
      doc: 'The index at one of our places.',
      takes: { deal, place: integer },
      gives: { index: integer },
    },
    globalIndices: { doc: 'The indices at our first places.', takes: { deal, indices: output } },
    firstPivotOutside: {
      doc: 'The place of the first pivot that is not from `least` to `most`, or -1.',
      takes: { pivots: input, least: integer, most: integer },
      gives: { place: integer },
    },
    gatherPivots: {
      doc: "All pivots of a part, counted from its first row, from each rank's own in ScaLAPACK's form.",
      takes: { placement, own: input, whole: output },
    },
    keepOwnPivots: { doc: 'The reverse.', takes: { placement, whole: input, own: updated } },
    gatherTaus: {
      doc: "The scalars of all reflectors of a part, from each rank's own.",
      over: 'dtypes',
      takes: { placement, own: input, whole: output },
    },
    keepOwnTaus: { doc: 'The reverse.', over: 'dtypes', takes: { placement, whole: input, own: updated } },
    requireMutable: { doc: 'Throws if an array cannot be written.', takes: { array: updated } },
  },
};
