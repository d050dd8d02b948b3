/** How a dimension is dealt out: in blocks, to the ranks of a row or a column of the grid in turn. */
import { checkInteger, tooManyArguments } from '@aocl/core/internal';

export const mostIndex = 2 ** 31 - 1;

/** Indices count from 0 here. */
export interface Deal {
  readonly block: number;
  /** Who gets the first block, how many there are to get one, and who is asking; -1 for none of them. */
  readonly source: number;
  readonly count: number;
  readonly me: number;
}

const turnOf = ({ source, count, me }: Deal): number => (me - source + count) % count;

/** How many of the indices under `end` are ours. For one of ours, that is its local index. */
export function before(deal: Deal, end: number): number {
  const round = deal.block * deal.count;
  const inLastRound = Math.min(Math.max((end % round) - turnOf(deal) * deal.block, 0), deal.block);
  return deal.me < 0 ? 0 : Math.floor(end / round) * deal.block + inLastRound;
}

export const ownerOf = ({ block, source, count }: Deal, index: number): number =>
  (source + Math.floor(index / block)) % count;

export const globalIndex = (deal: Deal, local: number): number =>
  (Math.floor(local / deal.block) * deal.count + turnOf(deal)) * deal.block + (local % deal.block);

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
export const indxl2g: IndexMap = indexMap('indxl2g', 'indxloc', 1, (deal, i) => globalIndex(deal, i - 1) + 1);
