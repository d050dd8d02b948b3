/** Files that are written whole or not at all. */
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';

/** For a system's error, its words without the call and the path. */
export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** The same for all names of a file, which need not exist yet. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return join(realPath(dirname(resolve(path))), basename(path));
}

/** Whether there is a file with something to lose. */
export function hasContents(path: string): boolean {
  return existsSync(path) && statSync(path).size > 0;
}

/** Writes a draft beside the file, with that file's mode, and leaves none behind. */
function withDraft(path: string, text: string, use: (draft: string, file: string) => void): void {
  try {
    if (path === '' || path.endsWith('/') || (existsSync(path) && !statSync(path).isFile()))
      throw new Error('it is not a file');
    const file = realPath(path);
    const draft = `${file}.${process.pid}.tmp`;
    const old = statSync(file, { throwIfNoEntry: false });
    if (old) accessSync(file, constants.W_OK);
    try {
      writeFileSync(draft, text, { flush: true, mode: old ? 0o600 : 0o666 });
      if (old && process.getuid?.() === 0) chownSync(draft, old.uid, old.gid);
      if (old) chmodSync(draft, old.mode);
      use(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw new Error(`cannot write ${path}: ${reasonOf(error)}`);
  }
}

export function checkWritable(path: string): void {
  withDraft(path, '', () => undefined);
}

export function writeWhole(path: string, text: string): void {
  withDraft(path, text, renameSync);
}
