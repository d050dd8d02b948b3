/** `GET /?q=[0.1,...]` finds the ten stored vectors that have the largest dot product with 384 numbers. */
import { createServer } from 'node:http';
import { array, matvecAsync, zeros } from '@aocl/blis';
import { createGenerator } from '@aocl/rng';

// Made-up embeddings. They are shared, so every call reads them where they lie.
const store = zeros([100_000, 384], { dtype: 'float32', shared: true });
createGenerator({ seed: 1 }).standardNormal(store.data);

function topTen(scores: Float32Array): { id: number; score: number }[] {
  let top: ReturnType<typeof topTen> = [];
  for (let id = 0, least = -Infinity; id < scores.length; id++) {
    const score = scores[id] as number;
    if (score <= least) continue;
    top = [...top, { id, score }].sort((a, b) => b.score - a.score).slice(0, 10);
    least = top[9]?.score ?? least;
  }
  return top;
}

const server = createServer(async (request, response) => {
  const client = new AbortController();
  response.on('close', () => client.abort()); // The work stops if the client hangs up.
  try {
    const numbers = JSON.parse(new URL(request.url ?? '', 'http://localhost').searchParams.get('q') ?? '');
    const query = array(numbers, { dtype: 'float32', shape: [384] });
    const scores = await matvecAsync(store, query, { signal: client.signal });
    response.setHeader('content-type', 'application/json').end(JSON.stringify(topTen(scores.data)));
  } catch (error) {
    response.writeHead(400, { 'content-type': 'text/plain' }).end(String(error));
  }
});
server.listen(Number(process.env.PORT ?? 8080), '127.0.0.1', () =>
  console.log(JSON.stringify(server.address())),
);
