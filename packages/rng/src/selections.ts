/** The generator's methods that pick and order items, and those that give plain bits. */
import { checkBoolean, checkInteger, orOutOfMemory, wrongType, wrongValue } from '@aocl/core/internal';
import { copyOf, isNumbers, type Kind, kindOf, lengthOf, type Numbers, newArray } from './arrays';
import type { Request } from './native';
import {
  type Call,
  destination,
  isOptions,
  type Plan,
  readOptions,
  readReals,
  requireSameLength,
} from './plan';

type List = unknown[] | Numbers;

/** A plain array lives on the heap, and running out of that ends the process. */
const mostPlainItems = 2 ** 24;

const longestPlainList = 2 ** 26;

/** An array with holes can claim any length, and a copy of it would have no holes. */
function countOf(routine: string, items: List): number {
  return isNumbers(items)
    ? lengthOf(items)
    : checkInteger(routine, 'items.length', items.length, 0, longestPlainList);
}

const isList = (value: unknown): value is List => Array.isArray(value) || isNumbers(value);

function snapshot(routine: string, list: List): List {
  return isNumbers(list)
    ? copyOf(routine, list)
    : orOutOfMemory(routine, list.length, 'items', () => [...list]);
}

/** How many items there are, and the items unless they are the integers under that. */
function readItems({ routine, isAsync, args: [items] }: Call): [number, List | undefined] {
  if (typeof items === 'number') return [checkInteger(routine, 'items', items, 0), undefined];
  if (!isList(items)) throw wrongType(routine, 'items', 'a number, an array or a typed array', items);
  return [countOf(routine, items), isAsync ? snapshot(routine, items) : items];
}

function gather(to: List, from: List, places: Float64Array): List {
  for (let i = 0; i < places.length; i++) to[i] = from[places[i] as number] as never;
  return to;
}

/** An element of a plain array may be read-only. Those before it are then put back. */
function reorder(routine: string, items: unknown[], before: List, places: Float64Array): List {
  const stuck = places.findIndex((place, i) => !Reflect.set(items, i, before[place]));
  if (stuck < 0) return items;
  for (let i = 0; i < stuck; i++) items[i] = before[i];
  throw wrongType(routine, `items[${stuck}]`, 'an element that can be changed', before[stuck]);
}

function picked(routine: string, items: List | undefined, places: Float64Array): List {
  if (items === undefined) return places;
  return gather(isNumbers(items) ? newArray(routine, kindOf(items), places.length) : [], items, places);
}

function allInSomeOrder(routine: string, size: number): Request & { readonly out: Float64Array } {
  const out = newArray(routine, 'Float64Array', size);
  return { routine, law: 'arrangement', names: [], values: [size, size], n: 1, out };
}

function permutation(call: Call): Plan {
  const [, signal] = readOptions(call, call.args[1]);
  const [size, items] = readItems(call);
  const request = allInSomeOrder(call.routine, size);
  return { request, signal, result: () => picked(call.routine, items, request.out) };
}

function shuffle(call: Call): Plan {
  const { routine, args } = call;
  const [items] = args;
  const [, signal] = readOptions(call, args[1]);
  if (!isList(items) || (Array.isArray(items) && Object.isFrozen(items)))
    throw wrongType(routine, 'items', 'a plain or typed array that can be changed', items);
  const request = allInSomeOrder(routine, countOf(routine, items));
  const result = (): List => {
    requireSameLength(routine, 'items', countOf(routine, items), request.out.length);
    const before = snapshot(routine, items);
    return isNumbers(items)
      ? gather(items, before, request.out)
      : reorder(routine, items, before, request.out);
  };
  return { request, signal, result };
}

function choice(call: Call): Plan {
  const { routine, args } = call;
  const hasNoCount = args.length < 3 && isOptions(args[1]);
  const isOne = hasNoCount || args[1] === undefined;
  const [options, signal] = readOptions(call, args[hasNoCount ? 1 : 2], ['p', 'replace']);
  const replace = checkBoolean(routine, 'replace', options.replace, true);
  const [size, items] = readItems(call);
  const count = isOne ? 1 : checkInteger(routine, 'count', args[1], 0);
  if (count > size && (size === 0 || !replace))
    throw wrongValue(routine, 'the number of items', `at least ${replace ? 1 : count}`, size);
  if (Array.isArray(items) && count > Math.max(size, mostPlainItems))
    throw wrongValue(
      routine,
      'count',
      `at most ${mostPlainItems} unless items is a typed array or a number`,
      count,
    );
  const given = options.p;
  const p = given === undefined ? undefined : readReals(routine, 'p', given, [size]);

  let law: Pick<Request, 'law' | 'names' | 'values'>;
  if (p !== undefined) {
    const names = ['the number of items', 'p', 'count, given the zeros in p,'];
    law = { law: replace ? 'weighted choice' : 'weighted arrangement', names, values: [size, p, count] };
  } else {
    const values = replace ? [0, Math.max(size, 1)] : [size, count];
    law = { law: replace ? 'integers' : 'arrangement', names: [], values };
  }
  const out = newArray(routine, 'Float64Array', count);
  const result = (): unknown => (isOne ? picked(routine, items, out)[0] : picked(routine, items, out));
  return { request: { routine, ...law, n: replace ? count : 1, out }, signal, result };
}

const bits =
  (kind: Kind, law: string, ...values: number[]) =>
  (call: Call): Plan => {
    const [, signal] = readOptions(call, call.args[1]);
    const { n, out, filled } = destination(call, call.args[0], 1, [kind]);
    return { request: { routine: call.routine, law, names: [], values, n, out }, signal, result: filled };
  };

export const selections = {
  choice,
  permutation,
  shuffle,
  bytes: bits('Uint8Array', 'integers', 0, 256),
  raw: bits('BigUint64Array', 'outputs'),
} as const;
