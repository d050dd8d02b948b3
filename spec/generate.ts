/** Every generated file. The build writes them, and they are not committed. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { version } from '../package.json';
import { cblasEntry, cblasEnumerations, declarations, fortranEntry } from './emit/abi';
import { coefficientsHeader } from './emit/coefficients';
import { cppEnum, enumHeader, typeScriptEnum } from './emit/enums';
import { blisSources, flameSources } from './emit/families';
import { fftwDeclarations, fftwEntries, fftwStringFiles } from './emit/fftw-abi';
import { fftwFortranEntries } from './emit/fftw-fortran';
import { lapackeEntry, lapackeWorkEntry, lapackFortranEntry } from './emit/lapack-abi';
import { libmSources, scalarDeclarations, vectorDeclarations } from './emit/libm-abi';
import { libmWrappers } from './emit/libm-wrappers';
import { cmakeLibraries } from './emit/libraries';
import { copyDeclarations, hasTwoPrototypes } from './emit/matrix-copies';
import {
  cppRecord,
  operationsExporter,
  operationsHeader,
  recordHeader,
  recordsOf,
  typeScriptOperations,
} from './emit/operations';
import { cppOptions, typeScriptOptions } from './emit/options';
import { blasOverload, lapackOverload, overloads } from './emit/overloads';
import { cppProfiles, typeScriptProfiles } from './emit/profiles';
import { rngDeclarations, rngEntries, rngWrappers } from './emit/rng';
import { targetFiles } from './emit/targets';
import { type Files, snakeCase } from './emit/text';
import { tunedHeaders, tunedModule } from './emit/tuned';
import { forwarders, wrappers } from './emit/wrappers';
import * as enums from './enums';
import { lapackOptions } from './lapack-options';
import { variantsOf } from './model';
import * as families from './operations';
import { options } from './options';
import { profiles } from './profiles';
import { blisFamilies, blisRoutines } from './routines/blis';
import { fftwFunctions } from './routines/fftw';
import { flameFamilies, flameRoutines } from './routines/flame';
import { fastFunctions, libmFunctions } from './routines/libm';

const notice = 'Generated from spec/. Do not edit.';
const fromRoot = (path: string): URL => new URL(`../${path}`, import.meta.url);
const read = (path: string): string => readFileSync(fromRoot(path), 'utf8');

/** A frame from native/include, with each place for declarations filled in. */
function filled(name: string, parts: string[]): string {
  return read(`native/include/${name}.in`).replace(/@DECLARATIONS@/g, () => parts.shift() ?? '');
}

function header(name: string, ...parts: string[]): Files {
  return { [`native/generated/include/${name}`]: filled(name, parts) };
}

/** A public header without its routines, for the files that define them. No row changes it. */
function frame(name: string, ...parts: string[]): Files {
  return { [`native/generated/frames/${name}`]: filled(name, parts) };
}

/** They take seconds to compute, so a digest of their sources tells when they are out of date. */
function coefficients(): Files {
  const [path, digestPath] = [
    'native/generated/libm_coefficients.hpp',
    'native/generated/libm_coefficients.sum',
  ];
  const sources = readdirSync(fromRoot('spec/coefficients')).map((name) => `coefficients/${name}`);
  const hash = createHash('sha256');
  for (const source of [...sources, 'emit/coefficients.ts']) hash.update(read(`spec/${source}`));
  const digest = hash.digest('hex');
  const isCurrent =
    [path, digestPath].every((each) => existsSync(fromRoot(each))) && read(digestPath).endsWith(digest);
  const text = isCurrent ? read(path).replace(`/* ${notice} */\n`, '') : coefficientsHeader();
  return { [path]: text, [digestPath]: digest };
}

function flameWrappers(): Files {
  const folder = 'packages/flame/src/generated';
  const internal = variantsOf(flameRoutines.filter(({ only }) => only === 'internal'));
  const families = Object.entries(flameFamilies).map(
    ([name, rows]) => [name, variantsOf(rows.filter(({ only }) => only === undefined))] as const,
  );
  const files = [...families, ['internal', internal] as const].map(([name, variants]) => [
    `${folder}/families/${name}.ts`,
    wrappers('flame', variants, { isForwardedTo: true }),
  ]);
  return {
    ...Object.fromEntries(files),
    [`${folder}/routines.ts`]: forwarders('flame', Object.fromEntries(families)),
    [`${folder}/internal.ts`]: forwarders('flame', { internal }),
  };
}

