/** The products that `aocl tune` times. Each is made of whole blocks, as a very large one is. */
import { cgemm, dgemm, sgemm, zgemm } from '@aocl/blis';
import { type BlockSizes, configure, cpu, type DType } from '@aocl/core';
import type { Workload } from './tune-search';

const kinds = {
  float32: { gemm: sgemm, Floats: Float32Array, parts: 1 },
  float64: { gemm: dgemm, Floats: Float64Array, parts: 1 },
  complex64: { gemm: cgemm, Floats: Float32Array, parts: 2 },
  complex128: { gemm: zgemm, Floats: Float64Array, parts: 2 },
};

type Shape = readonly [m: number, n: number, k: number];

export function gemmWorkload(dtype: DType, seconds: number): Workload {
  const deadline = performance.now() / 1000 + seconds;
  const { gemm, Floats, parts } = kinds[dtype];
  const { threads, blockSizes } = cpu();
  const { mr, nr } = blockSizes[dtype];
  const limits = { mc: 1536, kc: 1536, nc: 6200 };
  // Tall enough for B to be packed, and larger where many threads would finish too soon.
  const height = Math.min(1600 * Math.sqrt(threads), 4800);
  const layers = Math.min(Math.ceil(threads / 16), 4);
  // Shallow blocks come several at a time, or the product would be too short to time.
  const depthFor = (kc: number): number => Math.max(layers, Math.round(256 / kc)) * kc;
  const shapeFor = ({ mc, kc, nc }: BlockSizes): Shape => [Math.ceil(height / mc) * mc, nc, depthFor(kc)];
  const flopsOf = ([m, n, k]: Shape): number => 2 * m * n * k * parts ** 2;

  const arrays: Record<string, Float32Array | Float64Array> = {};
  /** With a leading dimension that is no multiple of a large power of two. */
  const matrix = (name: string, rows: number, cols: number): unknown[] => {
    const stride = rows | 8;
    const length = stride * cols * parts;
    if ((arrays[name]?.length ?? 0) < length) {
      const array = new Floats(length);
      // A CPU draws less power on zeros, and may then run at another clock.
      for (let i = 0; i < length; i++) array[i] = ((i * 0.618033988749895) % 1) - 0.5;
      arrays[name] = array;
    }
    return [arrays[name], stride];
  };
  const flopsPerSecond = ([m, n, k]: Shape): number => {
    const operands = [1, ...matrix('a', m, k), ...matrix('b', k, n), 1, ...matrix('c', m, n)];
    const start = performance.now();
    (gemm as (...args: unknown[]) => unknown)('column-major', 'N', 'N', m, n, k, ...operands);
    return flopsOf([m, n, k]) / ((performance.now() - start) / 1000);
  };

  const probes = Array.from({ length: 3 }, () => flopsPerSecond([400, 400, 400]));
  let latest = flopsOf(shapeFor(blockSizes[dtype])) / Math.max(...probes);
  return {
    units: { mc: mr, kc: 16, nc: 3 * nr },
    limits,
    rate(sizes) {
      configure({ blockSizes: { [dtype]: sizes } });
      const rate = flopsPerSecond(shapeFor(sizes));
      latest = flopsOf(shapeFor(sizes)) / rate;
      return rate / 1e9;
    },
    hasTimeFor: (products) => performance.now() / 1000 + 1.25 * products * latest < deadline,
  };
}
