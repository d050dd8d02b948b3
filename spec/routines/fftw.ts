/**
 * FFTW's C interface. In `parameters`, R is the real type, and `X_` stands for the prefix of a
 * precision. A `call` is to `abi::Fftw<R>`.
 */

export interface FftwFunction {
  /** Without its prefix. */
  readonly name: string;
  readonly returns: string;
  readonly parameters: string;
  readonly call: string;
  /** It also speaks for the functions that follow without one. */
  readonly doc?: string | undefined;
}

function row(returns: string, name: string, parameters: string, call: string, doc?: string): FftwFunction {
  return { returns, name, parameters, call, doc };
}

const [real, complex] = ['R*', 'X_complex*'];

/** The four families, each with what its planners take between the arrays and the flags. */
const families = [
  { name: 'dft', from: complex, to: complex, more: 'int sign, ', kind: 'kind_of(sign)' },
  { name: 'dft_r2c', from: real, to: complex, more: '', kind: 'Kind::real_to_complex' },
  { name: 'dft_c2r', from: complex, to: real, more: '', kind: 'Kind::complex_to_real' },
  { name: 'r2r', from: real, to: real, more: 'const X_r2r_kind* kind, ', kind: 'Kind::real_to_real' },
] as const;

function familyRows({ name, from, to, more, kind }: (typeof families)[number]): FftwFunction[] {
  const isReal = name === 'r2r';
  const request = (kinds: string, arrays = 'at(in), at(out), false'): string =>
    `{${kind}, ${isReal ? kinds : 'nullptr'}, ${arrays}, flags}`;
  const plan = (suffix: string, parameters: string, call: string, doc?: string): FftwFunction =>
    row('X_plan', `plan_${suffix}`, `${parameters}unsigned flags`, call, doc);
  const arrays = `${from} in, ${to} out, `;

  const basic = [1, 2, 3].map((rank) => {
    const numbered = (stem: string): string[] =>
      Array.from({ length: rank }, (_, i) => (rank === 1 ? stem : stem + i));
    const declared = (type: string, stem: string): string =>
      numbered(stem)
        .map((each) => `${type} ${each}, `)
        .join('');
    const list = (stem: string): string => `std::array{${numbered(stem).join(', ')}}.data()`;
    return plan(
      `${name}_${rank}d`,
      declared('int', 'n') + arrays + (isReal ? declared('X_r2r_kind', 'kind') : more),
      `many(${request(list('kind'))}, ${rank}, ${list('n')})`,
    );
  });
  const embedded = (type: string, array: string, side: string): string =>
    `${type} ${array}, const int* ${side}nembed, int ${side}stride, int ${side}dist, `;

  // A split array is two pointers. Its transform is always forward, and exchanging them reverses that.
  const [input, output] = [from === complex ? ['ri', 'ii'] : ['in'], to === complex ? ['ro', 'io'] : ['out']];
  const splitArrays = [...input, ...output].map((array) => `R* ${array}`).join(', ');
  const splitValues = `at(${input.join(', ')}), at(${output.join(', ')})`;
  const gurus = ['', '64'].flatMap((bits) => {
    const dims = `int rank, const X_iodim${bits}* dims, int howmany_rank, const X_iodim${bits}* howmany_dims, `;
    const guru = (given: string): string => `guru(${given}, rank, dims, howmany_rank, howmany_dims)`;
    const split = request('', `${splitValues}, true`).replace('kind_of(sign)', 'Kind::forward');
    return [
      plan(`guru${bits}_${name}`, dims + arrays + more, guru(request('kind'))),
      ...(isReal ? [] : [plan(`guru${bits}_split_${name}`, `${dims}${splitArrays}, `, guru(split))]),
    ];
  });

  const execute = (suffix: string, parameters: string, values: string): FftwFunction =>
    row('void', `execute_${suffix}`, `const X_plan plan, ${parameters}`, `execute(plan, ${values})`);
  return [
    plan(
      name,
      `int rank, const int* n, ${arrays}${more}`,
      `many(${request('kind')}, rank, n)`,
      `From ${from === real ? 'real' : 'complex'} to ${to === real ? 'real' : 'complex'}. A planner gives NULL for a problem that is not allowed.`,
    ),
    ...basic,
    plan(
      `many_${name}`,
      `int rank, const int* n, int howmany, ${embedded(from, 'in', 'i')}${embedded(to, 'out', 'o')}${more}`,
      `many(${request('kind')}, rank, n, howmany, {inembed, istride, idist}, {onembed, ostride, odist})`,
    ),
    ...gurus,
    execute(name, `${from} in, ${to} out`, 'at(in), at(out)'),
    ...(isReal ? [] : [execute(`split_${name}`, splitArrays, splitValues)]),
  ];
}

