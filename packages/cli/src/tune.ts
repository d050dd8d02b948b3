/** `aocl tune`: searches for block sizes, and writes the file that native/core/settings/tuning.cpp reads. */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type BlockSizes, type Cpu, configure, type DType } from '@aocl/core';
import { checkWritable, decodeText, hasContents, writeWhole } from '@aocl/files';
import type { Command } from 'commander';
import { searchSizes } from './tune-search';
import { gemmWorkload } from './tune-workload';

export interface TuneOptions {
  readonly output: string;
  readonly seconds: number;
  readonly dtype: readonly DType[];
  readonly threads?: number;
}

function tuningFile({ vendor, name, family, model, caches, target }: Cpu, blockSizes: object): string {
  const cpu = { vendor, name, family, model, caches };
  return `${JSON.stringify({ format: 'aocl-tuning', version: 1, cpu, target, blockSizes }, null, 2)}\n`;
}

const show = ({ mc, kc, nc }: BlockSizes): string => `${mc}/${kc}/${nc}`;

/** The sizes that the file has, if there is one, which then come into force. It throws for a file not to replace. */
function adopt(path: string): object | undefined {
  if (!hasContents(path)) return undefined;
  try {
    const { tuning, target } = configure({ tuning: path });
    const file = JSON.parse(decodeText(readFileSync(path)));
    if (tuning === null)
      throw new Error(`its sizes are for the target ${file.target}, and this run is for ${target}`);
    return file.blockSizes ?? {};
  } catch (error) {
    const reason = (error as Error).message.replace(/^.*? is refused: /s, '');
    throw new Error(`will not replace ${path}: ${reason}. Remove it, or choose another file with --output.`);
  }
}

function sizesInForce({ blockSizes }: Cpu): Record<string, BlockSizes> {
  return Object.fromEntries(
    Object.entries(blockSizes).map(([dtype, { mc, kc, nc }]) => [dtype, { mc, kc, nc }]),
  );
}

/** The best sizes of the types for which there was time to try any. */
function searchAll(
  { seconds, dtype: dtypes }: TuneOptions,
  starts: Record<string, BlockSizes>,
): Record<string, BlockSizes> {
  const deadline = performance.now() / 1000 + seconds;
  const found: Record<string, BlockSizes> = {};
  dtypes.forEach((dtype, done) => {
    const share = (deadline - performance.now() / 1000) / (dtypes.length - done);
    const start = starts[dtype] as BlockSizes;
    const { sizes, gain, candidates } = searchSizes(gemmWorkload(dtype, share), start);
    if (candidates > 0) found[dtype] = sizes;
    const verdict =
      gain > 1
        ? `is ${(100 * (gain - 1)).toFixed(1)}% faster than ${show(start)}, the best of ${candidates} tried`
        : candidates > 0
          ? `stays: none of ${candidates} others was clearly faster`
          : 'stays: there was no time to try others';
    console.log(`${dtype.padEnd(12)}${show(sizes)} ${verdict}`);
  });
  return found;
}

export function tune(options: TuneOptions, command: Command): void {
  const { output, seconds } = options;
  try {
    checkWritable(output);
    adopt(output);
    const cpu = configure({ threads: options.threads });
    console.log(`Tuning MC/KC/NC for ${cpu.target} on ${cpu.threads} thread(s), within ${seconds} s`);
    const starts = sizesInForce(cpu);
    const found = searchAll(options, starts);
    if (Object.keys(found).length === 0)
      throw new Error(`${seconds} s were too few to try any sizes, so nothing was written. Raise --seconds.`);
    // The file may have changed during the search.
    writeWhole(output, tuningFile(cpu, { ...(adopt(output) ?? starts), ...found }));
    const target = cpu.target === cpu.targets.at(-1) ? '' : `AOCL_TARGET=${cpu.target} `;
    console.log(`To use these sizes, set ${target}AOCL_TUNING=${resolve(output)}`);
  } catch (error) {
    command.error(`error: ${(error as Error).message}`);
  }
}
