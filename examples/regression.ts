/** Fits a parabola to the heights of a thrown ball, and tells how sure each coefficient is. */
import { gram } from '@aocl/blis';
import { inv, lstsq } from '@aocl/flame';

// Made-up measurements: 2 + 15 t - 4.9 t², with an error of up to 10 cm.
const times = Array.from({ length: 60 }, (_, i) => i / 20);
const heights = times.map((t, i) => 2 + 15 * t - 4.9 * t * t + 0.1 * Math.sin(i * i));

const terms = ['1', 't', 't²'];
const design = times.map((t) => [1, t, t * t]);
const { x, residuals } = lstsq(design, heights);

// The covariance of the coefficients is σ² (AᵀA)⁻¹.
const variance = residuals.get(0) / (times.length - terms.length);
const inverse = inv(gram(design), { assume: 'positive-definite' });
terms.forEach((term, j) => {
  console.log(`${term}: ${x.get(j).toFixed(3)} ± ${Math.sqrt(variance * inverse.get(j, j)).toFixed(3)}`);
});
