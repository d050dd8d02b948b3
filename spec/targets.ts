/**
 * The instruction sets that kernels are compiled for. A target is its descriptor here and its file in
 * native/core/simd. No other file names it, but for the numbers in tuned.ts that differ for it.
 */

export type Architecture = 'x86_64' | 'aarch64';

export interface Target {
  readonly name: string;
  /** Without one, it is built for every processor. */
  readonly architecture?: Architecture;
  /** Members of `Features` in native/core/cpu/cpu.hpp. */
  readonly needs: readonly string[];
  readonly compilerFlags: readonly string[];
  /** The next narrower target, which takes what this one's vectors are too wide for. */
  readonly fallback?: string;
  /** Whether math functions give the fallback's bits, so that it may take narrower arguments. */
  readonly roundsLikeFallback?: true;
  /** libm's C functions of one number jump straight to these kernels. At most one for an architecture. */
  readonly isCommonest?: true;
  readonly vectorBytes: number;
  readonly registers: number;
  /**
   * gemm keeps `vectors` x `columns` sums in registers, beside `vectors` of A and a broadcast from B. A
   * complex column needs two sums, so complex tiles have half the columns.
   */
  readonly tile: {
    readonly vectors: number;
    readonly columns: number;
    /** Whether a whole tile takes four steps at a time, with the `multiply_add_in_place` of its simd file. */
    readonly isUnrolled?: true;
    /** A header that defines `GemmStrip`, where assembly for many tiles in a row was measured to gain. */
    readonly strip?: string;
  };
  /** The butterflies that have kernels. Wisdom stores them, so one that has been released must stay. */
  readonly radices: readonly number[];
}

const upTo16 = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];
const avx2Flags = ['-mavx2', '-mfma', '-mtune=znver2'];

/** The first runs everywhere. Of the others, a processor takes the last that it can run. */
export const targets = [
  {
    name: 'portable',
    needs: [],
    compilerFlags: [],
    vectorBytes: 16,
    registers: 16,
    // Without FMA, each product needs a register of its own.
    tile: { vectors: 2, columns: 4 },
    radices: [2, 3, 4, 5, 6, 7, 8, 9, 10, 16],
  },
  {
    name: 'avx2',
    architecture: 'x86_64',
    needs: ['avx2', 'fma'],
    compilerFlags: avx2Flags,
    fallback: 'portable',
    isCommonest: true,
    vectorBytes: 32,
    registers: 16,
    // On Zen 3, unrolling gains up to 6% while another thread shares the core, and with it the load ports.
    tile: { vectors: 2, columns: 6, isUnrolled: true, strip: 'blis/kernels/avx2/gemm_strip.hpp' },
    // A radix of 32 spills registers, and still pays where it saves a pass.
    radices: [...upTo16, 32],
  },
  {
    name: 'avx512',
    architecture: 'x86_64',
    needs: ['avx2', 'fma', 'avx512'],
    compilerFlags: [...avx2Flags, '-mavx512f', '-mavx512dq', '-mavx512bw', '-mavx512vl'],
    fallback: 'avx2',
    roundsLikeFallback: true,
    vectorBytes: 64,
    registers: 32,
    tile: { vectors: 3, columns: 8 },
    radices: [...upTo16, 20, 25, 32],
  },
] as const satisfies readonly Target[];

export type TargetName = (typeof targets)[number]['name'];
