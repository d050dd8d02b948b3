/** `npm run lint`, or `npm run lint -- --fix` to let the formatters rewrite files. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname } from 'node:path';
import { build } from './lib/build';
import { fail, run } from './lib/commands';
import { install, installCommand } from './lib/debian';
import { fromRoot, writeIfChanged } from './lib/files';

function sourceFiles(...patterns: string[]): string[] {
  const args = ['ls-files', '--cached', '--others', '--exclude-standard', ...patterns];
  return execFileSync('git', args, { cwd: fromRoot(), encoding: 'utf8' }).split('\n').filter(Boolean);
}

interface CompileCommand {
  readonly file: string;
  readonly command: string;
}

/**
 * Nearly all of clang-tidy's time goes into the standard headers, so the files of a folder that share
 * their flags are checked as one. Their private names must therefore differ.
 */
function joinedByFolder(commands: readonly CompileCommand[]): CompileCommand[] {
  const groups = new Map<string, CompileCommand[]>();
  for (const entry of commands) {
    // Each file of kernels ends by publishing a function of the same name.
    const isAlone = entry.file.includes('/kernels/');
    const key = isAlone
      ? entry.command
      : dirname(entry.file) + entry.command.replace(/ -(o|MT|MF|c) \S+/g, '');
    groups.set(key, [...(groups.get(key) ?? []), entry]);
  }
  return [...groups.values()].map((group) => {
    const last = group.at(-1) as CompileCommand;
    const included = group.slice(0, -1).map(({ file }) => ` -include ${file}`);
    return { ...last, command: last.command + included.join('') };
  });
}

/** Generated files are left out: the code that they call is checked where it is written. */
function runClangTidy(): void {
  const commands: CompileCommand[] = JSON.parse(
    readFileSync(fromRoot('build/compile_commands.json'), 'utf8'),
  );
  const written = new Set(sourceFiles('*.cpp').map((path) => fromRoot(path)));
  const selected = joinedByFolder(
    commands
      .filter(({ file }) => written.has(file))
      // The kernels of all targets are one source, and one file is enough to reach a target's own header.
      .filter(
        ({ file, command }) =>
          !/AOCL_TARGET=(portable|avx512)/.test(command) ||
          file.endsWith('vectors.cpp') ||
          process.arch !== 'x64',
      )
      // Clang cannot read GCC's precompiled header, and lacks its options for scheduling.
      .map((entry) => ({
        ...entry,
        command: entry.command.replace(/ -include \S+cmake_pch\S+| -fsched\S+/g, ''),
      })),
  );
  writeIfChanged(fromRoot('build/tidy/compile_commands.json'), JSON.stringify(selected));
  run('run-clang-tidy-16', ['-quiet', '-p', 'build/tidy', '-j', String(availableParallelism())]);
}

const absent = install(['git', 'clang-format-16', 'clang-tidy-16', 'libmpfr-dev']);
if (absent.length > 0) fail(`The linters are missing. To get them: ${installCommand(absent)}`);

const fix = process.argv.includes('--fix');
run('biome', ['check', '--error-on-warnings', ...(fix ? ['--write'] : [])]);
run('clang-format-16', [
  ...(fix ? ['-i'] : ['--dry-run', '--Werror']),
  ...sourceFiles('*.cpp', '*.hpp', '*.c', '*.h'),
]);
if (!fix) {
  build();
  run('tsc', ['--project', '.']);
  runClangTidy();
}
