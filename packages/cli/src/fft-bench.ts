/** `aocl fft-bench`. As in FFTW's program, its arguments are carried out from left to right. */
import { configure } from '@aocl/core';
import { Command } from 'commander';
import { type FftProblem, parseFftProblem } from './fft-problem';
import { type FftTrial, secondsForOne, setUp, type TrialOptions } from './fft-trial';
import { relativeError } from './fft-verify';

interface Settings extends TrialOptions {
  readonly threads: number;
}

function withOption(settings: Settings, option: string): Settings {
  const [, name, value] = /^(nthreads|timelimit)=(\d+(?:\.\d*)?)$/.exec(option) ?? [];
  if (name === 'nthreads') return { ...settings, threads: Number(value) };
  if (name === 'timelimit') return { ...settings, timeLimit: Number(value) };
  if (option === 'estimate' || option === 'measure' || option === 'patient' || option === 'exhaustive')
    return { ...settings, rigor: option };
  if (option === 'single' || option === 'double') return { ...settings, precision: option };
  throw new Error(
    `-o takes estimate, measure, patient, exhaustive, single, double, nthreads=N or timelimit=S, but got '${option}'`,
  );
}

function duration(seconds: number): string {
  const [scale, unit] =
    seconds >= 1 ? [1, 's'] : seconds >= 1e-3 ? [1e3, 'ms'] : seconds >= 1e-6 ? [1e6, 'us'] : [1e9, 'ns'];
  return `${(seconds * scale).toFixed(2)} ${unit}`;
}

function speed(trial: FftTrial): string {
  const { text, shape, count, data } = trial.problem;
  const [seconds, points] = [secondsForOne(trial), shape.reduce((size, n) => size * n)];
  const mflops = ((data === 'complex' ? 5 : 2.5) * points * Math.log2(points) * count) / seconds / 1e6;
  return `Problem: ${text}, setup: ${duration(trial.setupSeconds)}, time: ${duration(seconds)}, \`\`mflops'': ${mflops.toFixed(1)}`;
}

function verify(trial: FftTrial): string {
  const [error, limit] = [relativeError(trial), trial.plan.precision === 'single' ? 1e-5 : 2e-14];
  if (error <= limit) return `Problem: ${trial.problem.text}, verified, error: ${error.toExponential(1)}`;
  throw new Error(`${trial.problem.text} has an error of ${error}, which is above ${limit}`);
}

export function fftBenchCommand(): Command {
  const command = new Command('fft-bench')
    .description("time or verify Fourier transforms, given as FFTW's problem strings")
    .argument('[problem...]', 'the same as -s')
    .option('-s, --speed <problem>', 'time a problem, such as icf65536, orf64x64, ok512e10 or oc256*100')
    .option('-y, --verify <problem>', 'check one against the sums that define it')
    .option(
      '-o, --user-option <option>',
      'for what follows: estimate, measure (the default), patient, exhaustive, single, double, nthreads=N, timelimit=S',
    )
    .option('-v, --verbose', 'print each plan');

  let settings: Settings = { rigor: 'measure', precision: 'double', threads: 1 };
  const jobs: { problem: FftProblem; settings: Settings; report: (trial: FftTrial) => string }[] = [];
  const guarded = (work: (word: string) => void) => (word: string) => {
    try {
      work(word);
    } catch (error) {
      command.error(`error: ${(error as Error).message}`);
    }
  };
  const add = (report: (trial: FftTrial) => string) =>
    guarded((text) => jobs.push({ problem: parseFftProblem(text), settings, report }));
  command.on('option:speed', add(speed)).on('option:verify', add(verify));
  command.on(
    'option:user-option',
    guarded((option) => {
      settings = withOption(settings, option);
    }),
  );

  return command.action((problems: string[], { verbose }: { verbose?: boolean }) => {
    problems.forEach(add(speed));
    if (jobs.length === 0) command.error('error: give a problem, such as -s icf1024');
    guarded(() => {
      for (const { problem, settings, report } of jobs) {
        const { threads, ...options } = settings;
        configure({ threads });
        const trial = setUp(problem, options);
        if (verbose) console.log(trial.plan.description.trimEnd());
        console.log(report(trial));
      }
    })('');
  });
}
