import { output } from '../support/processes';

/** Runs a program of this folder, and gives the JSON that it prints. */
export const run = (name, env = {}, args = []) =>
  JSON.parse(
    output(process.execPath, ['--expose-gc', `test/endurance/${name}.mjs`, ...args], {
      env,
      timeout: 600_000,
    }),
  );
