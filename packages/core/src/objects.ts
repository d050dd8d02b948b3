/** Objects that hold native memory. native/node/object.hpp is the other half. */
import { nativeRoutine } from './addon';
import { createError, wrongType } from './errors';

declare const isHandle: unique symbol;

/** Refers to native memory, which is freed when the handle is disposed or collected. Users never get one. */
export interface Handle {
  readonly [isHandle]: true;
}

/** An empty handle, for an operation to fill. */
export const createHandle = nativeRoutine('createHandle') as () => Handle;
const disposeHandle = nativeRoutine('disposeHandle');

/** `Symbol.dispose`, if the program's types have it. */
type DisposeSymbol = SymbolConstructor extends { readonly dispose: infer Key extends symbol } ? Key : never;

export interface NativeObject extends Record<DisposeSymbol, () => void> {}

let readHandle: (routine: string, what: string, object: unknown) => Handle | undefined;

/** Holds memory outside the JavaScript heap. The garbage collector frees that, or `dispose` does at once. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the interface has the method that the static block adds.
export abstract class NativeObject {
  #handle: Handle | undefined;

  constructor(handle: Handle) {
    this.#handle = handle;
  }

  static {
    readHandle = (routine, what, object) => {
      if (typeof object === 'object' && object !== null && #handle in object) return object.#handle;
      throw wrongType(routine, 'this', what, object);
    };
    // The realm of a test runner may have no such symbol.
    if (Symbol.dispose !== undefined) {
      const method = { value: NativeObject.prototype.dispose, writable: true, configurable: true };
      Object.defineProperty(NativeObject.prototype, Symbol.dispose, method);
    }
  }

  /**
   * Frees the memory. Async calls that have been made still give their results, and later calls throw
   * `ERR_AOCL_DISPOSED`. Disposing again does nothing.
   */
  dispose(): void {
    disposeHandle(readHandle('dispose', 'the object that has this method', this));
    this.#handle = undefined;
  }
}

/** The handle of `object`, on which a method was called. Messages call it `what`, such as 'the plan'. */
export function handleOf(routine: string, what: string, object: unknown): Handle {
  const handle = readHandle(routine, what, object);
  if (handle !== undefined) return handle;
  throw createError('ERR_AOCL_DISPOSED', `${routine}: ${what} has been disposed`);
}
