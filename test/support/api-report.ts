/** What a package lets users import, as text. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { fromRoot } from '../../scripts/lib/files';

/** The compiler lists the strings of an inferred union in the order that it first met them, in any file. */
const withSortedUnions = (text) =>
  text.replace(/"[^"\n]*"( \| "[^"\n]*")+/g, (union) => union.split(' | ').sort().join(' | '));

/** TypeFormatFlags.NoTruncation, of the compiler that the extractor brings. */
const noTruncation = 1;

function extract(name, entry, scratch) {
  const projectFolder = fromRoot('packages', name);
  const compilerOptions = { module: 'nodenext', target: 'es2023', strict: true, types: [] };
  const silent = { default: { logLevel: 'none' } };
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFolder: scratch,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
    packageJsonFullPath: join(projectFolder, 'package.json'),
  });
  const compilerState = CompilerState.create(config);
  const messageCallback = (message) => Object.assign(message, { handled: true });
  const { errorCount } = Extractor.invoke(config, { localBuild: true, messageCallback, compilerState });
  if (errorCount > 0) throw new Error(`The declarations of ${name} have ${errorCount} errors.`);
  const report = withSortedUnions(readFileSync(join(scratch, `${name}.api.md`), 'utf8'));
  const code = /```ts\n([\s\S]*)```/.exec(report)[1].replace(/^ *(\/\/.*)?\n/gm, '');
  return {
    statements: code.split(/^(?=(?:import|export|declare|abstract|class|const|function|interface|type) )/m),
    program: compilerState.program,
  };
}

/**
 * What each export has, wherever that is declared: its members, which for a union are its strings, and
 * the arguments that it is called with.
 */
function contentsOfExports(program, entry) {
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations = [] }) =>
    !declarations.some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()));
  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  return new Map(
    exports.map((symbol) => {
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      const strings = type.isUnion() ? type.types.filter((each) => each.isStringLiteral()) : [];
      const properties = checker.getPropertiesOfType(type).filter(isOurs);
      const names = [...properties.map(({ name }) => name), ...strings.map(({ value }) => value)];
      const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
      const calls = signatures.map((each) => checker.signatureToString(each, undefined, noTruncation));
      return [symbol.name, { members: names.filter((name) => !name.startsWith('__')), calls }];
    }),
  );
}

/**
 * A type that users cannot import may be renamed or rewritten freely, so it stands as `_`. The
 * members and signatures that an export gets from such a type are listed after it.
 */
export function apiReport(name, scratch) {
  const entry = fromRoot('packages', name, 'dist/index.d.ts');
  const { statements, program } = extract(name, entry, scratch);
  const contents = contentsOfExports(program, entry);
  const nameOf = (statement) => /^(?:export |declare |abstract )*\w+ (\w+)/.exec(statement)?.[1];
  const renamed = new Map(
    statements.flatMap((each) =>
      [...each.matchAll(/^export \{ (\w+) as (\w+)/g)].map(([, from, to]) => [from, to]),
    ),
  );
  const isPublic = (statement) =>
    /^(export|import)/.test(statement) || contents.has(nameOf(statement)) || renamed.has(nameOf(statement));
  const hidden = statements.filter((each) => !isPublic(each)).map(nameOf);
  const privateName = new RegExp(`(?<!['"])\\b(${['_', ...hidden].join('|')})\\b(?!\\??:)( as )?`, 'g');
  const masked = (text) =>
    text
      .replace(privateName, (_, __, isAlias) => (isAlias ? '' : '_'))
      .replace(/\b\w+_\d\b/g, (each) => renamed.get(each) ?? each);

  const lines = statements
    .filter((each) => isPublic(each) && !/^(import|export \{)/.test(each))
    .map((statement) => {
      const own = nameOf(statement);
      const name = renamed.get(own) ?? own;
      const text = masked(statement.replace(/^(export |declare )?/, 'export '));
      if (!/\b_\b/.test(text)) return text;
      const { members, calls } = contents.get(name);
      const unseen = members.filter((member) => !new RegExp(`\\b${member}\\b`).test(text)).sort();
      const notes = [
        ...(unseen.length > 0 ? [`${name} also has: ${unseen.join(', ')}`] : []),
        ...(text.startsWith('export const')
          ? calls.map((call) => name + masked(withSortedUnions(call)))
          : []),
      ];
      return text + notes.map((note) => `// ${note}\n`).join('');
    });
  const passedOn = statements.filter((each) => /^export \{ \w+ \}/.test(each));
  // The declarations do not tell a class from its type alone.
  const classes = Object.keys(createRequire(entry)('./index.js')).filter((key) => /^[A-Z]/.test(key));
  return `${[...passedOn, ...lines].join('')}// Classes that exist at run time: ${classes.sort().join(', ') || 'none'}\n`;
}
