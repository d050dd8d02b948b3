/** Seeded inputs for the jobs. */
import { arange, type NDArray } from '@aocl/core';
import { sin } from '@aocl/libm';
import { createGenerator } from '@aocl/rng';

type Doubles = NDArray<'float64'>;
type Floats = NDArray<'float32'>;

/** 200 columns, which twelve hidden factors explain but for some noise. */
export function table(rows: number): Doubles {
  const random = createGenerator({ seed: 1 });
  const factors = random.standardNormal([rows, 12]).mul(arange(1, 13));
  return factors.matmul(random.standardNormal([12, 200])).add(random.normal([rows, 200], { loc: 50 }));
}

/** A store and 64 queries, whose vectors of 384 numbers lie around so many topics in turn. */
export function embeddings(count: number, topics: number): [store: Floats, queries: Floats] {
  const random = createGenerator({ seed: 2 });
  const centres = random.standardNormal([topics, 384], { dtype: 'float32' });
  const around = (rows: number): Floats =>
    random
      .standardNormal([rows / topics, topics, 384], { dtype: 'float32' })
      .add(centres)
      .reshape([rows, 384]);
  return [around(count), around(64)];
}

/** The measured positions of something that is pushed about at random. */
export function positions(steps: number): Doubles {
  const random = createGenerator({ seed: 3 });
  const velocities = random.normal([steps, 3], { scale: 0.1 }).cumsum({ axis: 0 });
  return velocities
    .cumsum({ axis: 0 })
    .mul(0.1)
    .add(random.normal([steps, 3], { scale: 0.5 }));
}

/** Noisy values of a smooth function of three variables, and a sixth as many new points. */
export function samples(count: number): [x: Doubles, y: Doubles, points: Doubles] {
  const random = createGenerator({ seed: 4 });
  const x = random.uniform([count, 3], { high: 8 });
  const y = sin(x)
    .sum({ axis: 1 })
    .add(random.normal(count, { scale: 0.1 }));
  return [x, y, random.uniform([count / 6, 3], { high: 8 })];
}

/** A tone that rises by 200 Hz each second, in noise, at 48 kHz. */
export function sweep(seconds: number): Doubles {
  const time = arange(48_000 * seconds).div(48_000);
  const noise = createGenerator({ seed: 5 }).normal(time.size, { scale: 0.01 });
  return sin(time.square().mul(200 * Math.PI)).add(noise);
}
