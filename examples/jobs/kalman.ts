/** A Kalman filter that tracks a position and a velocity in space, from noisy positions 0.1 s apart. */
import { eye, type NDArray, zeros } from '@aocl/core';
import { solve } from '@aocl/flame';

export function kalman(positions: NDArray<'float64'>) {
  const f = eye(6).add(eye(6, { k: 3 }).mul(0.1));
  const [h, q, r] = [eye(3, { cols: 6 }), eye(6).mul(0.01), eye(3).mul(0.25)];
  const steps = positions.size / 3;
  let [x, p, track] = [zeros(6), eye(6), zeros([steps, 6])];
  for (let step = 0; step < steps; step++) {
    x = f.matmul(x);
    p = f.matmul(p).matmul(f.T).add(q);
    const hp = h.matmul(p);
    const gain = solve(hp.matmul(h.T).add(r), hp).T;
    x = x.add(gain.matmul(positions.slice(step).sub(h.matmul(x))));
    p = p.sub(gain.matmul(hp));
    track.slice(step).assign(x);
  }
  return { track, covariance: p };
}
