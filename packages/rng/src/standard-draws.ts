/** What the generated distributions under AMD's names call. */
import { checkInteger, PlainCall, type Source, vectorOf } from '@aocl/core/internal';
import { checkKind, checkNumber, elementOf, type Floats } from './arrays';
import { type LawId, lawIdCode } from './generated/enums';
import { drawVariates, makeTable, makeTableResult } from './generated/operations';
import { drawWith } from './origin';
import type { UserSource } from './user-source';

/** The state of a user's generator only stands for it. */
export const userSources: WeakMap<Int32Array, UserSource> = new WeakMap();

export const stateKinds = ['Int32Array'] as const;
const countKinds = ['Int32Array', 'Float64Array'] as const;

/** A row of spec/routines/rng.ts in one precision. Its wrapper checks each parameter with the method of its kind. */
export class Routine {
  readonly #call: PlainCall;
  readonly #id: LawId;
  readonly #law: number;
  readonly #reals: readonly ['Float32Array' | 'Float64Array'];

  /** `labels` are the parameters by their places, and the arrays as `first` and `second`. */
  constructor(
    name: string,
    id: LawId,
    array: 'Float32Array' | 'Float64Array',
    labels: Record<string, string>,
  ) {
    this.#call = new PlainCall(name, { ...labels, stream: 'state' });
    this.#id = id;
    this.#law = lawIdCode(id);
    this.#reals = [array];
  }

  integer(name: string, value: unknown): number {
    return checkInteger(this.#call.routine, name, value);
  }

  /** In single precision, it is rounded as it would be on its way into C. */
  real(name: string, value: unknown): number {
    const real = checkNumber(this.#call.routine, name, value);
    return this.#reals[0] === 'Float32Array' ? Math.fround(real) : real;
  }

  reals(name: string, value: unknown): Source {
    return vectorOf(checkKind(this.#call.routine, name, value, this.#reals));
  }

  counts(name: string, value: unknown): Source {
    return vectorOf(checkKind(this.#call.routine, name, value, countKinds));
  }

  draw(n: unknown, given: Parameters, state: Int32Array, x: Source, ldx?: number): void {
    const call = this.#call;
    const count = checkInteger(call.routine, 'n', n, 0);
    const origin = userSources.get(state) ?? vectorOf(checkKind(call.routine, 'state', state, stateKinds));
    const { p0, p1, p2, p3, p4, first, second } = given;
    const element = elementOf(x.data);
    drawWith(
      drawVariates,
      call,
      origin,
      this.#law,
      count,
      element,
      x,
      p0,
      p1,
      p2,
      p3,
      p4,
      first,
      second,
      ldx !== undefined,
      ldx ?? 0,
    );
  }

  table({ p0, p1, p2, p3, p4, first, second }: Parameters): Floats {
    const isSingle = this.#reals[0] === 'Float32Array';
    makeTable(this.#call, this.#id, isSingle ? 'float32' : 'float64', p0, p1, p2, p3, p4, first, second);
    const table = makeTableResult(this.#call).table as ArrayBuffer;
    return isSingle ? new Float32Array(table) : new Float64Array(table);
  }
}

/** In the order of the signature. An array leaves its number at 0. */
interface Parameters extends Readonly<Record<'p0' | 'p1' | 'p2' | 'p3' | 'p4', number>> {
  readonly first: Source | undefined;
  readonly second: Source | undefined;
}
