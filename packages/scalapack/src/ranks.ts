/** The ranks of the job, their grids, and how they agree before each call. */
import type { ErrorCode } from '@aocl/core';
import {
  checkInteger,
  checkOptions,
  createError,
  nativeRoutine,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { restrainUcx } from './ucx';

export interface World {
  /** From 0. */
  readonly rank: number;
  readonly size: number;
  /** 'Open MPI', 'MPICH', 'MPI ABI' for any library with MPI 5's standard ABI, or undefined if none is in use. */
  readonly mpi: string | undefined;
}

export interface Traffic {
  readonly messages: number;
  readonly bytes: number;
}

/** The first `rows * cols` ranks, row by row. */
export interface Grid {
  readonly rows: number;
  readonly cols: number;
  /** This rank's place, or -1 for both if it has none. */
  readonly row: number;
  readonly col: number;
  /** What stands for the grid in a descriptor. */
  readonly context: number;
}

const grids = new Map<number, Grid>();
let started: { readonly world: World; readonly grid: Grid } | undefined;

const facts = (): World & Traffic => nativeRoutine('ranksWorld')() as World & Traffic;

function makeGrid(rank: number, rows: number, cols: number): Grid {
  const context = nativeRoutine('ranksGrid')(rows, cols) as number;
  const [row, col] = rank < rows * cols ? [Math.floor(rank / cols), rank % cols] : [-1, -1];
  if (!grids.has(context)) grids.set(context, Object.freeze({ rows, cols, row, col, context }));
  return grids.get(context) as Grid;
}

const hasLauncher = nativeRoutine('ranksHaveLauncher');

/** The module takes 2 ms to load, which a lone process is spared. */
const isMainThread = (): boolean => require('node:worker_threads').isMainThread;

function start(): NonNullable<typeof started> {
  if (started !== undefined) return started;
  if (hasLauncher()) {
    if (!isMainThread())
      throw createError(
        'ERR_AOCL_NO_MPI',
        '@aocl/scalapack: under a launcher, only the main thread can be a rank',
      );
    restrainUcx();
  }
  const { rank, size, mpi } = facts();
  let rows = Math.floor(Math.sqrt(size));
  while (size % rows !== 0) rows--;
  started = { world: Object.freeze({ rank, size, mpi }), grid: makeGrid(rank, rows, size / rows) };
  return started;
}

if (hasLauncher() && isMainThread()) {
  // So that a child process, which inherits the launcher's variables, knows that the rank is taken.
  process.env.AOCL_RANK_PID = String(process.pid);
  process.once('exit', (status) => {
    // Even a rank that has made no call must leave in order, since the others wait for it in MPI's start.
    // But under another Node process, that one may be the rank and not have imported this yet.
    if (started === undefined && nativeRoutine('ranksDescendFromNode')()) return;
    try {
      start();
    } catch {
      return;
    }
    nativeRoutine('ranksLeave')(status);
  });
}

/** This process among the ranks. The first call of anything here starts MPI, which all ranks must reach. */
export const world = (): World => start().world;

/** The MPI operations that this rank has taken part in so far, and the bytes of their buffers. */
export function traffic(): Traffic {
  start();
  const { messages, bytes } = facts();
  return { messages, bytes };
}

export function gridOfContext(routine: string, name: string, context: unknown): Grid {
  start();
  const grid = grids.get(checkInteger(routine, name, context));
  if (grid === undefined) throw wrongValue(routine, name, 'the context of a grid', context);
  return grid;
}

/** By default that of all ranks. */
export function checkGrid(routine: string, grid: unknown = start().grid): Grid {
  if ([...grids.values()].includes(grid as Grid)) return grid as Grid;
  throw wrongType(routine, 'grid', 'what createGrid returned', grid);
}

/** One call, from the reading of its arguments until the ranks have agreed on it. */
export class Agreement {
  /** Whose ranks take part: the largest of the call's grids. */
  grid: Grid | undefined;
  /** Whether a rank outside that grid may make the call too, on its own. */
  excused = false;
  readonly terms: unknown[] = [];

  constructor(readonly routine: string) {}

  among(grid: Grid): Grid {
    if (this.grid === undefined || grid.rows * grid.cols > this.grid.rows * this.grid.cols) this.grid = grid;
    return grid;
  }

  /** Finds the grids of a call's descriptors, before any other argument can be found wrong. */
  foresee(descriptors: readonly unknown[]): void {
    for (const descriptor of descriptors) {
      const grid = grids.get(Object(descriptor)[1]);
      if (grid !== undefined) this.among(grid);
    }
  }

  /** Notes something that must be the same on all ranks. */
  same<T>(value: T): T {
    this.terms.push(value);
    return value;
  }
}

function errorText(error: unknown): string {
  const { code, message } = Object(error) as Partial<Record<string, unknown>>;
  const isOurs = typeof code === 'string' && code.startsWith('ERR_AOCL_');
  const text = typeof message === 'string' ? message : typeof error === 'string' ? error : 'an exception';
  return `${isOurs ? code : 'ERR_AOCL_RANK_FAILED'} ${text}`;
}

/**
 * `prepare` does all that can fail on one rank alone, and sends nothing. If it throws anywhere, or the
 * ranks are not making the same call, all of them throw. Otherwise what it returned is run.
 */
export function collectively<T>(routine: string, prepare: (agreement: Agreement) => () => T): T {
  start();
  const agreement = new Agreement(routine);
  let outcome: { run: () => T } | { error: unknown };
  try {
    outcome = { run: prepare(agreement) };
    if (agreement.grid?.row === -1 && !agreement.excused)
      throw createError(
        'ERR_AOCL_INVALID_VALUE',
        `${routine}: this rank is not in the grid, and must not make this call`,
      );
  } catch (error) {
    outcome = { error };
  }
  const { grid } = agreement;
  const objection =
    grid?.row === -1 || world().size === 1
      ? undefined
      : (nativeRoutine('ranksAgree')(
          grid === undefined ? 0 : grid.rows * grid.cols,
          `${routine}(${JSON.stringify(agreement.terms).slice(1, -1)})`,
          'error' in outcome ? errorText(outcome.error) : '',
        ) as { rank: number; error: string } | undefined);
  if ('error' in outcome) throw outcome.error;
  if (objection === undefined) return outcome.run();
  if (objection.rank < 0) throw createError('ERR_AOCL_RANKS_DIFFER', `${routine}: ${objection.error}`);
  const [code] = objection.error.split(' ', 1) as [ErrorCode];
  throw createError(code, `${objection.error.slice(code.length + 1)} (on rank ${objection.rank})`);
}

export interface GridOptions {
  /** With one of these, the other is as large as the ranks allow. With neither, the grid is nearly square. */
  readonly rows?: number | undefined;
  readonly cols?: number | undefined;
}

/** All ranks call this, even those that get no place. One shape always gives the same grid. */
export function createGrid(options: GridOptions = {}): Grid {
  const routine = 'createGrid';
  return collectively(routine, (agreement) => {
    agreement.among(start().grid);
    checkOptions(routine, options, ['rows', 'cols']);
    const { rank, size } = world();
    const [givenRows, givenCols] = (['rows', 'cols'] as const).map((name) =>
      options[name] === undefined ? undefined : checkInteger(routine, name, options[name], 1, size),
    );
    const rows = givenRows ?? (givenCols === undefined ? start().grid.rows : Math.floor(size / givenCols));
    const cols = givenCols ?? Math.floor(size / rows);
    checkInteger(routine, 'rows * cols', rows * cols, 1, size);
    agreement.same([rows, cols]);
    return () => makeGrid(rank, rows, cols);
  });
}
