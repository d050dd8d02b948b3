/** The table of libraries, as calls of the functions in cmake/layers.cmake. */
import { type Interface, interfaces, type Library, libraries, ofLibaocl } from '../libraries';
import { lines } from './text';

/** A keyword stands alone if its value is true, and is left out if it has none. */
function command(name: string, first: string, keywords: Record<string, boolean | readonly string[]>): string {
  const words = Object.entries(keywords).flatMap(([keyword, value]) => {
    if (typeof value === 'boolean') return value ? [keyword] : [];
    return value.length > 0 ? [[keyword, ...value].join(' ')] : [];
  });
  return `${name}(${[first, ...words].join('\n  ')})`;
}

function addInterface([name, { forwards = [], aliases = [], own, x64Only = false }]: [
  string,
  Interface,
]): string {
  return command('aocl_add_interface', name, {
    X64_ONLY: x64Only,
    IN_ARCHIVE: ofLibaocl.includes(name),
    FORWARDS: forwards,
    ALIASES: aliases.map((pair) => pair.join('=')),
    SOURCES: own?.sources ?? [],
  });
}

function addLayer({ file, interfaces, needs = [], archive }: Library): string {
  return command('aocl_add_layer', file, {
    INTERFACES: interfaces,
    NEEDS: needs,
    ARCHIVE: archive ? [archive] : [],
  });
}

export function cmakeLibraries(): string {
  return `${lines(Object.entries(interfaces), addInterface)}\n\n${lines(libraries, addLayer)}\n`;
}
