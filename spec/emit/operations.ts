/**
 * Both ends of each operation. The slots hold the dtype if there is one, then the numbers, and then the
 * geometry of each array. What the body gives goes back in the first slots.
 */
import { DType, type Enum } from '../enums';
import type {
  ArrayKind,
  Family,
  Kind,
  NumberKind,
  Operation,
  RecordKind,
  ResultKind,
} from '../operation-model';
import { encoderName, enumHeader, qualifiedName, wordsName } from './enums';
import { capitalized, indent, lines, snakeCase } from './text';

type Named<K> = readonly [name: string, kind: K];

const isArray = ([, { kind }]: Named<Kind>): boolean => kind === 'array';
const arraysOf = ({ takes }: Operation): Named<ArrayKind>[] =>
  Object.entries(takes).filter(isArray) as Named<ArrayKind>[];
const isObject = ([, { kind }]: Named<Kind>): boolean => kind === 'object';
const objectsOf = ({ takes }: Operation): Named<Kind>[] => Object.entries(takes).filter(isObject);
const numbersOf = ({ takes }: Operation): Named<NumberKind>[] =>
  Object.entries(takes).filter((entry) => !isArray(entry) && !isObject(entry)) as Named<NumberKind>[];
const resultsOf = ({ gives = {} }: Operation): Named<ResultKind>[] => Object.entries(gives);
const slotsFor = (results: readonly Named<ResultKind>[]): number =>
  results.reduce((sum, [, { kind }]) => sum + (kind === 'complex' ? 2 : kind === 'bytes' ? 0 : 1), 0);

function enumsOf(operations: readonly Operation[]): Enum[] {
  const kinds = operations.flatMap((row) => [...numbersOf(row), ...resultsOf(row)]);
  return [...new Set(kinds.flatMap(([, kind]) => (kind.kind === 'word' ? [kind.of] : [])))];
}

/** With those that they hold. */
function recordsIn(kinds: readonly Kind[]): RecordKind[] {
  const records = kinds.filter((kind) => kind.kind === 'record');
  return [...new Set(records.flatMap((row) => [...recordsIn(Object.values(row.fields)), row]))];
}

export const recordsOf = (operations: readonly Operation[]): RecordKind[] =>
  recordsIn(operations.flatMap(({ takes }) => Object.values(takes)));

export const recordHeader = ({ name }: RecordKind): string => `generated/records/${snakeCase(name)}.hpp`;

function cppType(kind: Kind | ResultKind): string {
  if (kind.kind === 'record') return kind.name;
  if (kind.kind === 'word') return qualifiedName(kind.of);
  return {
    flag: 'bool',
    integer: 'Index',
    real: 'double',
    complex: 'Complex128',
    bytes: 'Bytes',
    array: 'ArrayArgument',
    object: 'Object',
  }[kind.kind];
}

function cppRead([name, kind]: Named<Kind>): string {
  switch (kind.kind) {
    case 'array':
      return `arguments, "$${name}", ArrayArgument::${kind.role === 'input' ? 'read' : 'written'}, ${kind.isOptional}`;
    case 'object':
      return 'Object::from(arguments.env(), arguments.next_value())';
    case 'record':
      return 'arguments';
    case 'word':
      return `arguments.word<${cppType(kind)}>("${name}", ${Object.keys(kind.of.words).length})`;
    case 'flag':
      return 'arguments.flag()';
    case 'integer':
      return `arguments.integer("${name}")`;
    default:
      return `arguments.scalar<${cppType(kind)}>()`;
  }
}

/** It reads the members in their order. */
function cppConstructor(type: string, members: readonly Named<Kind>[]): string {
  const reads = members.map((member) => `${snakeCase(member[0])}(${cppRead(member)})`);
  return `template <std::size_t Count>
  explicit ${type}([[maybe_unused]] Arguments<Count>& arguments)${reads.length > 0 ? `\n      : ${reads.join(',\n        ').replace(/arguments\.(word|scalar)/g, 'arguments.template $1')}` : ''} {}`;
}

