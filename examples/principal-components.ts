/** Finds the directions in which a cloud of points varies most: the singular vectors of the centred data. */
import { svd } from 'aocl/flame';

// Made-up points near an ellipse that lies askew in space.
const points = Array.from({ length: 360 }, (_, i) => {
  const [long, short] = [3 * Math.cos((i * Math.PI) / 180), Math.sin((i * Math.PI) / 180)];
  return [10 + 0.6 * long, 20 + 0.8 * long + 0.01 * Math.sin(i * i), 30 + short];
});

const means = [0, 1, 2].map(
  (j) => points.reduce((sum, point) => sum + (point[j] as number), 0) / points.length,
);
const centred = points.map((point) => point.map((value, j) => value - (means[j] as number)));
const { s, vt } = svd(centred, { fullMatrices: false });

const total = s.data.reduce((sum, value) => sum + value ** 2, 0);
(vt.toArray() as number[][]).forEach((direction, k) => {
  // A direction and its opposite are the same component.
  const sign = Math.sign(direction.reduce((sum, value) => sum + value));
  const along = direction.map((value) => (Math.round(100 * sign * value) / 100).toFixed(2));
  console.log(
    `${k + 1}: ${((100 * s.get(k) ** 2) / total).toFixed(1)}% of the variance, along ${along.join(' ')}`,
  );
});
