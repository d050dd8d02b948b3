/** Finds the peers of a run. Each copy of a library is asked what it is, in a process of its own. */
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Cpu } from '@aocl/core';
import { distinct } from '../collections';
import { Contender, reasonIn } from '../contender';
import { copiesOf, loaderFolders, prefixesWith } from '../host';
import { familyOf } from '../run';
import { blisFiles, isWidest, knownPeers, type Sought } from './known';
import type { Environment, Loaded, Peer } from './peer';
import { compareVersions } from './releases';

/** A library under a name, or with no name a folder to search. The path is as it was typed, since reports show it. */
export interface Given {
  readonly name?: string;
  readonly path: string;
}

export interface PeerChoice {
  readonly peer?: readonly Given[];
  /** The names of the only peers to run. */
  readonly against?: readonly string[];
}

type Copy = Pick<Peer, 'library' | 'environment'> & Loaded;

/** A library gets the others of its own installation, and libFLAME the BLIS there, which it may not name itself. */
function environmentFor(library: string): Environment {
  const folder = dirname(resolve(library));
  // Conda's libraries find each other, and Node must not load them.
  if (!library.includes('/') || existsSync(join(folder, '../conda-meta'))) return {};
  const blis = blisFiles.map((name) => join(folder, name)).find(existsSync);
  return {
    LD_LIBRARY_PATH: [folder, ...loaderFolders].join(':'),
    ...(basename(library).startsWith('libflame') && blis !== undefined && { LD_PRELOAD: blis }),
  };
}

/** What is there, or why it does not load. */
async function examine(name: string, library: string, cpu: Cpu): Promise<Copy | string> {
  const environment = environmentFor(library);
  const contender = new Contender(name, cpu, environment);
  try {
    return { library, environment, ...(await contender.ask('load', { library })) };
  } catch (error) {
    return reasonIn(error, name);
  } finally {
    contender.stop();
  }
}

async function newestCopy(sought: Sought, prefixes: readonly string[], cpu: Cpu): Promise<Copy | string> {
  const { name, files, debianFolder } = sought;
  const paths = copiesOf(files, prefixes, debianFolder);
  // The loader may know of yet more folders.
  const examined = await Promise.all(
    (paths.length > 0 ? paths : files.slice(0, 1)).map((path) => examine(name, path, cpu)),
  );
  const [newest] = examined
    .filter((copy) => typeof copy !== 'string')
    .filter(({ isOurs }) => !isOurs)
    .sort((a, b) => compareVersions(b.description, a.description));
  const complaint = examined.find((copy) => typeof copy === 'string');
  if (newest !== undefined) return newest;
  if (complaint === undefined) return 'found only in our own SDK';
  return complaint.startsWith(`${files[0]}: cannot open`) ? 'not found' : complaint;
}

async function variantsOf(sought: Sought, prefixes: readonly string[], cpu: Cpu): Promise<Peer[]> {
  const { name, kinds, remedy = '', variants } = sought;
  const copy = await newestCopy(sought, prefixes, cpu);
  if (typeof copy === 'string') return [{ name, kinds, remedy, absence: copy }];
  const { library, description, environment } = copy;
  if (!isWidest(cpu) && /^AOCL.*(zen[4-9]|avx512)|^fftw.*avx512/.test(description))
    return [{ name, kinds, absence: `${description} cannot be held to ${cpu.target}` }];
  return (variants?.(description) ?? [{}]).map((variant) => ({
    ...{ name, kinds, library: library as string, ...variant },
    environment: { ...environment, ...variant.environment },
  }));
}

/** It is a peer for whatever it has. One that shows nothing else is taken for a BLAS and LAPACK. */
async function givenPeer(name: string, path: string, cpu: Cpu, wanted: readonly string[]): Promise<Peer> {
  const copy = await examine(name, path, cpu);
  if (typeof copy === 'string') return { name, kinds: wanted, absence: copy };
  const kinds = copy.kinds.length > 0 ? copy.kinds : ['blas', 'lapack'];
  return { name, kinds, library: path, environment: environmentFor(path) };
}

/** The peers of these kinds. One that the user gave replaces those of its name. */
export async function findPeers(kinds: ReadonlySet<string>, cpu: Cpu, choice: PeerChoice): Promise<Peer[]> {
  const { peer: given = [], against } = choice;
  const prefixes = prefixesWith(given.flatMap(({ name, path }) => (name === undefined ? path : [])));
  const libraries = given.flatMap(({ name, path }) => (name === undefined ? [] : { name, path }));
  const isReplaced = ({ name }: { name: string }): boolean => libraries.some((each) => each.name === name);
  const known = knownPeers(kinds, cpu, prefixes).filter((peer) => !isReplaced(peer));

  const names = distinct([...known, ...libraries].map(({ name }) => familyOf(name)));
  const stranger = against?.find((name) => !names.includes(name));
  if (stranger !== undefined)
    throw new Error(`--against names ${stranger}, but the peers of these cases are ${names.join(', ')}`);
  const isChosen = ({ name }: { name: string }): boolean => against?.includes(familyOf(name)) ?? true;

  const [found, taken] = await Promise.all([
    Promise.all(
      known.filter(isChosen).map((peer) => ('files' in peer ? variantsOf(peer, prefixes, cpu) : [peer])),
    ),
    Promise.all(libraries.filter(isChosen).map(({ name, path }) => givenPeer(name, path, cpu, [...kinds]))),
  ]);
  return [...found.flat().filter((peer) => !isReplaced(peer)), ...taken];
}
