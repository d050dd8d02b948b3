/** The distributions of rng under AMD's names: their declarations, C entry points and TypeScript. */
import { type RngRoutine, rngRoutines } from '../routines/rng';
import { lines } from './text';

const precisions = [
  { letter: 's', real: 'float', element: 'float32', array: 'Float32Array' },
  { letter: 'd', real: 'double', element: 'float64', array: 'Float64Array' },
] as const;

function variantOf(routine: RngRoutine, precision: (typeof precisions)[number]) {
  return {
    ...routine,
    ...precision,
    law: routine.name,
    name: `${precision.letter}rand${routine.name}`,
    hasRows: routine.gives.startsWith('rows'),
    hasCounts: routine.gives.endsWith('counts'),
    parameters: routine.parameters.map((text) => ({
      name: text.replace(/\W/g, ''),
      isInteger: text.startsWith('#'),
      isArray: text.endsWith('[]'),
    })),
  };
}

type Variant = ReturnType<typeof variantOf>;

export const rngVariants: readonly Variant[] = rngRoutines.flatMap((routine) =>
  precisions.map((precision) => variantOf(routine, precision)),
);

function cSignature({ name, real, gives, parameters, hasCounts, hasRows }: Variant): string {
  const given = parameters.map(
    (each) => `${each.isArray ? `const ${real}*` : each.isInteger ? 'int' : real} ${each.name}`,
  );
  const all =
    gives === 'table'
      ? [...given, `${real}* ref`, 'int* lref']
      : ['int n', ...given, 'int* state', `${hasCounts ? 'int' : real}* x`, ...(hasRows ? ['int ldx'] : [])];
  return `void ${name}(${all.join(', ')}, int* info)`;
}

export function rngDeclarations(): string {
  return lines(
    rngVariants,
    (each) => `${each.letter === 's' ? `\n/* ${each.doc} */\n` : ''}AOCL_API ${cSignature(each)};`,
  );
}

function entry(variant: Variant): string {
  const { law, gives, parameters, hasCounts, hasRows, element } = variant;
  const numbers = parameters.map(({ name, isArray }) => (isArray ? '0' : `double(${name})`));
  const arrays = parameters.filter(({ isArray }) => isArray).map(({ name }) => `abi::rng_reals(${name})`);
  const given = `{{${numbers.join(', ')}}, {${arrays.join(', ')}}}, ${parameters.length}`;
  const output = `x, rng::Element::${hasCounts ? 'int32' : element}, ${hasRows ? '&ldx' : 'nullptr'}`;
  const call =
    gives === 'table' ? `table(law, ${given}, ref, lref)` : `draw(law, n, ${given}, state, ${output})`;
  return `${cSignature(variant)} {
  const rng::Law& law = rng::law_of(rng::LawId::${law});
  *info = abi::rng_${call};
}`;
}

export function rngEntries(): string {
  const namespaces = 'namespace rng = aocl::rng;\n';
  const entries = lines(rngVariants, entry).replaceAll('abi::', 'aocl::abi::');
  return `#include "abi/rng.hpp"\n\n${namespaces}\n${entries}\n`;
}

function wrapper({ name, law, doc, gives, parameters, array, hasCounts, hasRows }: Variant): string {
  const routine = `${name}Routine`;
  const check = (kind: string, value: string): string => `${routine}.${kind}('${value}', ${value})`;
  const [first, second] = parameters.filter(({ isArray }) => isArray).map((each) => each.name);
  const numbers = [0, 1, 2, 3, 4].map((place) => {
    const each = parameters[place];
    return `p${place}: ${each && !each.isArray ? check(each.isInteger ? 'integer' : 'real', each.name) : 0}`;
  });
  const given = `{ ${numbers.join(', ')}, first: ${first && check('reals', first)}, second: ${second && check('reals', second)} }`;
  const labels = JSON.stringify({ ...parameters.map((each) => each.name), first, second });
  const definition = `const ${routine} = new Routine('${name}', '${law}', '${array}', ${labels});`;
  const typed = parameters.map((each) => `${each.name}: ${each.isArray ? array : 'number'}`).join(', ');
  if (gives === 'table') {
    return `${definition}
/** ${doc} */
export const ${name} = function (${typed}): ${array} {
  requireAtMost('${name}', ${parameters.length}, arguments.length);
  return ${routine}.table(${given}) as ${array};
};
`;
  }
  const [generic, output] = hasCounts ? ['<X extends Int32Array | Float64Array>', 'X'] : ['', array];
  return `${definition}
/** ${doc} It writes n of them to ${hasRows ? 'the rows of the column-major ' : ''}x, which it returns. */
export const ${name} = function ${generic}(n: number, ${typed}, state: Int32Array, x: ${output}${hasRows ? ', ldx: number' : ''}): ${output} {
  requireAtMost('${name}', ${parameters.length + (hasRows ? 4 : 3)}, arguments.length);
  ${routine}.draw(n, ${given}, state, ${check(hasCounts ? 'counts' : 'reals', 'x')}${hasRows ? `, ${check('integer', 'ldx')}` : ''});
  return x;
};
`;
}

export function rngWrappers(): string {
  return `import { requireAtMost } from '../method';
import { Routine } from '../standard-draws';

${lines(rngVariants, wrapper)}`;
}
