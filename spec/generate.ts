/** Writes every generated file. Run by the build; the output is not committed. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { version } from '../package.json';
import { fromRoot, writeIfChanged } from '../scripts/lib/files';
import { cblasDeclarations, cblasEntry, declarations, entryPoints, fortranEntry } from './emit/abi';
import { bindings } from './emit/bindings';
import { callDeclarations, callDefinitions, inlineCalls } from './emit/calls';
import { coefficientsHeader } from './emit/coefficients';
import { cppEnum, enumHeader, typeScriptEnum } from './emit/enums';
import { fftwDeclarations, fftwEntries, fftwStringFiles } from './emit/fftw-abi';
import { fftwFortranEntries } from './emit/fftw-fortran';
import { lapackeEntry, lapackeWorkEntry, lapackFortranEntry } from './emit/lapack-abi';
import { libmSources, scalarDeclarations, vectorDeclarations } from './emit/libm-abi';
import { libmWrappers } from './emit/libm-wrappers';
import { cmakeLibraries } from './emit/libraries';
import { copyDeclarations, copyEntries, hasTwoPrototypes } from './emit/matrix-copies';
import { operationsExporter, operationsHeader, typeScriptOperations } from './emit/operations';
import { cppOptions, typeScriptOptions } from './emit/options';
import { blasOverload, lapackOverload, overloads } from './emit/overloads';
import { cppProfiles, typeScriptProfiles } from './emit/profiles';
import { rngDeclarations, rngEntries, rngWrappers } from './emit/rng';
import { snakeCase } from './emit/text';
import { forwarders, wrappers } from './emit/wrappers';
import * as enums from './enums';
import { lapackOptions } from './lapack-options';
import { type Routine, variantsOf } from './model';
import * as families from './operations';
import { options } from './options';
import { profiles } from './profiles';
import { blisRoutines } from './routines/blis';
import { fftwFunctions } from './routines/fftw';
import { flameFamilies, flameRoutines } from './routines/flame';
import { fastFunctions, libmFunctions } from './routines/libm';

/** A public header: its frame from native/include, with each place for declarations filled in. */
function header(name: string, ...parts: string[]): Record<string, string> {
  const frame = readFileSync(fromRoot('native/include', `${name}.in`), 'utf8');
  return {
    [`native/generated/include/${name}`]: frame.replace(/@DECLARATIONS@/g, () => parts.shift() ?? ''),
  };
}

/** They take seconds to compute, so a digest of their sources tells when they are out of date. */
function coefficients(): Record<string, string> {
  const [path, digestPath] = [
    'native/generated/libm_coefficients.hpp',
    'native/generated/libm_coefficients.sum',
  ];
  const sources = readdirSync(fromRoot('spec/coefficients')).map((name) => `coefficients/${name}`);
  const hash = createHash('sha256');
  for (const source of [...sources, 'emit/coefficients.ts'])
    hash.update(readFileSync(fromRoot('spec', source)));
  const digest = hash.digest('hex');
  const isCurrent =
    [path, digestPath].every((each) => existsSync(fromRoot(each))) &&
    readFileSync(fromRoot(digestPath), 'utf8').endsWith(digest);
  return isCurrent ? {} : { [path]: coefficientsHeader(), [digestPath]: digest };
}

function flameWrappers(): Record<string, string> {
  const folder = 'packages/flame/src/generated';
  const internal = variantsOf(flameRoutines.filter(({ only }) => only === 'internal'));
  const families = Object.entries(flameFamilies).map(
    ([name, rows]) => [name, variantsOf(rows.filter(({ only }) => only === undefined))] as const,
  );
  const files = [...families, ['internal', internal] as const].map(([name, variants]) => [
    `${folder}/families/${name}.ts`,
    wrappers('flame', variants),
  ]);
  return {
    ...Object.fromEntries(files),
    [`${folder}/routines.ts`]: forwarders('flame', Object.fromEntries(families)),
    [`${folder}/internal.ts`]: forwarders('flame', { internal }),
  };
}

function enumFiles(): Record<string, string> {
  const files: Record<string, string> = {};
  for (const row of Object.values(enums)) {
    const ofPackage = `packages/${row.package}/src/generated/enums.ts`;
    files[`native/${enumHeader(row)}`] = cppEnum(row);
    files[ofPackage] = (files[ofPackage] ?? '') + typeScriptEnum(row);
  }
  return files;
}

function operationFiles(): Record<string, string> {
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
  return { ...files, ...Object.fromEntries(written) };
}

export function generate(): void {
  const [ofBlas, ofLapack] = [Object.values(options), Object.values(lapackOptions)];
  const blis = variantsOf(blisRoutines);
  const flameWhere = (...only: Routine['only'][]) =>
    variantsOf(flameRoutines.filter((row) => only.includes(row.only)));
  const flame = flameWhere(undefined, 'c');
  const copies = blis.filter(hasTwoPrototypes);
  const fortranBlis = blis.filter((each) => !hasTwoPrototypes(each));
  const blisEntries = [...blis.map(cblasEntry), ...fortranBlis.map(fortranEntry)];
  const flameEntries = flame.flatMap((each) => [
    lapackFortranEntry(each),
    lapackeEntry(each),
    lapackeWorkEntry(each),
  ]);
  const files = {
    ...enumFiles(),
    ...operationFiles(),
    'native/generated/options.hpp': cppOptions(ofBlas),
    'native/generated/lapack_options.hpp': cppOptions(ofLapack),
    'native/generated/profiles.cpp': cppProfiles(profiles),
    'native/generated/blis_calls.hpp': inlineCalls('blis', blisRoutines),
    'native/generated/blis_bindings.cpp': bindings('blis', blis),
    'native/generated/blis_entries.cpp': entryPoints('blis', ['blis.h'], blisEntries),
    'native/generated/copy_entries.cpp': entryPoints('blis', ['blis.h'], copies.flatMap(copyEntries)),
    'native/generated/flame_calls.hpp': callDeclarations(flameRoutines),
    'native/generated/flame_calls.cpp': callDefinitions('flame', flameRoutines),
    'native/generated/flame_bindings.cpp': bindings('flame', flameWhere(undefined, 'internal')),
    'native/generated/flame_entries.cpp': entryPoints('flame', ['flame.h', 'lapacke.h'], flameEntries),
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
    ...header('cblas.h', cblasDeclarations(blis, ofBlas)),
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
  for (const [path, text] of Object.entries(files)) {
    const notice = 'Generated from spec/. Do not edit.';
    writeIfChanged(fromRoot(path), `${path.endsWith('.cmake') ? `# ${notice}` : `/* ${notice} */`}\n${text}`);
  }
}
