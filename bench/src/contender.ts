/** The harness's handle on one contender's process. */
import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Cpu } from '@aocl/core';
import type { Requests } from './contender-process';
import { native } from './native';
import { peerSettings } from './peers/known';
import type { Environment } from './peers/peer';
import { familyOf } from './run';

type Reply<Request extends keyof Requests> = Awaited<ReturnType<Requests[Request]>>;

/** The settings that a contender is to have. */
export type Conditions = Cpu;

const script = fileURLToPath(new URL('../dist/contender-process.mjs', import.meta.url));
const threadVariables = ['AOCL', 'OPENBLAS', 'BLIS', 'MKL', 'OMP'].map((prefix) => `${prefix}_NUM_THREADS`);

const sharedMemory = native.memoryFile();
/** A file for each library, in which what it has planned outlives its processes. */
const wisdomFiles = new Map<string, number>();

/** The first line of a contender's complaint, without its name. */
export function reasonIn(error: unknown, name: string): string {
  return (error as Error).message.slice(`${name}: `.length).split('\n')[0] as string;
}

/** The settings in force replace the user's variables, so that a bad one is reported only once. */
function variablesFor(conditions: Conditions): Record<string, string> {
  return {
    ...Object.fromEntries(threadVariables.map((variable) => [variable, String(conditions.threads)])),
    AOCL_TARGET: conditions.target,
    AOCL_PROFILE: conditions.profile,
    AOCL_INSTANCE: conditions.instance,
    AOCL_TUNING: conditions.tuning ?? '',
    AOCL_PANEL_WIDTH: String(conditions.panelWidth ?? ''),
    AOCL_STRASSEN_FROM: String(conditions.strassenFrom ?? ''),
  };
}

export class Contender {
  readonly #process: ChildProcess;
  #isStopped = false;

  constructor(
    readonly name: string,
    conditions: Conditions,
    environment: Environment = {},
  ) {
    const wisdom = wisdomFiles.get(familyOf(name)) ?? native.memoryFile();
    wisdomFiles.set(familyOf(name), wisdom);
    this.#process = fork(script, {
      execArgv: ['--expose-gc'],
      env: { ...process.env, ...peerSettings(conditions), ...variablesFor(conditions), ...environment },
      stdio: ['ignore', 2, 2, 'ipc', sharedMemory, wisdom],
    });
  }

  get hasEnded(): boolean {
    const { connected, exitCode, signalCode } = this.#process;
    return this.#isStopped || !connected || exitCode !== null || signalCode !== null;
  }

  /**
   * Between requests the process is suspended. An idle pool spins, OpenBLAS's for a tenth of a second,
   * and would do so on the next contender's time.
   */
  ask<Request extends keyof Requests>(
    request: Request,
    ...argument: Parameters<Requests[Request]>
  ): Promise<Reply<Request>> {
    return new Promise((resolve, reject) => {
      const failed = (why: string): void => reject(new Error(`${this.name}: ${why}`));
      const ended = (code: number | null, signal: string | null): void =>
        failed(`it ended with ${signal ?? code}`);
      this.#process.once('exit', ended);
      this.#process.once('message', (reply: { value: Reply<Request>; error?: string }) => {
        this.#process.off('exit', ended).kill('SIGSTOP');
        if (reply.error === undefined) resolve(reply.value);
        else failed(reply.error);
      });
      this.#process.send([request, ...argument], (error) => error && failed(error.message));
      this.#process.kill('SIGCONT');
    });
  }

  /** Gives the reply, or stops the process and gives undefined if that takes longer. */
  async stopAfter<T>(seconds: number | undefined, reply: Promise<T>): Promise<T | undefined> {
    if (seconds === undefined) return reply;
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      this.stop();
    }, 1000 * seconds);
    const [outcome] = await Promise.allSettled([reply]);
    clearTimeout(timer);
    if (isLate) return undefined;
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  }

  stop(): void {
    this.#isStopped = true;
    this.#process.kill('SIGKILL');
  }
}
