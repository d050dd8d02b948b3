import { expect, test } from 'vitest';
import { attempt, output } from '../support/processes';

const program = 'build/bin/native_tests';

test.for(output(program, []).trim().split('\n'))('%s', (name, { skip }) => {
  const outcome = attempt(program, [name]);
  skip(outcome.status === 77, outcome.stdout.trim());
  expect(outcome).toMatchObject({ status: 0, stderr: '' });
});
