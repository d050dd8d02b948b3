import { output } from './processes';

/** What `nm` lists with these arguments. */
export function symbols(...args) {
  const lines = output('nm', ['--format=posix', ...args], { maxBuffer: 2 ** 26 })
    .trim()
    .split('\n');
  return lines.map((line) => line.split(' ')).map(([name, type]) => ({ name, type }));
}
