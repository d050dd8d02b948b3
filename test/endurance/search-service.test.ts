/** examples/search-service.ts, as its clients see it. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createGenerator } from '@aocl/rng';
import { afterAll, expect, test } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';

const [count, width] = [100_000, 384];
const service = spawn(process.execPath, ['--import', 'tsx', 'examples/search-service.ts'], {
  cwd: fromRoot(),
  env: { ...process.env, PORT: '0' },
  stdio: ['ignore', 'pipe', 'inherit'],
});
afterAll(() => service.kill());
// If the service fails to start, its output ends without a line.
const [address] = await Promise.race([once(service.stdout, 'data'), once(service.stdout, 'end')]);
const { port } = JSON.parse(address);
const search = (text) => fetch(`http://127.0.0.1:${port}/?q=${text}`, { headers: { connection: 'close' } });

test('sixteen clients at once each get the best ten for their own query', async () => {
  const store = createGenerator({ seed: 1 }).standardNormal(new Float32Array(count * width));
  // A query with a single 1 scores each vector by one of its elements, exactly.
  const axes = Array.from({ length: 16 }, (_, i) => 25 * i);
  const queries = axes.map((axis) => Array.from({ length: width }, (_, i) => Number(i === axis)));
  const answers = await Promise.all(
    queries.map(async (query) => (await search(JSON.stringify(query))).json()),
  );
  const expected = axes.map((axis) => {
    const scores = Float32Array.from({ length: count }, (_, id) => store[id * width + axis]);
    const values = [...scores.toSorted().slice(-10).reverse()];
    return { indices: values.map((score) => scores.indexOf(score)), values };
  });
  expect(answers).toEqual(expected);
});

test.each(['', '[1,2]', '["a"]', '{}'])('the query %j is refused with a reason', async (text) => {
  const response = await search(text);
  expect([response.status, await response.text()]).toEqual([400, expect.stringMatching(/^\w+Error/)]);
});
