/** `aocl bench`. Results go to stdout and progress to stderr. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { constants } from 'node:os';
import { configure } from '@aocl/core';
import { checkWritable, failIfOutputIsLost, hasContents, realPath, writeWhole } from '@aocl/files';
import { groups } from './cases';
import { distinct } from './collections';
import { compare } from './compare';
import { commandFor, type Options, parseOptions } from './options';
import { paceOf, planRun, type Timing } from './plan';
import { failureLines } from './report/facts';
import { formatText } from './report/text';
import { printable, threadsText } from './report/words';
import type { Run } from './run';
import { formatJson, readRun } from './run-file';
import { carryOn, emptyRun } from './runner';

const saveEveryMilliseconds = 10_000;

function isReport(path: string): boolean {
  return statSync(path).size < 2 ** 28 && readFileSync(path).includes('<title>aocl bench on ');
}

/** Before the run, so that an hour's work does not end in a file that cannot be written. */
function checkOutputs({ save, resume, html, compare, from }: Options): void {
  const isAmong = (path: string, others: readonly (string | undefined)[]): boolean =>
    others.some((other) => other !== undefined && realPath(other) === realPath(path));
  if (save !== undefined) {
    checkWritable(save);
    if (existsSync(save) && !resume)
      throw new Error(`${save} exists. Add --resume to carry on with it, or remove it.`);
  }
  if (html !== undefined) {
    checkWritable(html);
    if (isAmong(html, [save, compare, from])) throw new Error(`--html would overwrite the run in ${html}`);
    if (hasContents(html) && !isReport(html))
      throw new Error(
        `will not replace ${html}, which is no report of aocl bench. Remove it, or choose another.`,
      );
  }
}

function planOf(options: Options, allThreads: number): Timing[] {
  const plan = planRun(groups, options, allThreads);
  if (plan.length === 0) throw new Error('no case matches; --full --list shows them all');
  return plan;
}

/** Aborts on Ctrl-C and its like, and sets the exit status that a shell expects of them. */
function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      process.exitCode = 128 + constants.signals[name];
      controller.abort();
    });
  }
  return controller.signal;
}

async function time(options: Options): Promise<Run> {
  const { save, rounds, turn } = options;
  const cpu = configure({ target: options.target });
  const plan = planOf(options, cpu.threads);
  const run = save !== undefined && existsSync(save) ? readRun(save) : emptyRun(cpu);

  const signal = interruption();
  let savedAt = performance.now();
  const keep = (): void => {
    if (save !== undefined) writeWhole(save, formatJson(run));
    savedAt = performance.now();
  };
  const { stderr } = process;
  const onProgress = ({ title, threads }: Timing, done: number): void => {
    if (performance.now() - savedAt > saveEveryMilliseconds) keep();
    const line = `[${done + 1}/${plan.length}] ${title}, ${threadsText(threads)}`;
    stderr.write(stderr.isTTY ? `\r\x1b[K${line.slice(0, stderr.columns - 1)}` : `${line}\n`);
  };
  try {
    await carryOn(run, {
      plan,
      cpu,
      peers: options,
      pace: { ...paceOf(options), ...(turn && { turnSeconds: turn / 1000 }) },
      rounds,
      command: commandFor(options),
      signal,
      onProgress,
    });
  } finally {
    if (stderr.isTTY) stderr.write('\r\x1b[K');
  }
  keep();
  if (signal.aborted && run.pending.length > 0 && save !== undefined)
    console.error(`Stopped. The same command with --resume carries on from ${save}.`);
  return run;
}

async function bench(options: Options): Promise<void> {
  if (options.list) {
    console.log(distinct(planOf(options, 1).map(({ title }) => title)).join('\n'));
    return;
  }
  checkOutputs(options);
  const old = options.compare === undefined ? undefined : readRun(options.compare);
  const run = options.from === undefined ? await time(options) : readRun(options.from);
  const changes = old && compare(old, run);
  process.stdout.write(options.json ? formatJson(run, changes) : formatText(run, changes));
  if (options.html !== undefined) {
    // The plotting library is most of our code, and only this needs it.
    const { formatHtml } = await import('./report/html');
    writeWhole(options.html, formatHtml(run, changes));
  }
  if (options.from === undefined && run.failures.length > 0) throw new Error(failureLines(run).join('\n'));
}

failIfOutputIsLost();
// A terminal may close. Files are written all the same.
process.stderr.on('error', ({ code }: NodeJS.ErrnoException) => {
  if (code !== 'EPIPE') process.exitCode ??= 1;
});

try {
  await bench(parseOptions(distinct(groups.map(({ component }) => component))));
} catch (error) {
  console.error(`error: ${(error as Error).message.split('\n').map(printable).join('\n')}`);
  process.exitCode ??= 1;
}
