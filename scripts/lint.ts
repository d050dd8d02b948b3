/** `npm run lint`, or `npm run lint -- --fix` to let the formatters rewrite files. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { build } from './lib/build';
import { fail, run } from './lib/commands';
import { install, installCommand } from './lib/debian';
import { fromRoot, writeIfChanged } from './lib/files';

function sourceFiles(...patterns: string[]): string[] {
  const args = ['ls-files', '--cached', '--others', '--exclude-standard', ...patterns];
  return execFileSync('git', args, { cwd: fromRoot(), encoding: 'utf8' }).split('\n').filter(Boolean);
}

/** Generated files are left out: the code that they call is checked where it is written. */
function runClangTidy(): void {
  const commands: { file: string; command: string }[] = JSON.parse(
    readFileSync(fromRoot('build/compile_commands.json'), 'utf8'),
  );
  const written = new Set(sourceFiles('*.cpp').map((path) => fromRoot(path)));
  const selected = commands
    .filter(({ file }) => written.has(file))
    // Clang cannot read GCC's precompiled header.
    .map((entry) => ({ ...entry, command: entry.command.replace(/ -include \S+cmake_pch\S+/, '') }));
  writeIfChanged(fromRoot('build/tidy/compile_commands.json'), JSON.stringify(selected));
  run('run-clang-tidy-16', ['-quiet', '-p', 'build/tidy', '-j', String(availableParallelism())]);
}

const absent = install(['git', 'clang-format-16', 'clang-tidy-16']);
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
