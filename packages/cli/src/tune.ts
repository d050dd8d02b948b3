/** `aocl tune`: searches for block sizes, and writes the file that native/core/tuning.cpp reads. */
import { resolve } from 'node:path';
import { type BlockSizes, type Cpu, configure, type DType } from '@aocl/core';
import type { Command } from 'commander';
import { checkWritable, writeWhole } from './files';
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

function searchAll({ seconds, dtype: dtypes }: TuneOptions, cpu: Cpu): Record<string, BlockSizes> {
  const deadline = performance.now() / 1000 + seconds;
  const found: Record<string, BlockSizes> = {};
  for (const [dtype, { mc, kc, nc }] of Object.entries(cpu.blockSizes)) found[dtype] = { mc, kc, nc };
  dtypes.forEach((dtype, done) => {
    const share = (deadline - performance.now() / 1000) / (dtypes.length - done);
    const start = found[dtype] as BlockSizes;
    const { sizes, gain, candidates } = searchSizes(gemmWorkload(dtype, share), start);
    found[dtype] = sizes;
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
  try {
    checkWritable(options.output);
    const cpu = configure({ threads: options.threads });
    console.log(`Tuning MC/KC/NC for ${cpu.target} on ${cpu.threads} thread(s), within ${options.seconds} s`);
    writeWhole(options.output, tuningFile(cpu, searchAll(options, cpu)));
    const target = cpu.target === cpu.targets.at(-1) ? '' : `AOCL_TARGET=${cpu.target} `;
    console.log(`To use these sizes, set ${target}AOCL_TUNING=${resolve(options.output)}`);
  } catch (error) {
    command.error(`error: ${(error as Error).message}`);
  }
}
