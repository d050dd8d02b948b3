/** What `aocl bench` plans, reads and reports. Nothing is timed here. */
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { groups } from '../../bench/src/cases';
import { compare } from '../../bench/src/compare';
import { areaOf, areasFor } from '../../bench/src/goals';
import { olderThanCpu } from '../../bench/src/peers/releases';
import { planRun, type Selection } from '../../bench/src/plan';
import { formatHtml } from '../../bench/src/report/html';
import { manualFigures } from '../../bench/src/report/manual';
import { formatText } from '../../bench/src/report/text';
import type { Result, Run } from '../../bench/src/run';
import { formatJson, readRun } from '../../bench/src/run-file';
import { forGoals, quickOnOneThread, quickOnThreads } from '../../bench/src/selections';
import { geometricMean, median, spread } from '../../bench/src/statistics';
import { watchSteal } from '../../bench/src/steal';
import { summarize } from '../../bench/src/summary';
import { madeUpResult, madeUpRun } from '../support/bench-runs';
import { scratchFolder } from '../support/processes';

const onThreads = (threads: number, seconds: number): Result =>
  madeUpResult(1000, 1.5, { group: 'scaling', curve: null, threads, seconds });
const run = madeUpRun([
  ...[madeUpResult(10, 0.5), madeUpResult(100, 2), madeUpResult(1000, 3.375)],
  madeUpResult(50, 1.1, { group: 'factors', curve: null }),
  ...[onThreads(1, 0.6), onThreads(2, 0.4), onThreads(4, 0.2)],
]);

test('statistics', () => {
  expect([median([9, 1, 2]), median([4, 1, 2, 3]), spread([5, 4, 3, 2, 1])]).toEqual([2, 2.5, 2 / 3]);
  expect(geometricMean([0.5, 8])).toBeCloseTo(2, 14);
});

test('stolen time is a share of the time that the CPUs wanted', () => {
  const readings = ['cpu  100 0 50 900 1 0 0 7 0 0\ncpu0 1 2', 'cpu  160 5 60 5000 9 0 0 33 0 0\ncpu0 3 4'];
  expect(watchSteal(() => readings.shift() as string)()).toBe(0.25);
  expect(watchSteal(() => '')()).toBe(0);
});

describe('plans', () => {
  const threadCounts = (selection: Selection, all: number, isScaling: boolean): number[] => [
    ...new Set(
      planRun(groups, selection, all)
        .filter(({ group }) => (group.name === 'scaling') === isScaling)
        .map(({ threads }) => threads),
    ),
  ];

  test('a quick run has cases of every component, and of every group that it names', () => {
    const planned = planRun(groups, {}, 2).map(({ group }) => group);
    const runnable = groups.filter(({ cases }) => cases.length > 0);
    expect(new Set(planned.map(({ component }) => component))).toEqual(
      new Set(runnable.map(({ component }) => component)),
    );
    const idle = Object.keys({ ...quickOnOneThread, ...quickOnThreads }).filter(
      (name) => !planned.some((group) => group.name === name),
    );
    expect(idle).toEqual(groups.filter((group) => !runnable.includes(group)).map(({ name }) => name));
  });

  test('a run for the goals has cases of every group that it names, and of every group in an area', () => {
    const groupsIn = (selection: Selection, isCounted = (_: string) => true): Set<string> =>
      new Set(
        planRun(groups, selection, 1).flatMap(({ group, title }) => (isCounted(title) ? group.name : [])),
      );
    expect(groupsIn({ goals: true })).toEqual(new Set(Object.keys(forGoals)));
    for (const { name } of areasFor('avx2')) {
      const isInArea = (title: string): boolean => areaOf(title) === name;
      expect(groupsIn({ full: true }, isInArea).size).toBeGreaterThan(0);
      expect(groupsIn({ goals: true }, isInArea)).toEqual(groupsIn({ full: true }, isInArea));
    }
  });

  test('a full run has every case once, under a title of its own', () => {
    const titles = planRun(groups, { full: true }, 1).map(({ title }) => title);
    const cases = groups.flatMap((group) => group.cases).length;
    expect([titles.length, new Set(titles).size]).toEqual([cases, cases]);
  });

  test('only scaling goes through the thread counts of a large host', () => {
    expect(threadCounts({}, 96, true)).toEqual([1, 2, 4, 8, 16, 32, 64, 96]);
    expect(threadCounts({}, 128, false)).toEqual([1, 8]);
    expect(threadCounts({ full: true }, 128, false)).toEqual([1, 128]);
    expect(threadCounts({}, 1, true)).toEqual([1]);
    expect(threadCounts({ threads: [3, 1, 3] }, 128, true)).toEqual([1, 3]);
  });
});

