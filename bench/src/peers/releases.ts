/** The versions in peers' descriptions: which is the newer, and which is older than the CPU. */
import type { Run } from '../run';

const profiles = ['zen', 'zen2', 'zen3', 'zen4', 'zen5'];

/** By the start of a description, the first release after the first CPU of each of those profiles. */
const firstReleases: Readonly<Record<string, readonly string[]>> = {
  AOCL: ['1.0', '2.0', '3.0', '4.0', '5.0'],
  BLIS: ['0.3.0', '0.6.1', '0.8.1', '1.0', '1.1'],
  OpenBLAS: ['0.2.20', '0.3.7', '0.3.13', '0.3.22', '0.3.28'],
  MKL: ['2018', '2020', '2021', '2023', '2025'],
  fftw: ['3.3.7', '3.3.9', '3.3.9', '3.3.11', '3.3.11'],
  SLEEF: ['3.1', '3.4.1', '3.6', '3.6', '3.7'],
  glibc: ['2.26', '2.30', '2.33', '2.37', '2.41'],
  NumPy: ['1.13', '1.17', '1.20', '1.24', '2.1'],
  SciPy: ['1.0', '1.4', '1.6', '1.10', '1.15'],
};

const versionIn = (text: string): string => /\d+(\.\d+)+|^\d+$/.exec(text)?.[0] ?? '';

/** Below 0 if the first names the older version. */
export function compareVersions(first: string, second: string): number {
  return versionIn(first).localeCompare(versionIn(second), 'en', { numeric: true });
}

/** The name and version of each peer that came out before the CPU. A later CPU counts as the last that we know. */
export function olderThanCpu({ cpu, peers }: Pick<Run, 'cpu' | 'peers'>): string[] {
  if (!cpu.profile.startsWith('zen')) return [];
  return peers.flatMap(({ present, description }) => {
    const [, releases] = Object.entries(firstReleases).find(([start]) => description.startsWith(start)) ?? [];
    const [first, version] = [releases?.at(profiles.indexOf(cpu.profile)), versionIn(description)];
    if (!present || first === undefined || version === '' || compareVersions(version, first) >= 0) return [];
    return description.slice(0, description.indexOf(version)) + version;
  });
}
