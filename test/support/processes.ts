import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { fromRoot } from '../../scripts/lib/files';

/** The environment without what npm or the developer's shell may have set for us. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(AOCL_|OMP_|BLIS_|INIT_CWD|npm_(package|lifecycle|config_local))/.test(name),
  ),
);

export function attempt(command, args, { env = {}, ...options } = {}) {
  const defaults = { cwd: fromRoot(), encoding: 'utf8', timeout: 100_000 };
  return spawnSync(command, args, { ...defaults, env: { ...inherited, ...env }, ...options });
}

/** Throws unless the command succeeds, and returns its stdout. */
export function output(command, args, options = {}) {
  const { status, signal, stdout, stderr, error } = attempt(command, args, options);
  if (status !== 0)
    throw new Error(`${command} ended with ${error ?? signal ?? status}\n${stdout}\n${stderr}`);
  return stdout;
}

/** Runs an ES module in a new process, and returns the JSON that it prints. */
export function evaluate(source, options = {}) {
  return JSON.parse(output(process.execPath, ['--input-type=module'], { input: source, ...options }));
}

/** An empty folder outside the checkout, removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'aocl-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
