/** [[1, 2], [3, 4]] times [[5, 6], [7, 8]] in TypeScript. */
import { dgemm } from '@aocl/blis';

const a = Float64Array.of(1, 2, 3, 4);
const b = Float64Array.of(5, 6, 7, 8);
const c = new Float64Array(4);
dgemm('row-major', 'no-transpose', 'no-transpose', 2, 2, 2, 1, a, 2, b, 2, 0, c, 2);
console.log(`${c[0]} ${c[1]}\n${c[2]} ${c[3]}`);
