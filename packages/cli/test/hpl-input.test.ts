import { describe, expect, test } from 'vitest';
import { parseHplInput } from '../src/hpl-input';
import { lines } from './hpl-lines';

const parse = (text, encoding = 'utf8') => parseHplInput(Buffer.from(text, encoding));

describe('HPL.dat', () => {
  const expected = {
    sizes: [150, 67],
    blocks: [16],
    grids: [
      [1, 2],
      [2, 1],
    ],
    threshold: 16,
    ignored: [],
  };

  test.each([
    ['plain', lines.join('\n')],
    ['with CRLF and a byte-order mark', `\ufeff${lines.join('\r\n')}\r\n\r\n`],
    ['in UTF-16', `\ufeff${lines.join('\r\n')}`, 'utf16le'],
    ['with blank lines above', `\n \n\t\n${lines.join('\n')}`],
    ['with blank lines between', lines.join('\n\n')],
    ['with blank titles', `\n${lines.with(0, '').join('\r\r\n')}`],
    ['with a title that starts with a number', `\n\n\n${lines.with(0, '2 nodes').join('\n')}`],
    ['with a threshold whose comma changes nothing', lines.with(12, '16,0 threshold').join('\n')],
    ['indented', lines.map((line) => ` \t${line}`).join('\n')],
  ])('%s', (_, text, encoding) => expect(parse(text, encoding)).toEqual(expected));

  test('a blank line anywhere in a whole file changes nothing', () => {
    const whole = [...lines.with(1, 'Another title'), ...Array(18).fill('1  a choice')];
    for (let at = 0; at <= whole.length; at++)
      expect(parse(whole.toSpliced(at, 0, '').join('\n'))).toEqual(parse(whole.join('\n')));
  });

  test.each([
    ['128,192', [128, 192]],
    ['20000,300,400', [20000, 300]],
    ['100, 200, 300 Ns, up to 20,000', [100, 200]],
  ])('%s is a list of two', (text, sizes) =>
    expect(parse(lines.with(5, text).join('\n')).sizes).toEqual(sizes),
  );

  test('tells what it ignores', () => {
    const { ignored } = parse([...lines.with(3, '8').with(8, '1'), ...Array(23).fill('1')].join('\n'));
    expect(ignored).toEqual(
      [/lines 3 and 4/, /line 9, PMAP/, /lines 14 to 31/, /lines 32 to 36.*HPCC/].map((pattern) =>
        expect.stringMatching(pattern),
      ),
    );
  });

  test.each([
    [
      lines.with(4, '4'),
      'line 6: value 4 of the 4 Ns must be a whole number from 0 to 2147483647, but there is "Ns"',
    ],
    [lines.with(5, '1e3 5'), /^line 6: value 1/],
    ...['20,000', '20,500', '20 000', '20\u202f500', '1,200,000'].map((size) => [
      lines.with(4, '1').with(5, `${size} Ns`),
      `line 6: "${size}" may be one number or several`,
    ]),
    ...['20,000', '10,500 20,500', '500 20,000', '10,000,20,000'].map((sizes) => [
      lines.with(5, sizes),
      /^line 6: .* may be one number or several/,
    ]),
    [lines.with(7, '1,024'), /^line 8: "1,024" may be/],
    ...['0,001', '1,5e-3', ',5', '1,000'].map((text) => [lines.with(12, text), /^line 13: .* no comma/]),
    [['', '', ...lines.with(7, '0')], /^line 10: NBs/],
    [[...lines.with(12, ''), ...Array(18).fill('3')], /^line 13: it is blank/],
    [[...Array(4).fill(''), ...Array(13).fill('1')], /^line 5: the values may start here or on line 6/],
    [lines.with(6, '0'), /^line 7: the number of NBs/],
    [lines.with(7, '0'), /^line 8: NBs/],
    [lines.with(11, '2'), /^line 12: .* nothing/],
    [lines.with(12, ''), /^line 13: the file ends/],
    [lines.with(12, 'none'), /^line 13: the threshold/],
    [lines.slice(0, 6), /^line 7: the file ends/],
    [['x'.repeat(70_000)], /longer than 65536 bytes/],
  ])('names the line of mistake %#', (wrong, message) =>
    expect(() => parse(wrong.join('\n'))).toThrow(message),
  );
});