function enumFiles(): Files {
  const files: Record<string, string> = {};
  for (const row of Object.values(enums)) {
    const ofPackage = `packages/${row.package}/src/generated/enums.ts`;
    files[`native/${enumHeader(row)}`] = cppEnum(row);
    files[ofPackage] = (files[ofPackage] ?? '') + typeScriptEnum(row);
  }
  return files;
}

function operationFiles(): Files {
  const files = { 'native/generated/operation_bindings.cpp': operationsExporter(Object.keys(families)) };
  const all = Object.values(families);
  const names = all.flatMap(({ operations }) => Object.keys(operations));
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated) throw new Error(`Two operations are called ${repeated}.`);
  const written = Object.entries(families).flatMap(([name, family]) => [
    [`native/generated/operations/${snakeCase(name)}.hpp`, operationsHeader(name, family)],
    [
      `packages/${family.package}/src/generated/operations.ts`,
      typeScriptOperations(
        family.package,
        all.filter((each) => each.package === family.package),
      ),
    ],
  ]);
  const records = recordsOf(all.flatMap(({ operations }) => Object.values(operations))).map((row) => [
    `native/${recordHeader(row)}`,
    cppRecord(row),
  ]);
  return { ...files, ...Object.fromEntries([...written, ...records]) };
}

/** By their paths from the root. */
export function generatedFiles(): Files {
  const [ofBlas, ofLapack] = [Object.values(options), Object.values(lapackOptions)];
  const blis = variantsOf(blisRoutines);
  const flame = variantsOf(flameRoutines.filter(({ only }) => only !== 'internal'));
  const copies = blis.filter(hasTwoPrototypes);
  const fortranBlis = blis.filter((each) => !hasTwoPrototypes(each));
  const files = {
    ...enumFiles(),
    ...operationFiles(),
    ...targetFiles(),
    ...tunedHeaders(),
    'packages/core/src/generated/tuned.ts': tunedModule(),
    'native/generated/options.hpp': cppOptions(ofBlas),
    'native/generated/lapack_options.hpp': cppOptions(ofLapack),
    'native/generated/profiles.cpp': cppProfiles(profiles),
    ...blisSources(blisFamilies),
    ...flameSources(flameFamilies),
    ...frame('cblas.h', cblasEnumerations(ofBlas)),
    ...frame('blis.h'),
    ...frame('lapacke.h'),
    'native/generated/fftw_entries.cpp': fftwEntries(),
    'native/generated/fftw_fortran_entries.cpp': fftwFortranEntries(fftwFunctions),
    ...fftwStringFiles(),
    ...header('fftw3.h', fftwDeclarations()),
    ...coefficients(),
    ...libmSources(),
    ...header('amdlibm.h', scalarDeclarations()),
    ...header('amdlibm_vec.h', ...vectorDeclarations()),
    'native/generated/rng_entries.cpp': rngEntries(),
    ...header('rng.h', rngDeclarations()),
    ...header('secrng.h'),
    ...header('cblas.h', `${cblasEnumerations(ofBlas)}\n\n${declarations(blis, cblasEntry)}`),
    ...header('blis.h', declarations(fortranBlis, fortranEntry), copyDeclarations(copies)),
    ...header('blis/blis.h'),
    ...header('blis/cblas.h'),
    ...header('flame.h', declarations(flame, lapackFortranEntry)),
    ...header(
      'lapacke.h',
      declarations(flame, (each) => lapackeEntry(each)),
      declarations(flame, lapackeWorkEntry),
    ),
    ...header('aocl.hpp', overloads(blis, blasOverload), overloads(flame, lapackOverload)),
    'native/generated/libraries.cmake': cmakeLibraries(),
    'packages/core/src/generated/options.ts': typeScriptOptions(ofBlas, '../errors'),
    'packages/core/src/generated/profiles.ts': typeScriptProfiles(profiles),
    'packages/core/src/generated/version.ts': `export const version = '${version}';\n`,
    'packages/blis/src/generated/routines.ts': wrappers('blis', blis),
    'packages/flame/src/generated/options.ts': typeScriptOptions(ofLapack, '@aocl/core/internal'),
    ...flameWrappers(),
    'packages/libm/src/generated/accurate.ts': libmWrappers(libmFunctions),
    'packages/libm/src/generated/fast.ts': libmWrappers(fastFunctions, 'fast'),
    'packages/rng/src/generated/routines.ts': rngWrappers(),
  };
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [
      path,
      `${path.endsWith('.cmake') ? `# ${notice}` : `/* ${notice} */`}\n${text}`,
    ]),
  );
}
