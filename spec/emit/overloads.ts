/** The C++ header: each routine's types as overloads of one name, over the CBLAS symbols. */
import { type ElementType, type Parameter, scalarType, type Variant } from '../model';
import { cblasEntry } from './abi';
import { lines } from './text';

function cppType({ complex, real }: ElementType): string {
  return complex ? `std::complex<${real}>` : real;
}

/** Scalars go by value, or by reference if they are written. */
function crossing(parameter: Parameter, element: ElementType): { type: string; value: string } {
  const { name } = parameter;
  if (parameter.kind === 'option') return { type: parameter.option.cblasType, value: name };
  if (parameter.kind === 'integer') return { type: 'int', value: name };
  if (parameter.kind === 'array')
    return { type: `${parameter.written ? '' : 'const '}${cppType(element)}*`, value: name };
  const type = scalarType(parameter.type, element);
  return {
    type: cppType(type) + (parameter.result ? '&' : ''),
    value: type.complex || parameter.result ? `&${name}` : name,
  };
}

function overload(variant: Variant): string {
  const { routine, type, parameters } = variant;
  const { symbol, returns } = cblasEntry(variant);
  const signature = parameters.map((p) => `${crossing(p, type).type} ${p.name}`).join(', ');
  const values = parameters.map((p) => crossing(p, type).value).join(', ');
  if (!symbol.endsWith('_sub'))
    return `inline ${returns} ${routine.name}(${signature}) { return ${symbol}(${values}); }`;
  const result = cppType(type);
  return `inline ${result} ${routine.name}(${signature}) { ${result} result; ${symbol}(${values}, &result); return result; }`;
}

export function overloads(variants: readonly Variant[]): string {
  return lines(variants, (variant, i) => {
    const heading =
      variant.routine === variants[i - 1]?.routine
        ? ''
        : `\n// ${variant.routine.summary.replaceAll('`', '')}.\n`;
    return heading + overload(variant);
  });
}
