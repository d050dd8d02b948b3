/** Helpers that the emitters share. */

/** Texts by their paths. */
export type Files = Readonly<Record<string, string>>;

export function lines<T>(items: readonly T[], line: (item: T, index: number) => string): string {
  return items.map(line).join('\n');
}

export function indent(text: string, spaces = 2): string {
  return text.replace(/^(?=.)/gm, ' '.repeat(spaces));
}

/** `a, b or c` */
export function oneOf(items: readonly string[]): string {
  return `${items.slice(0, -1).join(', ')} or ${items.at(-1)}`;
}

/** From camel case, or from words with hyphens or spaces. */
export function snakeCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[- ]/g, '_')
    .toLowerCase();
}

export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
export const uncapitalized = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);
