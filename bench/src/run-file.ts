/** A run as JSON, on its way out and on its way in. */
import { readFileSync, statSync } from 'node:fs';
import { decodeText, reasonOf } from '@aocl/files';
import * as v from 'valibot';
import type { Changes } from './compare';
import { format, formatVersion, keyOf, type Run, runSchema } from './run';
import { summarize, summarizeAreas } from './summary';

/** A full run takes about 2 MiB. */
const mostMebibytes = 32;

/** The summaries and changes are for other programs. They are not read back. */
export function formatJson(run: Run, compared?: Changes): string {
  const changes = compared && {
    differences: compared.differences,
    groups: compared.groups,
    cases: compared.cases.map(({ before: _, after, ...change }) => ({ case: after.case, ...change })),
  };
  return `${JSON.stringify({ ...run, summaries: summarize(run), areaSummaries: summarizeAreas(run), changes }, null, 2)}\n`;
}

function decode(bytes: Buffer): string {
  try {
    return decodeText(bytes, { fatal: true });
  } catch {
    throw new Error('it is not text in UTF-8, nor in UTF-16 with a byte-order mark');
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const hint = text.trimStart().startsWith('>') ? "; `npm run --silent` keeps npm's banner out" : '';
    throw new Error(`it is not JSON (${(error as Error).message.replace(/\s+/g, ' ')})${hint}`);
  }
}

function checkReferences({ groups, results }: Run): void {
  const groupNames = new Set(groups.map(({ name }) => name));
  const seen = new Set<string>();
  for (const [index, result] of results.entries()) {
    const { group, comparison, peerSeconds } = result;
    if (!groupNames.has(group)) throw new Error(`results.${index}.group is not among the groups`);
    if (comparison !== null && !Object.hasOwn(peerSeconds, comparison.peer))
      throw new Error(`results.${index}.comparison.peer has no time in peerSeconds`);
    if (seen.has(keyOf(result))) throw new Error(`results.${index} repeats an earlier result`);
    seen.add(keyOf(result));
  }
}

function parseRun(bytes: Buffer): Run {
  const data = parseJson(decode(bytes));
  if (!v.is(v.object({ format: v.literal(format), version: v.unknown() }), data))
    throw new Error('it is not a run that `aocl bench` saved');
  if (typeof data.version === 'number' && data.version > formatVersion)
    throw new Error(
      `its format is version ${data.version}, and this aocl reads up to ${formatVersion}; update aocl`,
    );
  const { success, output, issues } = v.safeParse(runSchema, data, { abortEarly: true });
  if (!success) {
    const [issue] = issues;
    const complaint = issue.input === undefined ? 'is missing' : `is wrong (${issue.message.slice(0, 100)})`;
    throw new Error(`${v.getDotPath(issue)} ${complaint}`);
  }
  checkReferences(output);
  return output;
}

export function readRun(path: string): Run {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > mostMebibytes * 2 ** 20) throw new Error(`it is larger than ${mostMebibytes} MiB`);
    return parseRun(readFileSync(path));
  } catch (error) {
    throw new Error(`cannot read ${path}: ${reasonOf(error)}`);
  }
}
