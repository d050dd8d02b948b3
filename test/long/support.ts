import { fromRoot } from '../../scripts/lib/files';
import { tarballsIn } from '../support/installs';
import { output } from '../support/processes';

/** `npm run test:long` has packed them. */
export const tarballs = tarballsIn(fromRoot('build/tarballs'));

export const slowly = (command, args, options = {}) =>
  output(command, args, { timeout: 1_800_000, maxBuffer: 2 ** 26, ...options });
