/** The header with the numbers of native/libm. */
import { constants, type Precision, partsOf, significantBits } from '../coefficients/constants';
import { type Fixed, toNumber } from '../coefficients/fixed';
import { type Polynomial, polynomials } from '../coefficients/polynomials';
import { grid, roundedMinimax, worstError } from '../coefficients/remez';
import {
  atanRows,
  erfcRows,
  erfRows,
  exp2Rows,
  lgammaRows,
  lgammaZeroRows,
  log2Rows,
  powRows,
  reflectionRows,
  twoOverPiWords,
} from '../coefficients/tables';
import { indent, lines } from './text';

function list(values: readonly Fixed[], precision: Precision): string {
  const literal = (value: Fixed): string =>
    toNumber(value).toExponential() + (precision === 'float' ? 'F' : '');
  return `{${values.map(literal).join(', ')}}`;
}

function polynomial(name: string, { of, interval, terms, at }: Polynomial, precision: Precision): string[] {
  const count = terms[precision];
  if (count === undefined) return [];
  const points = grid(...interval, 200).map((x) => {
    const [target, weight] = at(x);
    return { x, target, weight };
  });
  const coefficients = roundedMinimax(points, count, significantBits[precision]);
  const error = toNumber(worstError(points, coefficients)) * 2 ** significantBits[precision];
  return [
    `/// ${of} on [${interval.join(', ')}]. It costs up to ${error.toPrecision(2)} ULP.`,
    `static constexpr ${precision} ${name}[] = ${list(coefficients, precision)};`,
  ];
}

function table(name: string, rows: readonly Fixed[][], precision: Precision): string {
  const body = indent(lines(rows, (row) => `${list(row, precision)},`));
  return `alignas(64) static constexpr ${precision} ${name}[][${rows[0]?.length}] = {\n${body}\n};`;
}

function tablesOfDoubles(): string[] {
  const { zeros, pieces } = lgammaZeroRows();
  const tables = {
    pow_rows: powRows(),
    log2_rows: log2Rows(),
    exp2_rows: exp2Rows(),
    atan_rows: atanRows(),
    lgamma_rows: lgammaRows(),
    reflection_rows: reflectionRows(),
    lgamma_zeros: zeros,
    lgamma_near_zeros: pieces,
  };
  return Object.entries(tables).map(([name, rows]) => table(name, rows, 'double'));
}

function numbersIn(precision: Precision): string {
  const members = [
    ...Object.entries(constants).map(([name, { value, zeros, roundsDown }]) => {
      const bits = zeros.map((count) => significantBits[precision] - count[precision === 'float' ? 0 : 1]);
      return `static constexpr ${precision} ${name}[] = ${list(partsOf(value, bits, roundsDown), precision)};`;
    }),
    ...Object.entries(polynomials).flatMap(([name, each]) => polynomial(name, each, precision)),
    table('erf_rows', erfRows(precision), precision),
    table('erfc_rows', erfcRows(precision), precision),
    ...(precision === 'double' ? tablesOfDoubles() : []),
  ];
  return `template <>\nstruct Coefficients<${precision}> {\n${indent(members.join('\n'))}\n};`;
}

export function coefficientsHeader(): string {
  return `#pragma once

#include <cstdint>

namespace aocl::libm {

template <class R>
struct Coefficients;

${numbersIn('float')}

${numbersIn('double')}

inline constexpr std::uint64_t two_over_pi_words[] = {
${lines(twoOverPiWords(), (word) => `  0x${word.toString(16)},`)}
};

}  // namespace aocl::libm
`;
}