test('groups are ranked by their distance from the aim, with what they miss', () => {
  expect(summarize(run)).toMatchObject([
    { group: 'products', shareOfAim: expect.closeTo(0.75, 12), missesMust: false, underFloor: ['dgemm 10'] },
    { group: 'factors', shareOfAim: expect.closeTo(0.88, 12), missesMust: true, underFloor: [] },
  ]);
  expect(formatText(run)).toMatch(/^factors +1 +1.10 +3% +1.20 +1.25 +88% +under must +1 of 3 /m);
});

test('an area has one mean over its groups, and the goal for its target', () => {
  const results = [
    madeUpResult(10, 0.5, { area: 'gemm' }),
    madeUpResult(20, 2.1, { area: 'gemm', group: 'factors' }),
  ];
  const on = (target): Run => madeUpRun([...results, madeUpResult(30, 9)], { areas: areasFor(target) });
  expect(formatText(on('avx512'))).toMatch(
    /^gemm +1 +1.02 +3% +1.05 +1.25 +0.85 +under must, 1 under 0.85 +2 +0.50/m,
  );
  expect(formatText(on('avx2'))).toMatch(/^gemm +1 +1.02 +3% +1.00 +1.25 +0.85 +1 under 0.85 /m);
  expect(manualFigures(on('avx2')).text).toContain(
    '| gemm | 1 | 1.02 | 3% | 1.00 | 1.25 | 0.85 | **1 under 0.85** |',
  );
  expect(formatHtml(on('avx2'))).toContain('Goals by area');
  expect(['getrf: dgetrf 2000', 'getrf: dgetrf 4096', 'small factorizations: dgetrf 32'].map(areaOf)).toEqual(
    [expect.stringMatching(/^LU/), undefined, undefined],
  );
});

test.each([
  ['zen3', []],
  ['zen4', ['OpenBLAS 0.3.21']],
  ['zen5', ['OpenBLAS 0.3.21', 'AOCL-BLAS 4.2.0']],
  ['zen6', ['OpenBLAS 0.3.21', 'AOCL-BLAS 4.2.0']],
  ['generic', []],
])('the peers that are older than %s are named', (profile, old) => {
  const peers = [
    'OpenBLAS 0.3.21, Zen kernels',
    'AOCL-BLAS 4.2.0, zen4 kernels',
    'MKL 2026.1',
    'libmine.so.1.0',
  ].map((description) => ({ name: description, present: true, description }));
  const later = { ...run, cpu: { ...run.cpu, profile }, peers };
  expect(olderThanCpu(later)).toEqual(old);
  expect(formatText(later).includes('older than this CPU')).toBe(old.length > 0);
});

test("peak memory is shown over the fastest peer's, and held to the goal", () => {
  const taking = (n, mebibytes) =>
    madeUpResult(n, 2, { bytes: mebibytes * 2 ** 20, peerBytes: { slow: 1, openblas: 100 * 2 ** 20 } });
  const groups = [{ component: 'blis', name: 'products', about: 'jobs', cases: 3, goal: { memory: 1.25 } }];
  const jobs = madeUpRun([taking(10, 125), taking(20, 130), madeUpResult(30, 2)], { groups });
  expect(summarize(jobs)).toMatchObject([{ overMemory: ['dgemm 20'] }]);
  expect(formatText(jobs)).toMatch(/^dgemm 20 .* 130 MiB +1.30 .* 1 over 1.25 times the memory/ms);
});

test('scaling shows the speed-up', () => {
  expect(formatText(run)).toMatch(/^dgemm 1000 +4 +3.00 +3.00 +1.50 /m);
});