export function cppRecord({ name, doc, fields }: RecordKind): string {
  const includes = [...recordsIn(Object.values(fields)).map(recordHeader), 'node/arguments.hpp'];
  return `#pragma once

${lines(includes, (path) => `#include "${path}"`)}

namespace aocl::node {

/// ${doc}
struct ${name} {
${lines(Object.entries(fields), ([field, kind]) => `  ${cppType(kind)} ${snakeCase(field)};`)}

  ${cppConstructor(name, Object.entries(fields))}
};

}  // namespace aocl::node
`;
}

function cppOperation([name, row]: Named<Operation>): string {
  const type = capitalized(name);
  const members = [...numbersOf(row), ...arraysOf(row), ...objectsOf(row)];
  const results = resultsOf(row);
  const field = ([name, kind]: Named<Kind | ResultKind>, end: string): string =>
    `${cppType(kind)} ${snakeCase(name)}${end}`;
  const result = `struct Result {
${lines(results, (each) => `    ${field(each, '{};')}`)}

    napi_value give(napi_env env, double* slots) const { return give_all(env, slots, ${results.map(([name]) => snakeCase(name)).join(', ')}); }
  };`;
  const outputs = arraysOf(row).filter(([, { role }]) => role !== 'input');
  return `
/// ${row.doc}
struct ${type} {
${indent(lines(members, (each) => field(each, ';')))}

  ${results.length > 0 ? result : 'using Result = void;'}

  void expect_writes() const {${outputs.map(([name]) => ` ${snakeCase(name)}.expect_writes();`).join('')} }

  struct Signature {
    static constexpr const char* name = "${name}";
    static constexpr Over over = Over::${row.over ?? 'nothing'};
    static constexpr std::size_t values = ${arraysOf(row).length + objectsOf(row).length};
  };

  ${cppConstructor(type, members)}
};

${row.over ? 'template <Scalar T>\n' : ''}${type}::Result run(const ${type}& call);`;
}

const exporterName = (family: string): string => `export_${snakeCase(family)}_operations`;

/** For the one file that defines the family's bodies. */
export function operationsHeader(name: string, { operations }: Family): string {
  return `#pragma once

${lines([...enumsOf(Object.values(operations)).map(enumHeader), ...recordsOf(Object.values(operations)).map(recordHeader), 'node/binding.hpp'], (path) => `#include "${path}"`)}

namespace aocl::node {
${lines(Object.entries(operations), cppOperation)}

void ${exporterName(name)}(Napi::Object exports) {
${lines(Object.keys(operations), (each) => `  bind_operation<${capitalized(each)}>(exports);`)}
}

}  // namespace aocl::node
`;
}

export function operationsExporter(families: readonly string[]): string {
  return `#include "node/addon.hpp"

namespace aocl::node {

${lines(families, (name) => `void ${exporterName(name)}(Napi::Object exports);`)}

void export_operations(Napi::Object exports) {
${lines(families, (name) => `  ${exporterName(name)}(exports);`)}
}

}  // namespace aocl::node
`;
}

function typeScriptType(kind: Kind | ResultKind): string {
  if (kind.kind === 'array') return kind.isOptional ? 'AnySource | undefined' : 'AnySource';
  if (kind.kind === 'word') return kind.of.name;
  if (kind.kind === 'record') return kind.name;
  return {
    flag: 'boolean',
    integer: 'number',
    real: 'number',
    complex: 'Complex',
    bytes: 'ArrayBuffer | undefined',
    object: 'Handle',
  }[kind.kind];
}

/** The expressions for its slots. */
function encoded([name, kind]: Named<NumberKind>): string[] {
  if (kind.kind === 'word') return [`${encoderName(kind.of)}(${name})`];
  if (kind.kind === 'record')
    return Object.entries(kind.fields).flatMap(([field, each]) => encoded([`${name}.${field}`, each]));
  if (kind.kind === 'complex') return [`${name}.re`, `${name}.im`];
  return [kind.kind === 'flag' ? `${name} ? 1 : 0` : name];
}

function decoded(kind: ResultKind, slot: number): string {
  if (kind.kind === 'bytes') return 'call.takeBytes()';
  const [first, second] = [slot, slot + 1].map((at) => `(call.given[${at}] as number)`) as [string, string];
  if (kind.kind === 'word') return `${wordsName(kind.of)}[${first}] as ${kind.of.name}`;
  if (kind.kind === 'complex') return `{ re: ${first}, im: ${second} }`;
  return kind.kind === 'flag' ? `${first} !== 0` : first;
}

function resultReader(name: string, results: readonly Named<ResultKind>[]): string {
  const type = `${capitalized(name)}Result`;
  return `
export interface ${type} {
${lines(results, ([name, kind]) => `  readonly ${name}: ${typeScriptType(kind)};`)}
}

/** What \`${name}\` gave, once it has run. */
export function ${name}Result(call: PlainCall): ${type} {
  return {
${lines(results, ([name, kind], i) => `    ${name}: ${decoded(kind, slotsFor(results.slice(0, i)))},`)}
  };
}
`;
}

function typeScriptRecord({ name, doc, fields }: RecordKind): string {
  return `
/** ${doc} */
export interface ${name} {
${lines(Object.entries(fields), ([field, kind]) => `  readonly ${field}: ${typeScriptType(kind)};`)}
}
`;
}

function typeScriptOperation([name, row]: Named<Operation>): string {
  const dtype: Named<NumberKind>[] = row.over ? [['dtype', { kind: 'word', of: DType }]] : [];
  const parameters = [...dtype, ...Object.entries(row.takes)].map(
    ([name, kind]) => `, ${name}: ${typeScriptType(kind)}`,
  );
  const numbers = [...dtype, ...numbersOf(row)].flatMap(encoded);
  const [arrays, results] = [arraysOf(row), resultsOf(row)];
  const described = arrays.map(([name, { role }]) => `['${name}', '${role}']`);
  const passed = arrays.reduce((slot, [name]) => `passArray(${slot}, ${name})`, `${numbers.length}`);
  const data = arrays.map(([name, { isOptional }]) => `${name}${isOptional ? '?' : ''}.data`);
  const handles = objectsOf(row).map(([name]) => name);
  const run = `${name}Operation.now(${[...data, ...handles].join(', ')})`;
  return `
const ${name}Operation = new NativeOperation('${name}', [${described.join(', ')}], ${slotsFor(results)});

/** ${row.doc} */
export function ${name}(call: PlainCall${parameters.join('')}): void {
  if (call.defer) {
    call.defer(${name}Operation, [${numbers.join(', ')}], [${arrays.map(([name]) => name).join(', ')}], [${handles.join(', ')}]);
    return;
  }
${indent([...numbers.map((number, slot) => `slots[${slot}] = ${number};`), ...(arrays.length > 0 ? [`${passed};`] : [])].join('\n'))}
  try {
    ${results.some(([, { kind }]) => kind === 'bytes') ? `call.bytes = ${run} as ArrayBuffer | undefined` : run};
  } catch (error) {
    throw call.relabelled(error);
  }
}
${results.length > 0 ? resultReader(name, results) : ''}`;
}

export function typeScriptOperations(home: string, families: readonly Family[]): string {
  const operations = families.flatMap((family) => Object.entries(family.operations));
  const records = recordsOf(operations.map(([, row]) => row));
  const body = lines(records, typeScriptRecord) + lines(operations, typeScriptOperation);
  const from = (file: string): string => (home === 'core' ? file : '@aocl/core/internal');
  const imports: Named<readonly string[]>[] = [
    [from('../addon'), ['slots']],
    [from('../dtype'), ['type Complex']],
    [from('../objects'), ['type Handle']],
    [from('../operation'), ['NativeOperation', 'passArray']],
    [from('../plain-call'), ['type PlainCall']],
    [from('../view'), ['type AnySource']],
    ...[...new Set([DType, ...enumsOf(operations.map(([, row]) => row))])].map(
      (row): Named<string[]> => [
        row.package === home ? './enums' : `@aocl/${row.package}/internal`,
        [`type ${row.name}`, encoderName(row), wordsName(row)],
      ],
    ),
  ];
  const isUsed = (name: string): boolean => new RegExp(`\\b${name.replace('type ', '')}\\b`).test(body);
  const used = imports.flatMap(([file, names]) =>
    names.some(isUsed) ? [`import { ${names.filter(isUsed).join(', ')} } from '${file}';`] : [],
  );
  return `${used.join('\n')}\n${body}`;
}
