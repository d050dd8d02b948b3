/** A math function over arrays, by whichever interface a library has for it. */
import type { Floats } from './data';
import { type Library, MissingSymbol, native } from './native';
import { registerWidths } from './peers/known';

export type Arrays = readonly [x: Floats, y: Floats, first: Floats, second: Floats];
/** The accurate functions are within about 1 ULP, and the fast ones within 4. AMD's count as both. */
export type Manner = 'accurate' | 'fast' | 'on numbers';

interface Call {
  readonly name: string;
  readonly isBinary: boolean;
  readonly manner: Manner;
  readonly arrays: Arrays;
}

type Repeat = (times: number) => unknown;
/** A symbol, and how to call it if the library has it. */
type Form = readonly [symbol: string, repeater: (library: Library, symbol: string) => Repeat];

/** A contender that is given a width keeps to it. Others take whole arrays if they can. */
const givenBytes = Number(process.env.BENCH_REGISTER_BYTES) || undefined;
const bytes = givenBytes ?? Math.max(...registerWidths(process.env.AOCL_TARGET ?? ''));

const mklNames: Readonly<Record<string, string>> = { log: 'Ln', sincos: 'SinCos' };
const mklModes = { accurate: 2n, fast: 1n, ignoringErrors: 0x100n };

function formsOf({ name, isBinary, manner, arrays }: Call): Form[] {
  const [x, y, first, second] = arrays;
  const isPair = name === 'sincos';
  const [letter, suffix] = x instanceof Float32Array ? ['s', 'f'] : ['d', ''];
  const inLoop =
    (width: number): Form[1] =>
    (library, symbol) => {
      const address = library.symbol(symbol);
      return (times) => native.mapOver(address, arrays, times, width, isPair ? 2 : Number(isBinary));
    };
  if (manner === 'on numbers')
    return ['amd_', ''].map((prefix) => [prefix + name + suffix, inLoop(x.BYTES_PER_ELEMENT)]);

  const words = [BigInt(x.length), x, ...(isBinary ? [y] : []), first, ...(isPair ? [second] : [])];
  const mklName = mklNames[name] ?? name.charAt(0).toUpperCase() + name.slice(1);
  const mode = mklModes[manner] | mklModes.ignoringErrors;
  const onArrays: Form[] = [
    [`amd_vr${letter}a_${name}${suffix}`, (library, symbol) => library.repeater(symbol, words)],
    [`vm${letter}${mklName}`, (library, symbol) => library.repeater(symbol, [...words, mode])],
  ];

  const lanes = bytes / x.BYTES_PER_ELEMENT;
  const [sleefSet, abiSet] = { 32: ['avx2', 'd'], 64: ['avx512f', 'e'] }[bytes] ?? ['sse4', 'b'];
  // SLEEF has no erfc within 1 ULP, and no hypot between 0.5 and 3.5.
  const accuracy = { erfc: 'u15', hypot: 'u05' }[name] ?? 'u10';
  const onRegisters = [
    `Sleef_${name}${suffix || 'd'}${lanes}_${accuracy}${sleefSet}`,
    // AMD's sincos on registers gives its results through pointers.
    ...(isPair ? [] : [`amd_vr${letter}${lanes}_${name}${suffix}`]),
    ...(manner === 'fast' ? [`_ZGV${abiSet}N${lanes}${isBinary ? 'vv' : 'v'}_${name}${suffix}`] : []),
  ];
  return [...(givenBytes ? [] : onArrays), ...onRegisters.map((symbol): Form => [symbol, inLoop(bytes)])];
}

export function repeaterIn(library: Library, call: Call): Repeat {
  const [symbol, repeater] = formsOf(call).find(([each]) => library.has(each)) ?? [];
  if (symbol === undefined || repeater === undefined)
    throw new MissingSymbol(`the library has no ${call.name}`);
  return repeater(library, symbol);
}