describe('comparisons', () => {
  const timed = (seconds: number, ratio: number, more: Partial<Result> = {}): Run =>
    madeUpRun([madeUpResult(10, ratio, { seconds, ...more })]);
  const alone = { comparison: null, peerSeconds: {} };

  test.each([
    ['faster', timed(0.8, 1.25)],
    ['slower', timed(1.25, 0.8)],
    ['slower', timed(1.25, 1, alone)],
    ['within noise', timed(0.96, 1.04)],
    ['within noise', timed(0.8, 1.25, { spread: 0.3 })],
    ['the peer moved too', timed(1.25, 1)],
    ['cannot tell', timed(0.5, 2, { rounds: 2, spread: 0 })],
    ['cannot tell', timed(2, 0.5, { stolen: 0.4 })],
  ])('%s (%#)', (verdict, now) => {
    expect(compare(timed(1, 1), now)).toMatchObject({
      cases: [{ verdict }],
      groups: [{ verdict }],
      differences: [],
    });
  });

  test('a group shows a change that is too small for any one case', () => {
    const nine = (ratio: number): Run =>
      madeUpRun([1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => madeUpResult(n, ratio, { seconds: 1 / ratio })));
    const changes = compare(nine(1), nine(1.08));
    expect(new Set(changes.cases.map(({ verdict }) => verdict))).toEqual(new Set(['within noise']));
    expect(changes.groups).toMatchObject([
      { verdict: 'faster', cases: 9, speedUp: expect.closeTo(1.08, 12) },
    ]);
  });

  test('another machine, and cases without a partner, are pointed out', () => {
    const now = madeUpRun([madeUpResult(10, 1), madeUpResult(11, 1)], {
      cpu: { ...run.cpu, name: 'New', target: 'avx512' },
    });
    for (const report of [formatText, formatHtml].map((format) => format(now, compare(run, now)))) {
      expect(report).toContain('The CPU was Some CPU, and is New.');
      expect(report).toContain('The target was avx2, and is avx512.');
      expect(report).toContain('1 timing in both runs, 1 only in this one and 6 only in that');
    }
  });

  test('so are other settings, and another CPU of the same name', () => {
    const cpu = { ...run.cpu, model: 17, threads: 128, instance: 'multi', tuning: 'host.json' };
    const now = { ...run, cpu, binding: 'spread' };
    expect(compare(run, now).differences).toEqual([
      'The thread count was 4, and is 128.',
      'The instance mode was single, and is multi.',
      'OMP_PROC_BIND was not set, and is spread.',
      "The CPU's model or caches differ.",
    ]);
    for (const format of [formatText, formatHtml])
      expect(format(now)).toContain('multi-instance, OMP_PROC_BIND=spread, tuned by host.json');
  });
});

describe('saved runs', () => {
  const path = join(scratchFolder(), 'run.json');
  const json = formatJson(run);
  const read = (content: string | Buffer): Run => {
    writeFileSync(path, content);
    return readRun(path);
  };

  test.each([
    ['as written', json],
    ['with a byte-order mark and CRLF', `\uFEFF${json.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\uFEFF${json}`, 'utf16le')],
  ])('one is read %s', (_, content) => {
    expect(read(content)).toEqual(run);
  });

  test.each([
    ['is not JSON', json.slice(0, 500)],
    ['npm run --silent', `\n> aocl@0.1.0 bench\n${json}`],
    ['is not text in UTF-8', Buffer.from(json.replace('Some', 'Söme'), 'latin1')],
    ['is not a run', '[]'],
    ['version 2, and this aocl reads up to 1', json.replace('"version": 1', '"version": 2')],
    ['peakGflops is missing', json.replace('peakGflops', 'peak')],
    ['results.0.comparison.ratio is wrong', json.replace('"ratio": 0.5', '"ratio": -1')],
    ['results.0.threads is wrong', json.replace('"threads": 1', '"threads": "1"')],
    ['started is wrong', json.replace('05.000Z', '05.000Z?')],
    ['results.0.group is not among', json.replace('"group": "products"', '"group": "other"')],
    ['results.0.comparison.peer has no time', json.replace('"peer": "openblas"', '"peer": "toString"')],
    ['results.1 repeats', json.replace('"dgemm 100"', '"dgemm 10"')],
  ])('one is refused: %s', (message, content) => {
    expect(() => read(content)).toThrow(new RegExp(`^cannot read .*run.json: .*${message}`, 's'));
  });

  test('one that is too large is refused', () => {
    writeFileSync(path, '');
    truncateSync(path, 32 * 2 ** 20 + 1);
    expect(() => readRun(path)).toThrow('larger than 32 MiB');
  });
});

