/** The generator's methods that pick and order items, and those that give plain bits. */
import type { AnyDType, NDArray } from '@aocl/core';
import {
  checkBoolean,
  checkInteger,
  type PlainCall,
  plainName,
  type Source,
  sizeOf,
  wrongType,
  wrongValue,
} from '@aocl/core/internal';
import { copyInto, elementOf, isNumbers, kindOf, lengthOf, type Numbers, newArray, passed } from './arrays';
import { byteTypes, destinationOf, readShape } from './destination';
import { drawNumbers } from './distributions';
import { lawIdCode } from './generated/enums';
import { chooseItems, drawOutputs, shuffleItems } from './generated/operations';
import { requireRoomOnHeap } from './heap';
import { checkCount, isStrided, justOne, type Method, type Options, realOperand } from './method';
import { beforeTurn, drawWith } from './origin';
import { chooseRows, readRows, shuffleRows } from './rows';

type List = unknown[] | Numbers;

/** The limits of plain arrays. One with holes can claim any length, and a copy of it has no holes. */
const mostPlainItems = 2 ** 24;
const longestPlainList = 2 ** 26;

/** While a plain array grows, its old and its new storage are both on the heap. */
const heapBytesPerItem = 20;

function countOf(routine: string, items: unknown): number {
  if (typeof items === 'number') return checkInteger(routine, 'items', items, 0);
  if (Array.isArray(items)) return checkInteger(routine, 'items.length', items.length, 0, longestPlainList);
  if (isNumbers(items)) return lengthOf(items);
  throw wrongType(routine, 'items', 'a number, an array, a typed array or an NDArray', items);
}

function requireSameLength(routine: string, items: List, before: number): void {
  const now = countOf(routine, items);
  if (now !== before) throw wrongValue(routine, 'items.length', `${before} still`, now);
}

/** Only JavaScript can move the items of a plain array, so for those the operation gives their places. */
interface Chosen {
  readonly values: Numbers;
  readonly list: readonly unknown[] | undefined;
  readonly isOne: boolean;
}

function choose(
  call: PlainCall,
  from: unknown,
  items: unknown,
  population: number,
  count: number,
  replace: boolean,
  p?: Source,
): Numbers {
  const typed = isNumbers(items) ? items : undefined;
  const values = newArray(call.routine, typed ? kindOf(typed) : 'Float64Array', count);
  const x = call.own(passed(values));
  drawWith(chooseItems, call, from, population, count, replace, p, typed && passed(typed), x);
  return values;
}

/** The items if they are a plain array, from which `count` are to be picked. An async call copies them. */
function plainList(
  call: PlainCall,
  items: unknown,
  population: number,
  count: number,
): unknown[] | undefined {
  if (!Array.isArray(items)) return undefined;
  requireRoomOnHeap(call.routine, count + (call.isAsync ? population : 0), 'items', heapBytesPerItem);
  return call.isAsync ? copyOfList(items, population) : items;
}

function copyOfList(items: readonly unknown[], length: number): unknown[] {
  const copy: unknown[] = [];
  for (let i = 0; i < length; i++) copy[i] = items[i];
  return copy;
}

/** From an NDArray, or in a shape. */
interface ChosenRows {
  readonly rows: NDArray<AnyDType>;
  readonly isOne: boolean;
}

function picked(_call: PlainCall, chosen: Chosen | ChosenRows): unknown {
  if ('rows' in chosen)
    return chosen.isOne && chosen.rows.shape.length === 0 ? chosen.rows.get() : chosen.rows;
  const { values, list, isOne } = chosen;
  if (list === undefined) return isOne ? values[0] : values;
  if (isOne) return list[values[0] as number];
  const items: unknown[] = [];
  for (let i = 0; i < values.length; i++) items[i] = list[values[i] as number];
  return items;
}

const choice = plainName({
  name: 'choice',
  inputs: 2,
  options: ['p', 'replace'],
  labels: { 0: 'the number of items', 1: 'p', 2: 'count, given the zeros in p,' },
  start(call, options: Options, from, items, size): Chosen | ChosenRows {
    const { routine } = call;
    const replace = checkBoolean(routine, 'replace', options.replace, true);
    const isOne = size === justOne || size === undefined;
    const isShape = Array.isArray(size);
    const shape = isShape ? readShape(routine, size) : isOne ? [] : [checkCount(routine, size)];
    const rows =
      isStrided(items) || (isShape && typeof items !== 'number') ? readRows(call, items) : undefined;
    const population = rows?.shape[0] ?? countOf(routine, items);
    const count = sizeOf(shape);
    if (count > population && (population === 0 || !replace))
      throw wrongValue(routine, 'the number of items', `at least ${replace ? 1 : count}`, population);
    const weights = options.p;
    const p = weights === undefined ? undefined : realOperand(call, 'p', weights, 1, population);
    if (rows !== undefined) return { rows: chooseRows(call, from, rows, shape, replace, p), isOne };
    if (isShape) {
      const places = call.result('float64', shape);
      drawWith(chooseItems, call, from, population, count, replace, p, undefined, places);
      return { rows: places, isOne };
    }
    if (Array.isArray(items) && count > Math.max(population, mostPlainItems))
      throw wrongValue(
        routine,
        'count',
        `at most ${mostPlainItems} unless items is a typed array or a number`,
        count,
      );
    const list = plainList(call, items, population, count);
    return { values: choose(call, from, items, population, count, replace, p), list, isOne };
  },
  finish: picked,
});

