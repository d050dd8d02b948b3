/** Finds the native addon for this machine. */
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createError } from './errors';
import { version } from './generated/version';

const platform = `${process.platform}-${process.arch}`;

/** A release has the prebuilds for other platforms in optional packages, of which one is installed. */
const platformPackages = [`@aocl/core-${platform}`, `@aocl/core-${platform}-musl`];

function checked(addon: unknown): unknown {
  const { version: found, slots } = addon as { version?: unknown; slots?: unknown };
  if (slots === undefined) throw new Error('It is not ours.');
  if (found !== version) throw new Error(`It is of version ${found}, and the package of ${version}.`);
  return addon;
}

function failure(where: string, cause: unknown, remedy: string): Error {
  const reason = (cause instanceof Error ? cause.message : String(cause)).trim();
  const message = `@aocl/core found no native addon that fits ${platform} ${where}.\n${reason}\n${remedy}`;
  return createError('ERR_AOCL_LOAD_FAILED', message, { cause });
}

function loadNamed(path: string): unknown {
  try {
    return checked(require(resolve(path)));
  } catch (cause) {
    throw failure(`at ${path}`, cause, 'Correct AOCL_ADDON, or unset it.');
  }
}

/** The search takes 3 ms, so it is skipped where there is no own build, no musl, and a prebuild for glibc. */
function loadPrebuild(root: string): unknown {
  const usual = join(root, 'prebuilds', platform, 'aocl.glibc.node');
  const fits = existsSync(usual) && ![join(root, 'build'), '/etc/alpine-release'].some(existsSync);
  return fits ? require(usual) : require('node-gyp-build')(root);
}

function loadInstalled(root: string): unknown {
  let cause: unknown;
  try {
    return checked(loadPrebuild(root));
  } catch (error) {
    cause = error;
  }
  for (const name of platformPackages) {
    try {
      return checked(require(name));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') cause = error;
    }
  }
  const command = `node "${join(root, 'dist', 'build-addon.js')}"`;
  const remedy = existsSync(join(root, 'source'))
    ? `To build one from the source in the package, with CMake and a C++20 compiler:\n  ${command}`
    : 'If this is a bundle, mark @aocl/core as external, or name the addon in AOCL_ADDON.';
  throw failure(`in ${join(root, 'prebuilds')}`, cause, remedy);
}

export function loadAddon(): unknown {
  const named = process.env.AOCL_ADDON;
  // A bundle that is an ES module has no folder of its own.
  return named
    ? loadNamed(named)
    : loadInstalled(typeof __dirname === 'string' ? join(__dirname, '..') : '.');
}
