import { expect, test } from 'vitest';
import { attempt, output } from './support/processes';

const program = 'build/bin/native_tests';

test.each(output(program, []).trim().split('\n'))('%s', (name) => {
  expect(attempt(program, [name])).toMatchObject({ status: 0, stderr: '' });
});
