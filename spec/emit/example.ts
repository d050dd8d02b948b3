/** The example in a routine's doc comment. */
import { scalarType, type Variant } from '../model';

export function exampleOf({ typeScriptName, type, routine }: Variant): string {
  const { arrays = {}, call, gives } = routine.example;
  const typedArray = (values: readonly number[]): string =>
    `${type.typedArray}.of(${values.flatMap((value) => (type.complex ? [value, 0] : value)).join(', ')})`;
  const declarations = Object.entries(arrays)
    .filter(([name]) => call.split(', ').includes(name))
    .map(([name, values]) => `const ${name} = ${typedArray(values)};\n`);

  let result = typeof gives === 'object' ? typedArray(gives) : gives;
  if (routine.value && routine.value !== 'index' && scalarType(routine.value, type).complex) {
    result = `{ re: ${gives}, im: 0 }`;
  }
  return `${declarations.join('')}${typeScriptName}(${call}); // => ${result}`;
}
