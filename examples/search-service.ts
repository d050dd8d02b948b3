/** `GET /?q=[0.1,...]` finds the ten stored vectors that have the largest dot product with 384 numbers. */
import { createServer } from 'node:http';
import { array, zeros } from '@aocl/core';
import { createGenerator } from '@aocl/rng';

// Made-up embeddings. They are shared, so every call reads them where they lie.
const store = zeros([100_000, 384], { dtype: 'float32', shared: true });
createGenerator({ seed: 1 }).standardNormal(store);

const server = createServer(async (request, response) => {
  const client = new AbortController();
  response.on('close', () => client.abort()); // The work stops if the client hangs up.
  try {
    const numbers = JSON.parse(new URL(request.url ?? '', 'http://localhost').searchParams.get('q') ?? '[]');
    const query = array(numbers, { dtype: 'float32', shape: [384] });
    const { indices, values } = (await store.matmulAsync(query, { signal: client.signal })).topk(10);
    response.setHeader('content-type', 'application/json').end(JSON.stringify({ indices, values }));
  } catch (error) {
    response.writeHead(400, { 'content-type': 'text/plain' }).end(String(error));
  }
});
server.listen(Number(process.env.PORT ?? 8080), '127.0.0.1', () =>
  console.log(JSON.stringify(server.address())),
);
