/** The answers of `aocl config`. */
import { includeDir, libDir } from '@aocl/sdk';

export interface ConfigOptions {
  readonly cflags?: boolean;
  readonly libs?: boolean;
  readonly static?: boolean;
  readonly libdir?: boolean;
}

/** Escaped as pkg-config does it, for `eval` and for make. */
function escaped(path: string): string {
  return path.replace(/[^\p{L}\p{N}_@+./-]/gu, '\\$&');
}

export function configWords(options: ConfigOptions): string[] {
  const lib = escaped(libDir);
  const libs = options.static
    ? `${lib}/libaocl.a -lstdc++ -lm -ldl -pthread`
    : `-L${lib} -Wl,-rpath,${lib} -laocl`;
  return [
    options.cflags && `-I${escaped(includeDir)}`,
    options.libs && libs,
    options.libdir && libDir,
  ].flatMap((word) => word || []);
}
