/** Block-cyclic indices. Their arithmetic is that of native/scalapack/layout/axis.hpp. */
import { checkInteger, PlainCall, tooManyArguments, vectorOf } from '@aocl/core/internal';
import type { Deal } from './generated/operations';
import * as native from './generated/operations';

export const mostIndex = 2 ** 31 - 1;

const call = new PlainCall('@aocl/scalapack');

/** How many of the indices under `end` are ours, counted from 0. For one of ours, that is its local index. */
export function before(deal: Deal, end: number): number {
  native.indicesBefore(call, deal, end);
  return native.indicesBeforeResult(call).count;
}

function ownerOf(deal: Deal, index: number): number {
  native.ownerOfIndex(call, deal, index);
  return native.ownerOfIndexResult(call).owner;
}

/** Those of the indices under `end` that are ours. */
export function ownIndices(deal: Deal, end: number): Int32Array {
  const indices = new Int32Array(before(deal, end));
  native.globalIndices(call, deal, vectorOf(indices));
  return indices;
}

function readDeal(routine: string, nb: number, iproc: number, isrcproc: number, nprocs: number): Deal {
  const count = checkInteger(routine, 'nprocs', nprocs, 1, mostIndex);
  return {
    block: checkInteger(routine, 'nb', nb, 1, mostIndex),
    me: checkInteger(routine, 'iproc', iproc, -1, count - 1),
    source: checkInteger(routine, 'isrcproc', isrcproc, 0, count - 1),
    count,
  };
}

/** ScaLAPACK's index maps, whose indices count from 1 and whose processes count from 0. */
type IndexMap = (index: number, nb: number, iproc: number, isrcproc: number, nprocs: number) => number;

const indexMap =
  (routine: string, name: string, least: number, map: (deal: Deal, index: number) => number): IndexMap =>
  (index, ...deal) => {
    if (deal.length > 4) throw tooManyArguments(routine, 5, deal.length + 1);
    return map(readDeal(routine, ...deal), checkInteger(routine, name, index, least));
  };

/** How many of n rows or columns process `iproc` owns. */
export const numroc: IndexMap = indexMap('numroc', 'n', 0, before);
/** The process that owns a global index. */
export const indxg2p: IndexMap = indexMap('indxg2p', 'indxglob', 1, (deal, i) => ownerOf(deal, i - 1));
/** The local index that a global one has on its owner. */
export const indxg2l: IndexMap = indexMap(
  'indxg2l',
  'indxglob',
  1,
  (deal, i) => before({ ...deal, me: ownerOf(deal, i - 1) }, i - 1) + 1,
);
/** The global index of a local one of process `iproc`. */
export const indxl2g: IndexMap = indexMap('indxl2g', 'indxloc', 1, (deal, i) => {
  checkInteger('indxl2g', 'iproc', deal.me, 0);
  checkInteger('indxl2g', 'indxloc', i, 1, Math.floor(Number.MAX_SAFE_INTEGER / deal.count));
  native.globalIndex(call, deal, i - 1);
  return native.globalIndexResult(call).index + 1;
});
