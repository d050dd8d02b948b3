/** AMD's distributions. Each becomes `srand<name>` and `drand<name>`, in C and in TypeScript. */

export interface RngRoutine {
  readonly name: string;
  /** Reals, but for `#integer` and `array[]`. */
  readonly parameters: readonly string[];
  /** What goes into `x`; a table goes into `ref`, and takes no draws. */
  readonly gives: 'reals' | 'counts' | 'rows of reals' | 'rows of counts' | 'table';
  readonly doc: string;
}

const row = (name: string, parameters: string, gives: RngRoutine['gives'], doc: string): RngRoutine => ({
  name,
  parameters: parameters.split(' '),
  gives,
  doc,
});

const continuous = [
  row('beta', 'a b', 'reals', 'Beta variates with shapes a and b.'),
  row(
    'cauchy',
    'median halfRange',
    'reals',
    'Cauchy variates, by their median and half their interquartile range.',
  ),
  row('chisquared', '#df', 'reals', 'Chi-squared variates.'),
  row('exponential', 'mean', 'reals', 'Exponential variates.'),
  row('f', '#df1 #df2', 'reals', "Fisher's F variates."),
  row('gamma', 'shape scale', 'reals', 'Gamma variates.'),
  row('gaussian', 'mean variance', 'reals', 'Normal variates, by their mean and variance.'),
  row('logistic', 'location scale', 'reals', 'Logistic variates.'),
  row(
    'lognormal',
    'mean variance',
    'reals',
    'Variates whose logarithm is normal with this mean and variance.',
  ),
  row('studentst', '#df', 'reals', "Student's t variates."),
  row('triangular', 'min mode max', 'reals', 'Triangular variates.'),
  row('uniform', 'a b', 'reals', 'Uniform variates from a up to but not including b.'),
  row('vonmises', 'kappa', 'reals', 'Von Mises angles about 0, from -pi to pi.'),
  row('weibull', 'a b', 'reals', 'Weibull variates of shape a and scale b^(1/a).'),
];

const tabulated = [
  row('binomial', '#m p', 'counts', 'The successes in m trials of probability p.'),
  row('geometric', 'p', 'counts', 'The failures before a first success of probability p, so from 0.'),
  row(
    'hypergeometric',
    '#population #sample #marked',
    'counts',
    'The marked items in a sample without replacement.',
  ),
  row(
    'negativebinomial',
    '#m p',
    'counts',
    'The successes of probability p before m failures, with mean mp/(1-p).',
  ),
  row('poisson', 'lambda', 'counts', 'Poisson counts of mean lambda.'),
];

const correlated = [
  row(
    'multinormal',
    '#m mean[] c[] #ldc',
    'rows of reals',
    'Normal vectors of length m. Of their covariance c, the upper triangle is read.',
  ),
  row(
    'multistudentst',
    '#m #df mean[] c[] #ldc',
    'rows of reals',
    "Student's t vectors of length m, with the covariance c df/(df-2).",
  ),
];

const tableOf =
  (taker: (name: string) => string) =>
  ({ name, parameters }: RngRoutine): RngRoutine => ({
    name: `${name}reference`,
    parameters,
    gives: 'table',
    doc: `A table with which ${taker(name)} draws from the distribution of ${name}.`,
  });

export const rngRoutines: readonly RngRoutine[] = [
  ...continuous,
  ...tabulated,
  row('discreteuniform', '#a #b', 'counts', 'Integers from a to b, both included.'),
  ...correlated,
  row(
    'multinomial',
    '#m p[] #k',
    'rows of counts',
    'How m trials fall into k categories of probabilities p.',
  ),
  ...tabulated.map(tableOf(() => 'generaldiscrete')),
  ...correlated.map(tableOf((name) => `${name}r`)),
  row('generaldiscrete', 'ref[]', 'counts', 'Counts from a table.'),
  ...correlated.map(({ name, gives }) =>
    row(`${name}r`, 'ref[]', gives, `Vectors from a table of ${name}reference.`),
  ),
];
