/**
 * The C++ of the BLAS and LAPACK, in files for each family of rows. No file includes another family's,
 * nor a public header, so a changed row recompiles its own family alone.
 */
import { type Routine, type Variant, variantsOf } from '../model';
import { cblasEntry, type Entry, entryPoints, fortranEntry } from './abi';
import { bindings, bindingsOfAll } from './bindings';
import { callDeclarations, callDefinitions, inlineCalls } from './calls';
import { lapackeEntry, lapackeWorkEntry, lapackFortranEntry } from './lapack-abi';
import { copyEntries, hasTwoPrototypes } from './matrix-copies';
import { type Files, snakeCase } from './text';

type Families = Readonly<Record<string, readonly Routine[]>>;

interface Library {
  readonly name: string;
  /** The public header that has the C types. */
  readonly header: string;
  /** The files of the checked calls by their endings, given the path of their header. */
  readonly calls: (rows: readonly Routine[], header: string) => Files;
  readonly entries: (variant: Variant) => Entry[];
}

function filesOf(library: Library, families: Families): Files {
  const files: Record<string, string> = {};
  for (const [name, rows] of Object.entries(families)) {
    const stem = `generated/${library.name}/${snakeCase(name)}`;
    const header = `${stem}_calls.hpp`;
    const without = (only: Routine['only']) => variantsOf(rows.filter((row) => row.only !== only));
    const texts = {
      ...library.calls(rows, header),
      'entries.cpp': entryPoints(
        [header, `generated/frames/${library.header}`],
        without('internal').flatMap(library.entries),
      ),
      'bindings.cpp': bindings(`${library.name}_${snakeCase(name)}`, header, without('c')),
    };
    for (const [ending, text] of Object.entries(texts)) files[`native/${stem}_${ending}`] = text;
  }
  const names = Object.keys(families).map((name) => `${library.name}_${snakeCase(name)}`);
  return {
    ...files,
    [`native/generated/${library.name}/all_bindings.cpp`]: bindingsOfAll(library.name, names),
  };
}

export function blisSources(families: Families): Files {
  return filesOf(
    {
      name: 'blis',
      header: 'blis.h',
      calls: (rows) => ({ 'calls.hpp': inlineCalls(rows) }),
      entries: (each) => [
        cblasEntry(each),
        ...(hasTwoPrototypes(each) ? copyEntries(each) : [fortranEntry(each)]),
      ],
    },
    families,
  );
}

export function flameSources(families: Families): Files {
  return filesOf(
    {
      name: 'flame',
      header: 'lapacke.h',
      calls: (rows, header) => ({
        'calls.hpp': callDeclarations(rows),
        'calls.cpp': callDefinitions(header, rows),
      }),
      entries: (each) => [lapackFortranEntry(each), lapackeEntry(each), lapackeWorkEntry(each)],
    },
    families,
  );
}
