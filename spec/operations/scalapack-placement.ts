/** How a distributed matrix crosses: this rank's elements, and where they belong. */
import { DistributedFinding } from '../enums';
import { type ArrayKind, flag, integer, type Kind, real, record, word } from '../operation-model';

const placedAxis = record(
  'PlacedAxis',
  'Some rows or columns, from `first` on, of a dimension whose first block is on process `source`.',
  { block: integer, source: integer, first: integer, size: integer },
);

export const placement = record(
  'Placement',
  'Some rows and columns of a matrix that is dealt out to a grid.',
  {
    context: integer,
    rows: placedAxis,
    cols: placedAxis,
    lld: integer,
    transposes: flag,
    conjugates: flag,
  },
);

/** Each is an array and then its placement. */
export function matrices(roles: Readonly<Record<string, ArrayKind>>): Record<string, Kind> {
  return Object.fromEntries(
    Object.entries(roles).flatMap(([name, role]): [string, Kind][] => [
      [name, role],
      [`${name}Placement`, placement],
    ]),
  );
}

/** What the operations of plain names give, alike on all ranks. */
export const verdict = {
  finding: word(DistributedFinding),
  ...{ row: integer, col: integer, otherRow: integer, otherCol: integer },
  rcond: real,
};

/** Unless the caller has named a triangle, the other must add nothing to the one that is read. */
export const triangle = { isNamed: flag, lower: flag };
