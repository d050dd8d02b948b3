/** The oldest libraries that a Linux prebuild must load with: those of RHEL 9 and Amazon Linux 2023. */
import { execFileSync } from 'node:child_process';

const newest: Readonly<Record<string, string>> = {
  GLIBC: '2.34',
  GLIBCXX: '3.4.29',
  CXXABI: '1.3.13',
  GCC: '7.0.0',
};

/** The symbol versions that a library needs, such as `GLIBC_2.17`. */
export function versionsNeeded(library: string): string[] {
  const listing = execFileSync('readelf', ['--version-info', '--wide', library], { encoding: 'utf8' });
  return [...listing.matchAll(/Name: (\S+) +Flags/g)].map(([, name]) => name as string);
}

export function isTooNew(needed: string): boolean {
  const [, family = '', version = ''] = /^([A-Z]+)_([\d.]+)$/.exec(needed) ?? [];
  const limit = newest[family];
  return limit === undefined || version.localeCompare(limit, 'en', { numeric: true }) > 0;
}