describe('pages', () => {
  test('the HTML has curves for us, the peer and the peak, marks losses, and needs nothing else', () => {
    const page = formatHtml(run);
    const chart = (title: string): string =>
      page.split('<svg').find((svg) => svg.includes(`<title>${title}<`)) ?? '';
    for (const name of ['aocl', 'openblas', 'FMA peak'])
      expect(chart('dgemm, 1 thread')).toContain(`>${name}<`);
    expect(chart('dgemm, 1 thread').match(/aria-label="line"/g)).toHaveLength(3);
    expect(chart('dgemm 1000')).toContain('>ideal<');
    expect(page).toMatch(/dgemm 10<.*"number loss">0.50<\/td><td class="number">3%/);
    expect(page).not.toMatch(/<script|<link|src=|url\(|href="[^#]|NaN|undefined/);
  });

  test('the manual has a row for each group, and each chart that it shows', () => {
    const { text, charts } = manualFigures(run);
    expect(text).toMatch(/^\| large products \| 3\S* \| 1\.50 \| +\| \*\*0\.50\*\* dgemm 10 \|$/m);
    const shown = [...text.matchAll(/\]\(charts\/(.*\.svg)\)/g)].map(([, name]) => name);
    expect([...charts.keys()]).toEqual(shown);
    expect(charts.get('headline.svg')).toMatch(/^<svg xmlns=.*large products.*>1.50</s);
  });

  test('text from the host or a file stays text', () => {
    const odd = (label: string): string => `${label}</title></svg><i x="'>&lt;|\x1b[2J\n`;
    const [group, peer] = [odd('group'), odd('peer')];
    const results = [1, 2, 3].flatMap((n) => [
      madeUpResult(
        n,
        2,
        { group, case: odd(`case ${n}`), curve: { name: odd('curve'), size: n }, lacking: [odd('lacking')] },
        peer,
      ),
      madeUpResult(9, 2, { group: 'scaling', case: odd('scaled'), curve: null, threads: n }, peer),
    ]);
    const strange = madeUpRun(results, {
      ...{ aocl: odd('aocl'), node: odd('node'), system: odd('system'), commands: [odd('command')] },
      cpu: { name: odd('cpu'), profile: odd('profile'), target: odd('target'), threads: 1 },
      peers: [{ name: peer, present: true, description: odd('description') }],
      groups: [
        { component: odd('component'), name: group, about: odd('about'), cases: 3, goal: { aim: 1 } },
        ...run.groups,
      ],
      failures: [{ group, case: odd('failed'), threads: 1, reason: odd('reason') }],
    });
    const changes = compare({ ...strange, cpu: run.cpu }, strange);
    const page = formatHtml(strange, changes);
    const figures = manualFigures(strange);
    const files = new Map([...figures.charts, ['figures.md', figures.text]]);

    expect(page).toContain(
      '<h1>aocl bench on cpu&#60;/title&#62;&#60;/svg&#62;&#60;i x=&#34;&#39;&#62;&#38;lt;',
    );
    expect(page).toContain('>curve&lt;/title&gt;&lt;/svg&gt;&lt;i x=');
    expect(figures.text).toContain(' case 1\\</title\\>\\</svg\\>\\<i x="\'\\>\\&lt;\\| \\[2J  |');
    for (const text of [page, ...files.values()]) expect(text).not.toMatch(/(?<!\\)<i /);
    for (const text of [page, ...files.values(), formatText(strange, changes)])
      expect(text).not.toContain('\x1b');
    for (const name of files.keys()) expect(name).toMatch(/^[\w-]+\.(svg|md)$/);
  });
});
