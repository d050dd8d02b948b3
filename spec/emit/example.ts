/** The example in a routine's doc comment. */
import { type Parameter, typeOf, type Variant, valueType } from '../model';

export function exampleOf(variant: Variant): string {
  const { typeScriptName, type, routine, parameters } = variant;
  const { arrays = {}, call, gives, field, leaves = {} } = routine.example;
  const typeWhere = (matches: (parameter: Parameter) => boolean) => {
    const parameter = parameters.find(matches);
    return parameter && typeOf(parameter, type);
  };
  const typedArray = (values: readonly number[], name?: string): string => {
    const { typedArray, complex } = typeWhere((parameter) => parameter.name === name) ?? type;
    return `${typedArray}.of(${values.flatMap((value) => (complex ? [value, 0] : value)).join(', ')})`;
  };

  const number = field ? typeWhere((parameter) => parameter.result === field) : valueType(variant);
  let result = typeof gives === 'object' ? typedArray(gives) : gives;
  if (number?.complex) result = `{ re: ${gives}, im: 0 }`;
  return [
    ...Object.entries(arrays)
      .filter(([name]) => call.split(', ').includes(name))
      .map(([name, values]) => `const ${name} = ${typedArray(values, name)};`),
    `${typeScriptName}(${call})${field ? `.${field}` : ''}; // => ${result}`,
    ...Object.entries(leaves).map(([name, values]) => `${name}; // => ${typedArray(values, name)}`),
  ].join('\n');
}
