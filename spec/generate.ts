/** Writes every generated file. Run by the build; the output is not committed. */
import { readFileSync } from 'node:fs';
import { fromRoot, writeIfChanged } from '../scripts/lib/files';
import { cblasDeclarations, entryPoints, fortranDeclarations } from './emit/abi';
import { bindings } from './emit/bindings';
import { checkedCalls } from './emit/calls';
import { cppOptions, typeScriptOptions } from './emit/options';
import { overloads } from './emit/overloads';
import { cppProfiles, typeScriptProfiles } from './emit/profiles';
import { wrappers } from './emit/wrappers';
import { variantsOf } from './model';
import { options } from './options';
import { profiles } from './profiles';
import { blisRoutines } from './routines/blis';

/** A public header: its frame from native/include, with the declarations filled in. */
function header(name: string, declarations: string): string {
  const frame = readFileSync(fromRoot('native/include', `${name}.in`), 'utf8');
  return frame.replace('@DECLARATIONS@', declarations);
}

export function generate(): void {
  const allOptions = Object.values(options);
  const blis = variantsOf(blisRoutines);
  const files = {
    'native/generated/options.hpp': cppOptions(allOptions),
    'native/generated/profiles.cpp': cppProfiles(profiles),
    'native/generated/blis_calls.hpp': checkedCalls('blis', blisRoutines),
    'native/generated/blis_bindings.cpp': bindings('blis', blis),
    'native/generated/blis_entries.cpp': entryPoints('blis', blis),
    'native/generated/include/cblas.h': header('cblas.h', cblasDeclarations(blis, allOptions)),
    'native/generated/include/blis.h': header('blis.h', fortranDeclarations(blis)),
    'native/generated/include/aocl.hpp': header('aocl.hpp', overloads(blis)),
    'packages/core/src/generated/options.ts': typeScriptOptions(allOptions),
    'packages/core/src/generated/profiles.ts': typeScriptProfiles(profiles),
    'packages/blis/src/generated/routines.ts': wrappers('blis', blis, allOptions),
  };
  for (const [path, text] of Object.entries(files)) {
    writeIfChanged(fromRoot(path), `/* Generated from spec/. Do not edit. */\n${text}`);
  }
}
