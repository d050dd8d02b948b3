/**
 * The Fortran signatures of spec/, as main.cpp reads them. A routine is its name, the type of its
 * value and the number of its parameters. Each parameter is five words: its name, its role, its type,
 * what it holds, and the leeway that the row gives it. For a letter, the last two are the letters that
 * the row lists and those in which it differs. A word that does not apply is `-`.
 */
import { elementTypes, signatureOf, typeOf, valueType } from '../../spec/model';

/** LAPACK's names tell what an argument holds, where any numbers would not do. */
const holdsByName = {
  ...{ ab: 'band', ap: 'packed', d: 'diagonal', w: 'diagonal', param: 'flagged' },
  ...{ ipiv: 'pivots', jpvt: 'flags', select: 'flags', iblock: 'ones', isplit: 'order' },
  ...{ abstol: 'tolerance', tol: 'tolerance', rcond: 'tolerance' },
};

const letterOf = (type) => Object.keys(elementTypes).find((prefix) => elementTypes[prefix] === type) ?? 'i';

function roleOf({ kind, name, given }) {
  if (given === false) return 'result';
  if (kind === 'work-length') return name.startsWith('ld') ? 'leading' : 'length';
  if (kind !== 'integer') return { option: 'letter', scalar: 'number' }[kind] ?? kind;
  return { ld: 'leading', inc: 'increment', want: 'flag' }[/^(ld|inc|want)/.exec(name)?.[0]] ?? 'size';
}

function parameterWords(parameter, { routine, type }) {
  const { kind, name, option, holds } = parameter;
  const leeway = routine.leeway?.[name]?.toString();
  if (kind === 'option')
    return [name, 'letter', 'l', option.values.map(([, letters]) => letters).join(''), parameter.differs];
  return [name, roleOf(parameter), letterOf(typeOf(parameter, type)), holds ?? holdsByName[name], leeway];
}

function routineWords(variant) {
  const { name, routine } = variant;
  const list = signatureOf(variant, 'fortran').map((parameter) => parameterWords(parameter, variant));
  if (routine.value === 'info') list.push(['info', 'result', 'i']);
  const returns = routine.value === 'index' || valueType(variant) ? letterOf(valueType(variant)) : '-';
  return [
    name,
    returns,
    list.length,
    ...list.flatMap((words) => [0, 1, 2, 3, 4].map((i) => words[i] ?? '-')),
  ];
}

export const tableOf = (variants) =>
  variants.map((variant) => `${routineWords(variant).join(' ')}\n`).join('');
