/**
 * The Fortran `?omatcopy_` and `?imatcopy_`, which have two prototypes. OpenBLAS's starts with a
 * layout, and AMD's is column-major. Each also has a symbol that no library gives another meaning.
 */
import { layout } from '../arguments';
import type { Variant } from '../model';
import { type Entry, fortranEntry } from './abi';
import { lines } from './text';

type Prototype = 'amd' | 'openblas';

export const hasTwoPrototypes = ({ routine }: Variant): boolean => routine.name.endsWith('matcopy');

export const copySymbol = ({ name }: Variant, prototype: Prototype): string => `aocl_${name}_${prototype}`;

function entryWith(variant: Variant, prototype: Prototype): Entry {
  const parameters = variant.parameters.flatMap((each) =>
    each.name === 'layout' && prototype === 'amd' ? layout.parameters : each,
  );
  return { ...fortranEntry({ ...variant, parameters }), symbol: copySymbol(variant, prototype) };
}

export const copyEntries = (variant: Variant): Entry[] => [
  entryWith(variant, 'amd'),
  entryWith(variant, 'openblas'),
  fortranEntry(variant),
];

export function copyDeclarations(variants: readonly Variant[]): string {
  return lines(variants, (variant) => {
    const plain = `${variant.name}_`;
    const [amd, openblas] = [entryWith(variant, 'amd'), entryWith(variant, 'openblas')];
    const declared = (symbol: string, { declarations }: Entry): string =>
      `AOCL_API void ${symbol}(${declarations.join(', ')});`;
    const choices = `AOCL_${openblas.declarations.length + 1}TH`;
    return `/* ${variant.routine.summary.replaceAll('`', '')}, in ${variant.type.words}. */
${declared(amd.symbol, amd)}
${declared(openblas.symbol, openblas)}
#ifdef AOCL_LIBBLIS
${declared(plain, amd)}
#else
${declared(plain, openblas)}
#endif
#define ${plain}(...) ${choices}(__VA_ARGS__, ${openblas.symbol}, ${amd.symbol}, ${plain}, )(__VA_ARGS__)`;
  });
}
