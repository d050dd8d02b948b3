/** `npm run dieharder`: pipes a generator to Debian's dieharder. */
import { spawn } from 'node:child_process';
import { Readable } from 'node:stream';
import { type Algorithm, createGenerator } from '@aocl/rng';
import { program } from 'commander';

program
  .name('npm run dieharder --')
  .option('--algorithm <name>', 'the generator', 'philox')
  .option('--seed <integer>', 'its seed', '1')
  .argument('[flags...]', "dieharder's own, after another --", ['-a', '-k', '2', '-Y', '1'])
  .parse();

const { algorithm, seed } = program.opts<{ algorithm: Algorithm; seed: string }>();
const generator = createGenerator({ algorithm, seed: BigInt(seed) });
const blockLength = 1 << 14;

/** Every bit of the stream where outputs are whole words, and otherwise the upper half of each draw. */
function* blocks(): Generator<Uint8Array> {
  const givesWords = !['nag', 'mrg32k3a', 'blum-blum-shub'].includes(algorithm);
  const outputs = new BigUint64Array(blockLength);
  const halves = new Uint32Array(outputs.buffer);
  for (;;) {
    const words = new Uint32Array(blockLength);
    if (givesWords) {
      generator.raw(outputs);
      for (let i = 0; i < blockLength; i++) words[i] = halves[2 * i] as number;
    } else {
      generator.integers(words, { high: 2 ** 32 });
    }
    yield new Uint8Array(words.buffer);
  }
}

const dieharder = spawn('dieharder', ['-g', '200', ...(program.processedArgs[0] as string[])], {
  stdio: ['pipe', 'inherit', 'inherit'],
});
dieharder.on('error', ({ message }) => program.error(`${message} (sudo apt-get install dieharder)`));
dieharder.on('exit', (status) => process.exit(status ?? 1));
// It closes the pipe when it has had enough.
dieharder.stdin.on('error', () => undefined);
Readable.from(blocks()).pipe(dieharder.stdin);
