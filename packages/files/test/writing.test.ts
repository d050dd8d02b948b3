import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fromRoot } from '../../../scripts/lib/files';
import { attempt, output, scratchFolder } from '../../../test/support/processes';
import { writeWhole } from '../src';

const [folder, crowded] = [scratchFolder(), scratchFolder()];

test('a file keeps its mode, and a link to it stays a link', () => {
  const [file, link] = [join(folder, 'file'), join(folder, 'link')];
  writeFileSync(file, 'a longer text');
  chmodSync(file, 0o660);
  symlinkSync(file, link);
  writeWhole(link, 'néw');
  expect(readFileSync(file, 'utf8')).toBe('néw');
  expect(statSync(file).mode & 0o777).toBe(0o660);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
});

test('a pipe is not replaced', () => {
  const pipe = join(folder, 'pipe');
  output('mkfifo', [pipe]);
  expect(() => writeWhole(pipe, 'text')).toThrow(`cannot write ${pipe}: it is not a file`);
  expect(statSync(pipe).isFIFO()).toBe(true);
});

test('a write that runs out of room leaves the old file, and no other', () => {
  const file = join(crowded, 'file');
  writeFileSync(file, 'old');
  const script = "require(process.argv[1]).writeWhole(process.argv[2], 'x'.repeat(5000))";
  const command = [process.execPath, '-e', script, fromRoot('packages/files/dist'), file];
  expect(attempt('bash', ['-c', 'ulimit -f 1; exec "$@"', 'bash', ...command]).stderr).toContain(
    `cannot write ${file}: file too large`,
  );
  expect([readdirSync(crowded), readFileSync(file, 'utf8')]).toEqual([['file'], 'old']);
});