const plan = 'const X_plan plan';

export const fftwFunctions: readonly FftwFunction[] = [
  ...families.flatMap(familyRows),
  row('void', 'execute', plan, 'execute(plan)', 'Any number of threads may plan, or run one plan, at once.'),
  row('void', 'destroy_plan', 'X_plan plan', 'destroy(plan)'),
  row('void', 'set_timelimit', 'double seconds', 'set_time_limit(seconds)'),
  row('void', 'cleanup', '', 'cleanup()'),

  row('int', 'init_threads', '', 'init_threads()', 'A plan uses one thread unless it is told otherwise.'),
  row('void', 'plan_with_nthreads', 'int nthreads', 'set_threads(nthreads)'),
  row('int', 'planner_nthreads', '', 'threads.load()'),
  row('void', 'cleanup_threads', '', 'cleanup()'),
  row('void', 'make_planner_thread_safe', '', 'init_threads()'),

  row(
    'char*',
    'export_wisdom_to_string',
    '',
    'wisdom.export_string()',
    'Wisdom. Release a string with free. An int is 1 for success.',
  ),
  row('int', 'export_wisdom_to_filename', 'const char* filename', 'wisdom.export_to(filename)'),
  row('void', 'export_wisdom_to_file', 'FILE* file', 'wisdom.export_to(file)'),
  row(
    'void',
    'export_wisdom',
    'X_write_char_func write_char, void* data',
    'wisdom.export_to(write_char, data)',
  ),
  row('int', 'import_wisdom_from_string', 'const char* string', 'wisdom.import_string(string)'),
  row('int', 'import_wisdom_from_filename', 'const char* filename', 'wisdom.import_from(filename)'),
  row('int', 'import_wisdom_from_file', 'FILE* file', 'wisdom.import_from(file)'),
  row(
    'int',
    'import_wisdom',
    'X_read_char_func read_char, void* data',
    'wisdom.import_from(read_char, data)',
  ),
  row('int', 'import_system_wisdom', '', 'wisdom.import_from("/etc/aocl/fftw-wisdom")'),
  row('void', 'forget_wisdom', '', 'wisdom.forget()'),

  row(
    'char*',
    'sprint_plan',
    plan,
    'plan_string(plan)',
    'The recipes of a plan, and the usual count of its operations.',
  ),
  row('void', 'fprint_plan', `${plan}, FILE* file`, 'print(plan, file)'),
  row('void', 'print_plan', plan, 'print(plan, stdout)'),
  row('void', 'flops', `${plan}, double* add, double* mul, double* fma`, 'flops(plan, add, mul, fma)'),
  row('double', 'estimate_cost', plan, 'cost(plan)'),
  row('double', 'cost', plan, 'cost(plan)'),

  row('void*', 'malloc', 'size_t bytes', 'allocate(bytes, 1)', 'Memory that starts on a cache line.'),
  row('R*', 'alloc_real', 'size_t n', 'allocate(n, sizeof(R))'),
  row('X_complex*', 'alloc_complex', 'size_t n', 'allocate(n, 2 * sizeof(R))'),
  row('void', 'free', 'void* memory', 'release(memory)'),
  row('int', 'alignment_of', 'R* data', 'alignment_of(data)'),
];

export const fftwStrings = ['version', 'cc', 'codelet_optim'] as const;

export const fftwPrecisions = [
  { prefix: 'fftw_', fortran: 'dfftw_', library: 'fftw3', real: 'double' },
  { prefix: 'fftwf_', fortran: 'sfftw_', library: 'fftw3f', real: 'float' },
  { prefix: 'fftwl_', fortran: 'lfftw_', library: 'fftw3l', real: 'long double' },
  { prefix: 'fftwq_', fortran: 'qfftw_', library: 'fftw3q', real: '__float128' },
] as const;