const permutation = plainName({
  name: 'permutation',
  inputs: 1,
  options: [],
  start(call, _options: Options, from, items): Chosen | ChosenRows {
    if (isStrided(items)) {
      const rows = readRows(call, items);
      return { rows: chooseRows(call, from, rows, rows.shape.slice(0, 1), false), isOne: false };
    }
    const count = countOf(call.routine, items);
    if (isNumbers(items)) {
      const values = copyInto(newArray(call.routine, kindOf(items), count), items);
      drawWith(shuffleItems, call, from, elementOf(values), call.own(passed(values)));
      return { values, list: undefined, isOne: false };
    }
    const list = plainList(call, items, count, count);
    return { values: choose(call, from, count, count, count, false), list, isOne: false };
  },
  finish: picked,
});

/** An element of a plain array may be read-only. Those before it are then put back. */
function reorder(routine: string, items: unknown[], places: Numbers): void {
  const before = copyOfList(items, places.length);
  for (let i = 0; i < places.length; i++) {
    if (Reflect.set(items, i, before[places[i] as number])) continue;
    for (let j = 0; j < i; j++) items[j] = before[j];
    throw wrongType(routine, `items[${i}]`, 'an element that can be changed', before[i]);
  }
}

/** It shuffles what the generator's earlier calls leave in the array, so the copy waits for its turn. */
function shuffleCopyInTurn(call: PlainCall, from: unknown, items: Numbers): Numbers {
  const copy = newArray(call.routine, kindOf(items), lengthOf(items));
  drawWith(shuffleItems, call, from, elementOf(copy), call.own(passed(copy)));
  beforeTurn(call, () => {
    requireSameLength(call.routine, items, copy.length);
    copyInto(copy, items);
  });
  return copy;
}

/** Returns what is left to do once the operation has run, if anything. */
function startShuffle(call: PlainCall, from: unknown, items: unknown): (() => void) | undefined {
  const { routine } = call;
  if (isNumbers(items) && !call.isAsync) {
    drawWith(shuffleItems, call, from, elementOf(items), passed(items));
    return undefined;
  }
  if (isNumbers(items)) {
    const copy = shuffleCopyInTurn(call, from, items);
    return () => {
      requireSameLength(routine, items, copy.length);
      copyInto(items, copy);
    };
  }
  if (isStrided(items)) return shuffleRows(call, from, items);
  if (!Array.isArray(items) || Object.isFrozen(items))
    throw wrongType(routine, 'items', 'an array, typed array or NDArray that can be changed', items);
  const count = countOf(routine, items);
  requireRoomOnHeap(routine, count, 'items', heapBytesPerItem);
  const places = choose(call, from, count, count, count, false);
  return () => {
    requireSameLength(routine, items, count);
    reorder(routine, items, places);
  };
}

const shuffle = plainName({
  name: 'shuffle',
  inputs: 1,
  options: [],
  start: (call, _options: Options, from, items) => ({ items, rest: startShuffle(call, from, items) }),
  finish(_call, { items, rest }) {
    rest?.();
    return items;
  },
});

const integers = lawIdCode('integers');

const bytes = plainName({
  name: 'bytes',
  inputs: 1,
  options: [],
  labels: { x: 'out' },
  start(call, _options: Options, from, size): unknown {
    const { result, x, count } = destinationOf(call, byteTypes, size, 'uint8');
    drawNumbers(call, from, integers, count, 'uint8', x, 0, 256, 0);
    return result;
  },
});

const raw = plainName({
  name: 'raw',
  inputs: 1,
  options: [],
  labels: { x: 'out' },
  start(call, _options: Options, from, size): Numbers {
    const { routine } = call;
    const isNew = typeof size === 'number';
    if (!isNew && !(isNumbers(size) && kindOf(size) === 'BigUint64Array'))
      throw wrongType(routine, 'the first argument', 'a count, or a BigUint64Array to fill', size);
    const out = isNew ? newArray(routine, 'BigUint64Array', checkCount(routine, size)) : size;
    drawWith(drawOutputs, call, from, isNew ? call.own(passed(out)) : passed(out));
    return out;
  },
});

export const selections: readonly Method[] = [
  { plain: choice, hasOptionalSize: true },
  ...[permutation, shuffle, bytes, raw].map((plain) => ({ plain, hasOptionalSize: false })),
];
