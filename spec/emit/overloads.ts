/** The C++ header: each routine's types as overloads of one name, over the C symbols. */
import { type ElementType, type Parameter, typeOf, type Variant } from '../model';
import { cblasEntry } from './abi';
import { lapackeEntry } from './lapack-abi';
import { lines } from './text';

function cppType({ complex, real }: ElementType): string {
  return complex ? `std::complex<${real}>` : real;
}

/** Scalars go by value, or by reference if they are written. */
function crossing(parameter: Parameter, element: ElementType): { type: string; value: string } {
  const { name } = parameter;
  if (parameter.kind === 'option') return { type: parameter.option.cblasType as string, value: name };
  if (parameter.kind === 'integer') return { type: 'int', value: name };
  if (parameter.kind === 'array')
    return { type: `${parameter.written ? '' : 'const '}${cppType(element)}*`, value: name };
  const type = typeOf(parameter, element) as ElementType;
  return {
    type: cppType(type) + (parameter.result ? '&' : ''),
    value: type.complex || parameter.result ? `&${name}` : name,
  };
}

export function blasOverload(variant: Variant): string {
  const { routine, type, parameters } = variant;
  const { symbol, returns } = cblasEntry(variant);
  const signature = parameters.map((p) => `${crossing(p, type).type} ${p.name}`).join(', ');
  const values = parameters.map((p) => crossing(p, type).value).join(', ');
  if (!symbol.endsWith('_sub'))
    return `inline ${returns} ${routine.name}(${signature}) { return ${symbol}(${values}); }`;
  const result = cppType(type);
  return `inline ${result} ${routine.name}(${signature}) { ${result} result; ${symbol}(${values}, &result); return result; }`;
}

/** LAPACKE's complex type may be another than std::complex, but it has the same layout. */
export function lapackOverload(variant: Variant): string {
  const { symbol, returns, declarations } = lapackeEntry(variant);
  const complex = /lapack_complex_(\w+)/;
  const values = declarations.map((declaration) => {
    const [, type = '', name = ''] = /(.*) (\w+)$/.exec(declaration) ?? [];
    if (!complex.test(type)) return name;
    return type.endsWith('*') ? `reinterpret_cast<${type}>(${name})` : `reinterpret_cast<${type}&>(${name})`;
  });
  const signature = declarations.map((each) => each.replace(complex, 'std::complex<$1>')).join(', ');
  const body = `${returns} ${variant.routine.name}(${signature}) { return ${symbol}(${values.join(', ')}); }`;
  if (variant.routine.name !== 'lamch') return `inline ${body}`;
  // No argument tells its types apart.
  const primary = variant.prefix === 's' ? `template <class Real> Real lamch(${signature});\n` : '';
  return `${primary}template <> inline ${body}`;
}

export function overloads(variants: readonly Variant[], overload: (variant: Variant) => string): string {
  return lines(variants, (variant, i) => {
    const heading =
      variant.routine === variants[i - 1]?.routine
        ? ''
        : `\n// ${variant.routine.summary.replaceAll('`', '')}.\n`;
    return heading + overload(variant);
  });
}
