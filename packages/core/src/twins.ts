/** Makes a function or a method, and its async twin, from a definition with up to three operands. */
import { callLater } from './later';
import { callNow, type Definition, type Plain, plainName } from './plain-call';

type Runner = (
  plain: Plain<never, unknown>,
  count: number,
  options: never,
  a: unknown,
  b?: unknown,
  c?: unknown,
) => unknown;
type AnyDefinition = Definition<never, unknown, unknown>;

function asFunction(run: Runner, plain: Plain<never, unknown>): unknown {
  if (plain.inputs === 1) {
    return function (x: unknown, options: never) {
      return run(plain, arguments.length, options, x);
    };
  }
  if (plain.inputs === 2) {
    return function (x: unknown, y: unknown, options: never) {
      return run(plain, arguments.length, options, x, y);
    };
  }
  return function (x: unknown, y: unknown, z: unknown, options: never) {
    return run(plain, arguments.length, options, x, y, z);
  };
}

function asMethod(run: Runner, plain: Plain<never, unknown>): unknown {
  if (plain.inputs === 0) {
    return function (this: unknown, options: never) {
      return run(plain, arguments.length, options, this);
    };
  }
  if (plain.inputs === 1) {
    return function (this: unknown, y: unknown, options: never) {
      return run(plain, arguments.length, options, this, y);
    };
  }
  return function (this: unknown, y: unknown, z: unknown, options: never) {
    return run(plain, arguments.length, options, this, y, z);
  };
}

/** For stack traces. */
const named = (name: string, value: unknown): unknown =>
  Object.defineProperty(value, 'name', { value: name });

/** The caller states the type. */
export function functionOf<Type>(definition: AnyDefinition): Type {
  return named(definition.name, asFunction(callNow, plainName(definition))) as Type;
}

export function asyncFunctionOf<Type>(definition: AnyDefinition): Type {
  return named(`${definition.name}Async`, asFunction(callLater, plainName(definition))) as Type;
}

/** Both twins of each name. The array that they are called on is the first operand. */
export function methodsOf<Name extends string>(
  definitions: Readonly<Record<Name, AnyDefinition>>,
): Record<Name | `${Name}Async`, unknown> {
  const twins = Object.values<AnyDefinition>(definitions).flatMap((definition) => {
    const { name, inputs } = definition;
    const plain = plainName({ ...definition, inputs: inputs - 1 });
    return [
      [name, named(name, asMethod(callNow, plain))],
      [`${name}Async`, named(`${name}Async`, asMethod(callLater, plain))],
    ];
  });
  return Object.fromEntries(twins);
}
