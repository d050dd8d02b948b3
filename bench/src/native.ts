/** Native libraries, loaded at run time through bench/native. */
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Target } from '@aocl/core';

/** A typed array is passed by address, and a bigint as an integer or pointer. */
export type Word = ArrayBufferView | bigint;

interface Addon {
  open(path: string): bigint;
  symbol(library: bigint, name: string): bigint;
  call(symbol: bigint, args: readonly Word[], times: number): bigint;
  callForNumber(symbol: bigint, args: readonly Word[], times: number): Buffer;
  gemmLoop(symbol: bigint, args: readonly Word[], times: number, count: number, bytes: number): void;
  callOnCopies(
    symbol: bigint,
    args: readonly Word[],
    times: number,
    toAndFrom: readonly ArrayBufferView[],
  ): void;
  /** Takes a function of numbers or registers of so many bytes over arrays. See bench/native/map.hpp. */
  mapOver(symbol: bigint, arrays: readonly Word[], times: number, bytes: number, signature: number): void;
  bareRdrand(words: BigUint64Array, times: number): void;
  drawEach(
    symbol: bigint,
    words: readonly Word[],
    reals: Float64Array,
    out: Float64Array | Uint32Array,
    times: number,
  ): void;
  memoryFile(): number;
  map(file: number, bytes: number): ArrayBuffer;
  stayOnLastCpu(): void;
  endWithParent(): void;
  address(array: ArrayBufferView): bigint;
  stringAt(address: bigint): string;
  /** Flops a second in double precision, on one core. */
  peak(target: Target): number;
}

export const addonPath = fileURLToPath(new URL('../prebuilds/bench.node', import.meta.url));
export const native: Addon = createRequire(import.meta.url)(addonPath);

export class MissingSymbol extends Error {}

export class Library {
  readonly #handle: bigint;

  constructor(readonly path: string) {
    this.#handle = native.open(path);
  }

  has(name: string): boolean {
    return native.symbol(this.#handle, name) !== 0n;
  }

  symbol(name: string): bigint {
    const symbol = native.symbol(this.#handle, name);
    if (symbol === 0n) throw new MissingSymbol(`the library has no ${name}`);
    return symbol;
  }

  /** The value of a global pointer. */
  pointer(name: string): bigint {
    const value = new BigUint64Array(1);
    new Library('libc.so.6').call('memcpy', value, this.symbol(name), 8n);
    return value[0] as bigint;
  }

  /** A function that calls `name` so many times from a C loop. */
  repeater(name: string, args: readonly Word[]): (times: number) => bigint {
    const symbol = this.symbol(name);
    return (times) => native.call(symbol, args, times);
  }

  call(name: string, ...args: Word[]): bigint {
    return this.repeater(name, args)(1);
  }

  string(name: string, ...args: Word[]): string {
    return native.stringAt(this.call(name, ...args));
  }
}
