/**
 * Every number that was chosen by timing: blocks, panel widths, thresholds and costs. Any sensible value
 * gives right results, though the last bits may differ. Tolerances, limits on iterations and whatever fixes
 * a random stream are not tuned, and stand beside their algorithms.
 *
 * C++ includes "generated/tuned/<section>.hpp" and says `tuned::<section>::<name>`. A whole number is an
 * `Index`, and any other a double. A row that depends on a size or a target is a function of that.
 * TypeScript imports a section from core's generated/tuned.ts, if emit/tuned.ts lists it.
 */
import type { TargetName } from './targets';

export type TunedNumber =
  | number
  | { readonly usual: number; readonly above: readonly (readonly [size: number, value: number])[] }
  | { readonly usual: number; readonly on: Readonly<Partial<Record<TargetName, number>>> };

/** `usual` for small sizes, and each further value above its size. Sizes rise. */
const bySize = (usual: number, ...above: [size: number, value: number][]): TunedNumber => ({ usual, above });
const byTarget = (usual: number, on: Partial<Record<TargetName, number>>): TunedNumber => ({ usual, on });

const KiB = 1024;
const MiB = 1024 * KiB;
/** For a threshold of a method that a target does not use. */
const never = 0;

export type Blocks = readonly [mc: number, kc: number, nc: number];
export type BlockTable = readonly [float32: Blocks, float64: Blocks, complex64: Blocks, complex128: Blocks];

/** Up to Zen 2, only the sizes for doubles differ between generations and instance modes. */
function withDoubles(float64: Blocks): BlockTable {
  return [[144, 256, 4080], float64, [144, 256, 4080], [72, 256, 4080]];
}

const shared = withDoubles([240, 512, 2040]);
/** Zen 3 has the L1 and L2 of Zen 2, and yet gains a few percent by deeper blocks of 8-byte elements. */
const deep: Blocks = [72, 512, 2040];

/** The cache blocking of products, by profile. Other profiles get theirs from `tuned.cache_blocks`. */
export const blockSizes = {
  zen: { single: withDoubles([510, 1024, 4080]), multi: shared },
  zen2: { single: withDoubles([72, 256, 4080]), multi: shared },
  zen3: { single: [[144, 256, 4080], deep, deep, [72, 256, 4080]], multi: shared },
} as const;

export const tuned: Readonly<Record<string, Readonly<Record<string, TunedNumber>>>> = {
  // The core

  cache_blocks: {
    /** A panel of B, at most a cache line wide, takes one of so many parts of L1. */
    parts_of_l1: 2,
    /** For the block of A. */
    sixteenths_of_l2: 9,
    /** The block of B takes one of so many parts of L3: less when the other cores bring their own. */
    parts_of_l3: 2,
    parts_of_shared_l3: 8,
    most_nc: 4104,
  },

  /** Times are in microseconds. */
  waking: {
    /** How long a thread polls before it sleeps. */
    spin_time: 200,
    /** The least job that repays waking helpers. */
    least_job: 400,
    /** After so many losses in a row, a caller stops sharing short jobs for this time. */
    patience: 4,
    rest_from_sharing: 10_000,
  },

  /** Work that is bound by memory. */
  streaming: {
    /** What repays another thread, for each `l2_bytes` of a core's L2, up to `most_shares` of those. */
    bytes_per_thread: 144 * KiB,
    l2_bytes: 512 * KiB,
    most_shares: 4,
    /** What a core streams from its caches. */
    bytes_in_a_microsecond: 40_000,
  },

  // Arrays

  /** From these sizes on, a result is worth a system call for its pages. */
  fresh_pages: { populated_bytes: 128 * KiB, huge_bytes: 4096 * KiB },

  script_copies: {
    /** Up to this many numbers, the engine's own copy is done before a native call has begun. */
    by_engine: 2048,
    /** From this many, new pages are worth a native call that asks for them all at once. */
    prepared: 32 * KiB,
  },

  /** Tiles and blocks are counted in elements. */
  iterator: {
    /** Up to this length, a dense array goes to its kernel without a loop being set up. */
    short_run: 2048,
    /** A smaller tile costs more to find than to work on. */
    least_tile: 64,
    /** A tile of both arrays stays in L2, for kernels that pass over it more than once. */
    copy_tile: 4096,
    scan_tile: 8192,
    /** For each operand that is converted or gathered. Together they leave room in L1. */
    buffer_bytes: 4 * KiB,
    /** For an operand of arithmetic that is transposed. Longer rows come faster from memory. */
    crossed_buffer_bytes: 16 * KiB,
    /** A transposed operand of so many elements likely comes from memory. */
    least_prefetched: 2 ** 20,
    unbuffered_block: 8192,
    /** From this length, arithmetic takes the rows of a tile where they lie. */
    least_separate_row: 16,
    /** From this length, rows go one at a time, which costs less than closing the gaps between them. */
    long_row: 128,
    /** Elements a multiple of so many bytes apart share few sets of L1, and are read in strips. */
    colliding_step: 1024,
    colliding_strip: 8,
    nanoseconds_per_copied_byte: 0.04,
    nanoseconds_per_computed_byte: 0.05,
    nanoseconds_per_scanned_byte: 0.02,
    microseconds_per_task: 16,
    tasks_per_thread: 4,
    most_tasks: 4096,
  },

  /** For work along an axis. */
  batches: {
    /** With fewer elements, a batch of lines costs more to find than to work on. */
    least_elements: 128,
    microseconds_per_thread: 32,
    tasks_per_thread: 8,
    /** With fewer batches, threads share each of them. */
    least_per_thread: 4,
  },

  /** A leaf is what one call of a kernel folds. Sizes count elements. */
  reductions: {
    /** The length of leaves: of rows, and of columns where nothing rounds. */
    row_leaf: 16384,
    column_leaf: 512,
    /** Shorter runs are gathered, several at a time. */
    least_leaf: 128,
    /** The size of a leaf that is converted or gathered, and its length if lines are columns. */
    buffered: 4096,
    buffered_rows: 16,
    /** Lines under both these lengths become columns, unless they are few. */
    short_line: 24,
    short_line_bytes: 128,
    few_lines: 8,
    /** A batch has a multiple of so many lines. */
    whole_vectors: 32,
    /** The columns of an array of this size are prefetched, if its rows are shorter than that. */
    uncached_bytes: 16 * MiB,
    followed_bytes: 4 * KiB,
    branches_per_thread: 4,
    nanoseconds_per_byte: 0.02,
    /** So many running sums go side by side, for so many terms at a turn. */
    running_sums: 1024,
    running_turn: 512,
    nanoseconds_per_running_sum: 1,
  },

  sorting: {
    /** The vectors that the largest sorting network takes. */
    network_rows: byTarget(32, { portable: 16 }),
    /** A partition reads so many vectors from one end before it chooses an end again. */
    partition_vectors: 16,
    /** From this length, the pivot is the median of a larger sample. */
    sampled_from: 2048,
    pieces_per_thread: 4,
    /** The elements of a batch of short lines. Lines that cross memory go so many, within the other limit. */
    batch: 4096,
    crossing_lines: 64,
    most_batch: 1024 * 1024,
    /** Lines up to this length are sorted side by side, one in each lane, if there are so many. */
    side_by_side: 20,
    least_side_by_side: 4,
    /** Where keys tie, the element so many places ahead is asked for. */
    prefetched_ties: 16,
    /** `topk` looks at the extremes of stretches first, if there are so many elements for each result. */
    screened_from: 64,
    stretch_factor: 3,
    nanoseconds_per_sorted: 5,
    nanoseconds_per_selected: 2,
    nanoseconds_per_screened: 0.15,
  },

  take: {
    /** From this length, the neighbours of a picked element are copied as a run. */
    long_run: 8,
    /** The elements of one task, and its least number of indices. */
    block: 8192,
    least_turn: 16,
    nanoseconds_per_element: 1,
  },

  arithmetic: {
    /** How many bytes ahead a result is prefetched. A new array is rarely in any cache. */
    result_lead: 1024,
  },

  // BLAS

  level1: {
    /** The elements of a sum that one task takes. */
    chunk: 16384,
    /** Masks skip the gaps of such strides, from such a length. Before Zen 4, masked stores are slow. */
    most_masked_stride_bytes: byTarget(never, { avx512: 32 }),
    least_masked_length: 32,
    /** From here on the fallback runs. From memory, Zen 4 loads 256 bits a tenth faster than 512. */
    least_bytes_for_fallback: byTarget(never, { avx512: 64 * MiB }),
    /** The side of the blocks in which a matrix is transposed. */
    transpose_block: 64,
  },

  level2: {
    /** Columns so many bytes apart likely come from memory, and are prefetched. */
    far_stride: byTarget(never, { avx2: 6000 }),
    least_prefetched_column_bytes: 1024,
    /** How many bytes ahead gemv and ger prefetch. */
    gemv_lead: 512,
    ger_lead: 4096,
    /** A column of fewer vectors is not worth aligning. */
    least_aligned_vectors: 12,
    /** A smaller matrix counts as being in cache. */
    ger_cache_bytes: 8 * MiB,
    /** How much of y is summed on the stack. */
    stack_bytes: 16 * KiB,
    /** From so many short columns on, threads divide the two halves of a matrix. */
    least_columns_for_halves: 128,
    symv_piece_columns: 128,
    most_symv_pieces: 32,
    /** A band with no more is multiplied along its diagonals. */
    most_narrow_diagonals: 13,
    /** The columns of a symmetric matrix that go before the rows that mirror them. */
    mirrored_columns: 256,
    /** A band with no more beside the main one is solved a row at a time. Complex ones count twice. */
    most_diagonals_by_rows: 12,
    /** Above this order, a triangle is solved by panels. */
    most_order_without_panels: 768,
    triangle_panel: 96,
  },

  /** trsm and trmm, seen as a triangle to the right of rows. */
  triangular_product: {
    /** So many rows go by halving, by the order. LU needs the same bits for any number from 24 on. */
    most_few_rows: bySize(23, [1000, 48]),
    /** The order at which halving stops, and the multiple at which it cuts. */
    leaf: 128,
    cut_unit: 16,
    /** Of the rows times the square of the order: what is over too soon to consider threads. */
    most_unplanned_volume: 80_000,
  },

  /** Products that are over too soon for blocking or prefetching to pay. */
  small_product: {
    most_side: 112,
    /** Of m n k, in bytes, with complex numbers counted twice more. */
    most_volume: 4_200_000,
    /** Columns of A that collide in L1 tell only in a product that is deeper and wider than this. */
    most_colliding: 16,
    /** A is packed on the stack if it fits in this. */
    stack_bytes: 24 * KiB,
    /** A product that is not small is thin if a side of C is no longer than this. */
    most_width: byTarget(48, { avx512: 96 }),
    /** But a tall A with dense rows is packed, unless it has so many columns for each of C's. */
    least_depth_by_width: 2,
    /** In steps of a tile's column: adding up the lanes of a dot product, and packing a vector of A. */
    dot_end_cost: 6,
    packing_cost: 12,
    /** So many steps of a dot product cost one more than those of a tile. */
    dot_steps_per_extra: 4,
    /** A tile of one vector takes as long for fewer columns. */
    least_busy_columns: 8,
    /** A product so many times as deep as that, and as its sides, transposes C instead of A. */
    least_turned_aspect: 12,
    /** The least m n for which threads are considered. */
    least_shared_area: 1024,
  },

  /** Blocked products. */
  product: {
    /** An operand with at most this many rows or columns is too thin to repay packing the other. */
    thin: 48,
    /** B is packed, even if it serves as it is, once more rows or blocks of A than this pass by. */
    most_rows_past_unpacked_b: 1536,
    most_blocks_past_unpacked_b: 8,
    /** The elements of the buffer for a C with no dense direction. */
    c_buffer: 65536,
    /** A row of a slab of trsm and trmm. A panel of those should not be much larger than L1. */
    slab_bytes: 2048,
    /** Of whole vectors, on one core of a Zen. */
    multiply_adds_in_a_microsecond: 4000,
    /** What repays a second thread. */
    least_shared_microseconds: 8,
    /** What repays each further one, and what each must have for them to work in teams. */
    microseconds_per_thread: 10,
    microseconds_per_team_member: 1000,
    /** What a thread's rectangle costs for each row and column, in elements of C. */
    row_cost: 24,
    column_cost: 12,
    /** Divided by the depth: the fight for the cache lines at the ends of a column. */
    column_end_cost: 512,
    /** Handing work over has a cost too, so a split must bring the time below this. */
    most_time_after_split: 0.75,
  },

  /** Products whose C has few rows or columns. native/blis/level3/thin_plan.hpp explains the words. */
  thin_product: {
    /** Up to this length both sides count as short, and the product as deep. */
    most_deep_length: 96,
    /** Operands of more bytes are prefetched. The hardware follows those of a deep product as far as L3. */
    most_unprefetched_bytes: MiB,
    most_unprefetched_deep_bytes: 8 * MiB,
    /** How much of the large operand is on its way from memory, and how far ahead C is asked for. */
    lead_bytes: 12 * KiB,
    c_lead_tiles: 2,
    /** The least columns that the tall form reads at a time from memory, and the rows that dot products do. */
    streams: byTarget(16, { avx512: 12 }),
    dot_streams: 4,
    /** Up to this width, with complex columns counted twice, reading takes as long as multiplying. */
    most_narrow_width: byTarget(6, { avx512: 16 }),
    /** How much of a dense row the wide form reads at a time. */
    row_bytes: 4 * KiB,
    /** Dot products read as much as leaves their copy of the small operand in L1, within these limits. */
    dot_copy_bytes: 20 * KiB,
    least_dot_row_bytes: 3 * KiB,
    most_dot_row_bytes: 6 * KiB,
    /** Blocks of operands that are in cache, which are at least so deep. */
    l1_block_bytes: 24 * KiB,
    l2_block_bytes: 256 * KiB,
    least_depth: 64,
    /** The part of C that waits while the depth passes, and the least for each of its columns. */
    run_bytes: 64 * KiB,
    least_run_bytes: 4 * KiB,
    /** Between two looks for a cancellation. */
    most_block_elements: 2 ** 22,
    /** From this depth, C is transposed to read the large operand by columns. */
    least_buffered_depth: 96,
    /** Columns of C that are no longer take the fallback's kernels, whose short stores are faster. */
    most_bytes_for_fallback: byTarget(never, { avx512: 32 }),
    /** In steps of a whole tile: one of dot products in cache, from memory, and with no aligned copy. */
    dot_cost: 1.1,
    prefetching_dot_cost: 1.5,
    deep_dot_cost: 1.7,
    /** The same for a tile of one vector. */
    one_vector_cost: 1.3,
    /** The same for adding up the lanes of a dot product, and for copying a vector. */
    dot_end_cost: 4,
    copy_cost: 8,
    /** Threads cut the depth if C is no larger, into slices that are so many times as deep as long. */
    most_sliced_area: 4096,
    least_slice_aspect: 8,
    /** How many slices there may be, and how many elements their sums may have together. */
    most_slices: 64,
    slice_elements: 65536,
  },

  /** Plain names' products with one vector go to gemm if the matrix, and its dense runs, are within these. */
  vector_product: { least_bytes: 8 * MiB, least_run: 16, most_run: 2048 },

  /** Plain names' products of a large operand of a narrower type and a few columns. */
  widening_product: {
    /** The kernels take up to eight rows at a time, however few there are. */
    least_rows: 3,
    /** With more columns in the other operand, converting blocks for gemm is faster. */
    most_columns_by_rows: 20,
    most_columns_by_columns: 8,
    /** How much of each column of the other operand is converted at a time. */
    depth: 4096,
    /** Between two looks for a cancellation. */
    elements_at_a_time: 2 ** 23,
    /** How far ahead the kernels prefetch, in all their streams together. */
    lead_bytes: 2 * KiB,
    /** How much of C is summed on the stack. */
    sum_bytes: 16 * KiB,
  },

  /** Products with an operand of another type, which is converted a block at a time. */
  converted_product: {
    /** The depth and width of a block of the smaller operand. */
    panel_side: 1024,
    /** The elements in a block of the larger operand, by the width of the smaller. */
    block: bySize(32_768, [16, 65_536], [256, 2 ** 20]),
    /** The rows of a block that has dense columns. With a power of two, those would collide in L1. */
    column_run: 1008,
    /** Up to this width, threads take whole blocks. Above it they share each. */
    most_columns_for_own_blocks: 256,
  },

  /** Aᵀ A and Aᴴ A. */
  gram: {
    /** Up to this order, computing both triangles is faster than computing one. By the rows of A. */
    most_order_for_gemm: bySize(32, [112, 12]),
    /** A triangle that is deeper than so many blocks takes shallower ones, down to this, to leave B in place. */
    least_blocks_in_place: 4,
    least_depth_in_place: 80,
    /** The rows of another type that are converted at a time. */
    converted_rows: 256,
    /** Up to this order, a triangle is mirrored element by element. */
    mirrored_leaf: 24,
  },

  /** The walk over the tiles of a block. */
  tiles: {
    /** A single row of fewer tiles does not repay a strip's start. */
    least_in_a_strip: 3,
    /** The depth from which a tile outlasts a miss to memory. */
    deep: 64,
    /** One row of tiles that are no deeper would spend a third of its time on what to prefetch. */
    most_depth_without_prefetch: 16,
    /** A C that is no thicker is in cache. */
    most_cached_side: 48,
    /** How far ahead in C a shallow tile prefetches, alone and in a strip. */
    c_lead_lines: 8,
    c_lead_tiles: 5,
    /** Without strips, whole tiles up to this depth go down a column in one call, and prefetch so far ahead. */
    most_depth_for_run: 128,
    c_lead_tiles_in_run: 3,
    /** The columns that packing reads at a time, which the hardware prefetcher can follow. */
    packed_streams: 8,
    /** A small product goes by bands of A that stay in L1, where tiles read much more of A than of B. */
    band_bytes: byTarget(never, { avx512: 24 * KiB }),
  },

  /** One call of the kernel takes so many tiles, unless their rows have more bytes and are read again. */
  dot_products: {
    batch_tiles: 16,
    batch_bytes: 8 * KiB,
    /** From so many tiles on, the rows of one are `skew` + 1 more than a multiple of twice `skew` apart. */
    least_skewed_tiles: 256,
    skew: 16,
  },

  /** Batches of products. */
  batch: {
    /** Each product goes to one thread, unless it would repay so many. */
    threads_for_each: 8,
    /** A batch whose B is no larger counts as being in cache. */
    cache_bytes: 8 * MiB,
    /** An A of this size leaves time to fetch the next, a line at each step. */
    least_bytes_to_fetch_next: byTarget(never, { avx2: 2048 }),
    /** Up to so many rows, B is taken so many columns at a time. */
    most_rows_for_groups: 24,
    group_columns: 4,
    lead_bytes: 4096,
    bytes_of_c_in_a_microsecond: 15_000,
  },

  // LAPACK. A `panel` is the columns of a step, and a `leaf` is the size at which a recursion stops.
  // Unless a row says otherwise, its size is the order that remains.

  /** Where plain loops are done before a kernel has started, and where recursions cut. */
  small_steps: {
    least_kernel_length: 12,
    most_plain_copy: 36,
    most_plain_fill: 16,
    /** A smaller matrix is better filled by the core that will use it. */
    least_shared_fill_bytes: 4 * MiB,
    most_plain_reflector_rows: 12,
    /** A leaf of more columns is copied if they collide in L1. */
    most_colliding_columns: 16,
    /** A recursion cuts at a multiple of this. */
    cut_unit: bySize(1, [8, 8], [64, 16]),
  },

  look_ahead: {
    /** A matrix needs more panels than this, and may be at most so many times taller than wide. */
    least_panels: 4,
    most_aspect: 8,
    /** The columns to update are cut into about so many tasks for each thread, and for one more. */
    updates_per_thread: 2,
    /** A task has a multiple of so many columns. From this many on, a solve rounds alike for any number. */
    update_unit: 24,
    most_units: 8,
    /** One in so many threads stays with the next panel until it is factored. */
    threads_per_panel_thread: 8,
    /** Smaller steps lose more by moving their columns between cores than they gain. */
    least_shared_area: 200 * 200,
    /** Thousands of m n², for all the steps that remain. */
    work_in_a_microsecond: 50,
  },

  /** Tall panels that threads share. Costs are in real multiply-adds. */
  row_bands: {
    least_rows: 240,
    least_cost: 100_000,
    most_bands: 16,
    /** Of a real number. */
    copy_cost: 8,
    /** Under this width, which only a user chooses, a band may be a single tile. */
    narrow_panel: 8,
    /** The elements of a shared factor that one thread packs at a time. */
    packed_elements: 32_768,
  },

  lu: {
    /** Complex columns count twice. */
    panel: bySize(32, [250, 64], [1500, 128], [3000, 192]),
    /** By the rows. */
    leaf: bySize(16, [15, 8]),
    /** The orders for Crout's method. Above them, threads gain more. */
    least_crout: 22,
    most_crout: byTarget(320, { avx512: 384 }),
    /** It takes a matrix that is at most so many times taller than wide. */
    most_crout_aspect: 2,
    /** It also takes up to so many of the last columns of a larger matrix. */
    crout_tail: byTarget(192, { avx512: 256 }),
    /** Both limits are divided by this. By the bytes of an element, with complex ones counted twice. */
    crout_divisor: bySize(1, [8, 2], [16, 3]),
    /** By the diagonals below the main one. */
    band_panel: bySize(24, [200, 48]),
    /** A band with fewer of those is factored in a sliding window. */
    least_band_for_panels: 128,
    inverse_panel: bySize(96, [600, 192]),
    /** Row swaps become one permutation for so many columns, if a column's share of it fits in this. */
    least_permuted_columns: 16,
    most_permuted_bytes: 32 * KiB,
  },

  cholesky: {
    /** Complex columns count twice. */
    panel: bySize(48, [500, 96], [1200, 144], [3000, 192]),
    /** A matrix of up to this order is factored in packed strips. Above it, threads gain more. */
    real_most_packed: byTarget(320, { avx512: 384 }),
    complex_most_packed: 256,
    /** Up to this order, it is factored column by column where it lies. */
    most_unpacked: byTarget(8, { avx512: 40 }),
    /** By the diagonals below the main one. */
    band_panel: bySize(24, [200, 48]),
    /** A band with fewer of those is factored in a sliding window. */
    least_band_for_panels: 256,
    packed_panel: 96,
    /** So many right-hand sides repay unpacking the factor. */
    least_unpacked_sides: 6,
    pivoted_panel: 48,
  },

  ldl: {
    real_panel: bySize(48, [2000, 96]),
    complex_panel: bySize(24, [2000, 96]),
    /** By the right-hand sides. */
    solve_panel: bySize(16, [15, 96]),
    inverse_panel: 64,
  },

  triangular: {
    leaf: 16,
    /** From so many on, a band solves its right-hand sides in the lanes of vectors. By its diagonals. */
    least_sides_together: bySize(2, [12, 3], [48, 5]),
  },

  /** The plain names for systems and fits. */
  systems: {
    /** Beyond this, a determinant seldom shows that a matrix is well conditioned. */
    largest_settled_order: 6,
    /** On each side of a dominant diagonal. Wider bands are better factored in panels. */
    most_swept_diagonals: 24,
    /** A long band of up to so many diagonals is copied and measured along them. */
    most_walked_diagonals: 12,
    /** So many rows of a band or a tall matrix stay in cache between two passes. */
    strip_rows: 1024,
    /** Of a triangle that is copied out. */
    unpacked_rows: 32,
    /** A matrix of more elements keeps the threads busy by itself. Those of a stack go in tasks of a quarter of that. */
    most_shared_elements: 256 * 256,
    elements_per_microsecond: 500,
  },

  /** Matrices for which scalar code beats the kernels. */
  tiny: {
    /** Each order up to this has unrolled code. */
    largest_order: 8,
    /** So many unknowns, and so many right-hand sides, can afford true quotients. */
    most_divided: 16,
  },

  /** Norms and covariances of arrays. */
  statistics: {
    /** The elements of another type that a norm converts at a time. */
    converted_elements: 8192,
    /** The norms that one task finds, where their elements lie side by side in memory. */
    norm_lines: 512,
    /** Their sums take in so many rows at a time. */
    summed_rows: 128,
    /** A block of observations has about so many elements, and at least so many observations. */
    covariance_block: 32768,
    least_observations: 256,
  },

  functions: {
    /** A spectrum, a fit or a function of a matrix takes about so many times as long as a factorization. */
    relative_cost: 16,
    /** The columns of a triangular right-hand side that a logarithm solves for at a time. */
    solved_columns: 96,
    /** A Toeplitz system is solved as a dense one unless its order is over so many times its right-hand sides. */
    levinson_ratio: 16,
  },

  /** Solving with factors of a narrower type. */
  converted: {
    /** The side of the blocks that are converted, by the number of right-hand sides. */
    block: bySize(128, [16, 256]),
    /** The reflectors that are converted at a time. */
    reflectors: 32,
  },

  qr: {
    /** By the longer side that remains. It is at least a vector. */
    panel: bySize(8, [100, 16], [450, 32], [900, 48], [2000, 96]),
    /** A bound on that by the shorter side, so that panels do not take most of the time. */
    widest_panel: bySize(24, [250, 32], [500, 48], [1500, 96]),
    /** The width by which a matrix is judged to have enough panels for look-ahead. */
    look_ahead_panel: 32,
    leaf: 8,
    /** A matrix of no greater side is one leaf. */
    real_whole_leaf: 64,
    complex_whole_leaf: byTarget(96, { avx512: 64 }),
    /** By the bytes that remain. */
    pivoted_panel: bySize(8, [MiB, 16], [8 * MiB, 24]),
  },

  tall_qr: {
    /** A block has so many rows, and at least so many times its columns. */
    block_rows: 1024,
    block_aspect: 16,
    /** A wider block keeps the threads busy by itself. */
    most_shared_columns: 64,
    /** Of m n², roughly. */
    work_in_a_microsecond: 8000,
  },

  /** What plain names do around a factorization. */
  checks: {
    /** The columns of a triangle or a strip that are copied at a time. */
    copied_columns: 64,
    /** The right-hand sides that are refined at a time. */
    refined_columns: 128,
    /** The lines whose sums a norm keeps at a time. */
    norm_strip: 1024,
    /** Smaller matrices are compared with their mirror images in a plain loop. */
    least_compared_order: 16,
    /** Shorter lines are measured in a plain loop. */
    least_kernel_length: 16,
  },

  reflectors: {
    panel: bySize(8, [60, 24], [400, 48], [1500, 96]),
    /** For the triangular factor of a block. */
    leaf: 16,
    /** The columns that a block is applied to at a time. */
    applied_columns: 1024,
    /** They are applied one by one to a matrix that is no larger, or no wider. */
    most_side_one_by_one: 32,
    most_columns_one_by_one: 4,
    /** Where that is shared among threads. */
    task_columns: 16,
    bytes_in_a_microsecond: 20_000,
    microseconds_per_thread: 40,
  },

  /** Rotations and reflectors that go through strips of rows. */
  strips: {
    queued_sweeps: 24,
    /** A matrix that is no larger is changed in place. */
    cache_bytes: 96 * KiB,
    column_bytes: 384,
    product_rows: 192,
    bytes_in_a_microsecond: 50_000,
    microseconds_per_thread: 40,
  },

  hermitian: {
    panel: bySize(8, [200, 16], [1000, 24]),
    /** No larger matrix is worth panels. */
    most_unblocked: 72,
    /** The fewest variables of one size that are diagonalized before Jacobi's method. */
    least_run: 9,
    /** For the reduction of a definite pencil. */
    pencil_leaf: 24,
    pencil_panel: 96,
    /** For divide and conquer. */
    tridiagonal_leaf: 24,
    /** For graded problems. */
    jacobi_panel: 24,
    /** What bisecting a batch costs for each row, in bytes streamed. */
    bisection_cost: 2048,
    /** Above these orders, the reduction takes two stages. The second is doubled for complex numbers. */
    most_in_one_stage: 650,
    most_in_one_stage_with_vectors: byTarget(5600, { avx512: 2800 }),
  },

  svd: {
    panel: bySize(8, [200, 16], [1000, 24]),
    /** No more rows are worth panels. */
    most_unblocked: 72,
    /** The fused products of a panel are summed in pieces. */
    piece_columns: 128,
    most_pieces: 16,
    /** For divide and conquer. */
    bidiagonal_leaf: 20,
    /** The right-hand sides that a fit takes at a time. */
    solved_columns: 128,
    /** Above so many columns, the reduction takes two stages. */
    most_in_one_stage: 340,
    most_in_one_stage_with_vectors: byTarget(3800, { avx512: 1900 }),
  },

  two_stage: {
    /** A task of a product with a panel takes twice so many rows. */
    product_panel: 48,
    /** The depth of its blocks: where each step reads a run of memory, and where steps go along runs. */
    depth_across_runs: 96,
    bytes_along_runs: 2 * KiB,
    /** A tile of an update has twice so many columns, and so many times more rows. */
    update_panel: bySize(96, [1500, 192]),
    update_aspect: 2,
    /** Of real operands that are multiplied and added: in products, and in the chase. */
    bytes_in_a_microsecond: 400_000,
    chased_bytes_in_a_microsecond: 80_000,
    /** The sweeps that a task takes down the band together. */
    least_sweeps: 4,
    most_sweeps: 16,
    /** How many bytes ahead the reflectors of the chase are prefetched. */
    bundle_lead: 2 * KiB,
  },

  /** A band of no more diagonals, and so many times as long, is chased with a sweep in each lane. */
  narrow_band: { most_width: 15, least_aspect: 16 },

  /** Eigenvalues and singular values without vectors. */
  multisection: {
    /** Up to this order, QR and dqds are faster. */
    most_swept: 40,
    task_values: 256,
    /** Of the order squared. */
    area_in_a_microsecond: 700,
  },

  divide_and_conquer: {
    /** A merge takes strips of four times this, by its rows, and twice `vector_panel` vectors at a time. */
    strip_panel: bySize(32, [200, 64]),
    vector_panel: 96,
    /** In bytes streamed. */
    division_cost: 16,
    /** Hundreds of multiply-adds in a merge, and elements of the vectors in a level of them. */
    merge_work_in_a_microsecond: 200,
    level_work_in_a_microsecond: 30,
    /** A problem of no more leaves stays on one thread. */
    most_unshared_leaves: 4,
  },

  /** Divide and conquer that keeps its vectors as factors. */
  compact_form: {
    leaf: 16,
    /** By the rows to multiply: those of a strip, and the vectors that are made at a time. */
    strip: bySize(64, [100, 128], [400, 256]),
    panel: bySize(16, [8, 96]),
    /** Hundreds of rows times the square of the order. */
    work_in_a_microsecond: 200,
    /** Up to twice this order, the QR iteration multiplies a matrix by the eigenvectors sooner. */
    half_order_for_qr: 48,
    /** Bisection finds up to one in so many of the eigenvalues: with vectors, and without. */
    iterated_one_in: 12,
    bisected_one_in: 4,
    /** They are counted beyond this order. */
    least_bisected_order: 24,
  },

  pencil: {
    /** The steps of a sweep that all but a window on the diagonal waits for. */
    delayed_steps: 8,
    /** The columns that the reduction clears before the rest of the matrices follow. */
    panel: bySize(8, [200, 16], [450, 32]),
    /** The columns of A and B that one path of rotations goes through at a time. */
    path_columns: 16,
    /** Of a column's pass through A and B, in bytes streamed for each byte of the rest of A. */
    pass_cost: 4,
    /** More threads in A would only wait for the one in B. */
    most_followers: 2,
    /** The rotations of a path that go through a strip, or one column, before the next path does. */
    wave: 32,
    scalar_wave: 8,
    /** Up to this order, one bulge at a time is faster. */
    leaf: 112,
    /** In a larger pencil, a block of no more rows is solved as one window. */
    most_whole_window: 40,
    /** The rows that early deflation looks at, by the order of the pencil. */
    window: bySize(16, [200, 28], [400, 48], [800, 72], [1400, 112], [3000, 160]),
    /** As for one matrix. */
    nibble: 4,
  },

  schur: {
    hessenberg_panel: bySize(24, [500, 48]),
    /** These two are halved for complex numbers. Up to the second, one bulge at a time is faster. */
    hessenberg_leaf: 128,
    leaf: 96,
    /** The rows that early deflation looks at. */
    window: bySize(24, [250, 40], [500, 64], [800, 96], [1400, 144], [3000, 160]),
    /** From the first eigenvalue that has not converged, one in so many of those rows is still tried. */
    tried_one_in: 5,
    /** A sweep is skipped if more than one in so many of the window's eigenvalues converged. */
    nibble: 6,
    /** In bulges. A long chain does more with each copy of a strip. */
    longest_chain: 32,
    least_advance: 24,
    /** Within its window, so many of a chain's bulges take so many steps at a time. */
    inner_chain: 4,
    inner_advance: 12,
    /** The steps of one bulge that the rows above it wait for. */
    delayed_steps: 6,
    eigenvector_panel: 96,
    /**
     * The rows that a vector is substituted through by itself. With more than gemm sums in one piece, a
     * vector's bits would depend on which others are wanted.
     */
    tallest_band: 32,
    sylvester_leaf: 12,
  },

  // Math functions

  math_threads: {
    task_bytes: 64 * KiB,
    /** With fewer tasks, the quickest functions are done before a helper wakes. */
    tasks_per_thread: 4,
    /** Of a quick function, such as `exp`. */
    microseconds_per_task: 8,
    nanoseconds_per_complex_element: 6,
  },

  // Transforms

  fft_threads: {
    bytes_per_thread: 128 * KiB,
    /** Threads share the passes of a line that has work for so many, and so many passes after the first. */
    least_shared_threads: 4,
    least_shared_passes: 3,
    /** Ranges of a few megabytes even out the load, and let a cancellation through. */
    range_bytes: 2 * MiB,
    bytes_in_a_microsecond: 8000,
  },

  fft: {
    /** Rows of a buffer are padded from this size, or from half of it in so long a column. */
    least_padded_row_bytes: 512,
    long_column: 4096,
    /** In a batch of this size, each transform of several dimensions is finished before the next. */
    least_bytes_one_by_one: 16 * KiB,
    /** Shorter dense lines go through as columns: always, and if their own vectors would be narrow. */
    short_line: 16,
    narrow_line: 512,
    /** The longest strided lines that do: with whole vectors of them, and with fewer. */
    longest_column: 16384,
    longest_sparse_column: 64,
    /** Lines are gathered in groups of this size, with at most so many bytes of neighbours. */
    group_bytes: 256 * KiB,
    neighbour_bytes: 512,
    /** The hardware does not prefetch lines of a size between these. */
    least_prefetched_line_bytes: 1 * KiB,
    most_prefetched_line_bytes: 5 * KiB,
    /** From real to complex, longer ones gain too. */
    most_prefetched_real_line_bytes: 9 * KiB,
    /** That shows in a batch of half the L3 cache, which counts as being of a size between these. */
    least_l3_bytes: 8 * MiB,
    most_l3_bytes: 16 * MiB,
    /** Rows that are a multiple of this apart are moved by a cache line. */
    colliding_leg_bytes: 1 * KiB,
    /** A line of a size between these works in its output, where there is no room for such gaps. */
    least_unbuffered_bytes: 16 * KiB,
    most_unbuffered_bytes: 512 * KiB,
    /** If its rows collide, only with rows of this size, and with so few in a butterfly of the last pass. */
    least_colliding_row_bytes: 256,
    most_colliding_legs: 8,
    /** The reals between the two sequences of a convolution, so that they do not collide. */
    convolution_gap: 80,
    /** Shorter lines are planned in a few milliseconds, so their memory is not tried for first. */
    least_long_line: 2 ** 20,
    /** By the bytes of a line: the recipes that `measure` times, and how often. */
    timed_recipes: bySize(6, [256 * KiB, 5], [4 * MiB, 3]),
    timed_rounds: bySize(3, [256 * KiB, 2], [4 * MiB, 1]),
    /** How many times more recipes the higher rigors time. */
    patient_factor: 4,
    exhaustive_factor: 32,
    /** The rounds that they add. */
    patient_rounds: 2,
    /** Short lines are run again until they have come to so many reals. */
    least_timed_reals: 2048,
    /** The reals between the timed input and output, so that they do not share sets of the cache. */
    timed_gap: 208,
    /** Up to this length, the spectrum of a convolution's filter is worth more than double precision. */
    longest_precise_spectrum: 32768,
    /** The model's favourite wins unless another takes less than this of its time. */
    handicap: 0.97,
  },

  whole_transforms: {
    /** Of input that is converted or padded, if the output has no room for it. */
    temporary_bytes: 1 * MiB,
  },

  convolution: {
    /** With the elements around it that it needs, a block of outputs has at least so many. */
    least_block: 8192,
    /** Along each axis, it is at least so many times as long as those. */
    margins_in_block: 4,
    /** A filter of no more terms is summed directly, which keeps less in the cache and is over sooner. */
    few_terms: 100,
    least_direct_block: 32768,
    /** Rows of this many outputs, with this many terms each, are long enough for vectors. */
    long_row: 32,
    /** With a short filter, such rows stay the last axis even if another has more terms. */
    least_row_kept_last: 256,
    outputs_in_a_microsecond: 200,
    /** A convolution with no more than this is summed without a plan: of one axis, and of two. */
    most_terms_of_short_line: 160_000,
    most_tiny_terms: 16384,
    most_tiny_outputs: 1024,
    /** The terms of so many elements cost about as much as a transform. */
    most_outliers: 16,
    /** Tilting measures a row in at most so many cells, of at least so many elements. */
    most_cells_in_row: 256,
    least_cell: 4,
    /** In bits of accuracy, what a tilt must gain for the output that it favours. */
    least_gain: 6,
    /** A tilt is tried on the outputs whose largest terms lie within so many bits of its peak. */
    tried_bits: 24,
    /** Tilts come first if one in so many elements of each operand, at one end, are negligible. */
    faded_one_in: 4,
    /** A transform that leaves out slices takes one of so many numbers of them. */
    slice_counts: 16,
    /** What it costs to count or size the terms, beside the transforms for their values. */
    share_of_second_look: 0.5,
    /** Costs in real terms of double precision: an output that shares no vector, each of its rows, and each term. */
    output_alone: 150,
    row_alone: 40,
    term_alone: 1.5,
    /** Starting transforms, and each real point and level of them, for single and for double precision. */
    transforms: 60_000,
    single_point: 12,
    double_point: 18,
  },

  /** The model that ranks recipes. Its unit is one pass over one vector. */
  fft_costs: {
    /** A butterfly in loops: for itself and for each of its rows. */
    looped: 2,
    looped_row: 0.55,
    /** A butterfly with a kernel: for each factor 2, each odd factor p and p times, and over its radix. */
    factor_two: 0.3,
    odd_factor: 0.25,
    odd_factor_row: 0.12,
    butterfly: 1.2,
    /** For each register that a butterfly lacks, if it needs so many beside its rows. */
    spill: 0.04,
    spare_registers: 6,
    /** With more registers than these, each that is lacking costs less in proportion. */
    fitted_registers: 16,
    /** For each row, if more than so many share a set of the cache. */
    crowded_row: 0.08,
    cache_ways: 8,
    /** They do in a last pass whose length and legs are multiples of these, and at legs of so many bytes. */
    crowded_length: 128,
    crowded_leg: 4,
    crowded_leg_bytes: 2048,
    /** For each row past those that the processor can wait for at once. */
    awaited_row: 0.06,
    rows_in_flight: 16,
    /** A turned line of this size waits too, and by this factor. */
    least_waiting_bytes: 64 * KiB,
    turned_waiting: 1.5,
    call: 12,
    /** The calls of four steps, or of a convolution. */
    composite_calls: 8,
    /** A factor on a line whose passes are one kernel. */
    fused: 0.5,
    /** For each 16 bytes, and each doubling of a line past the cache. */
    out_of_cache: 0.12,
    cache_bytes: 128 * KiB,
    /** How many times that is paid without vectors, and by Rader's permutations. */
    direct_spilling: 4,
    rader_spilling: 2,
    /** For each row of a transposition, and of the passes after it: with whole vectors, and ragged. */
    turned_row: 1.2,
    whole_row: 0.1,
    ragged_row: 0.2,
    /** Four steps: the twiddles, a factor on the whole, and one for each doubling of the sides' ratio. */
    twist: 3,
    four_steps: 1.2,
    skew: 0.02,
    /** Of an odd number of reals: putting a vector of their spectrum in its place. */
    fold: 1,
    /** Up to this many may go through a complex line, at a cost for each and in calls. */
    longest_widened: 255,
    widening: 1,
    widening_calls: 4,
    /** So few are summed directly as have a matrix of at most this size. */
    most_summed_bytes: 4 * KiB,
    /** For each doubling by which the rows of a block miss the ideal, which goes by their number. */
    missed_width: 0.03,
    ideal_row_bytes: bySize(512, [8192, 256]),
    /** The rows that are tried: the least for four steps, and the most. */
    least_row_bytes: 128,
    most_row_bytes: 1024,
    /** For each element, beside the two transforms. */
    rader: 3,
    bluestein: 1,
    /** For lesser primes they would be a little faster at times, with nearly twice the error. */
    most_prime_without_convolution: 61,
    /** With fewer registers than this radix, it pays only in a line that stays in L1. */
    spilling_radix: 32,
    most_bytes_with_spills: 16 * KiB,
    /** Beyond this, a buffer and twiddles as large as the line cost more than four steps do. */
    most_turned_bytes: 2 * MiB,
    /** Longer lines try neither narrow vectors, nor four steps with sides more doublings apart than this. */
    long_line: 4096,
    most_skew: 7,
  },

  // Random numbers. None of these changes a stream.

  draws: {
    /** Draws and values of a block stay in the L1 cache, beside a ziggurat. No block has more variates. */
    per_block: 768,
    /** Variates of which a block holds fewer are long. */
    least_variates_per_block: 8,
    /** Long variates come this many at a time, so that they share the loads of a covariance factor. */
    long_variates_per_block: 32,
    blocks_per_task: 4,
    /** With fewer, handing uniforms to a helper takes longer than making them. */
    tasks_per_thread: 2,
    /** The values for an array with gaps pass through a buffer of this length. */
    strided_piece: 32_768,
    /** Of uniforms, which are the quickest. */
    per_microsecond: 1000,
    /** Fewer draws of Philox, and fewer gamma variates, go without vectors. */
    least_philox_on_vectors: 7,
    least_gammas_on_vectors: 16,
    /** A shuffle fetches each item so many steps before it moves it. */
    shuffle_lead: 32,
    /** A sample of under one in so many items keeps those that it has moved in a hash table. */
    sparse_sample: 16,
  },

  /** In strips of 8 rows. */
  covariance_factor: {
    strips_per_panel: 6,
    /** Their part of a panel fills half of the L1 cache. */
    strips_per_band: 5,
    /** So many columns of a strip stay in the L1 cache while it multiplies vectors. */
    most_depth: 256,
    products_per_microsecond: 20_000,
  },

  // Distributed algorithms

  distributed: {
    widest_panel: 256,
    /** For the reductions to tridiagonal and bidiagonal form. */
    reduction_panel: 32,
    /** The columns of a local product between two turns for MPI, and the least rows that need such turns. */
    product_columns: 192,
    reflector_columns: 768,
    least_rows_for_turns: 16,
    /** The least block of columns that is a product of its own. */
    least_block: 32,
    /** Against so few columns, a triangle stays where it is and sums travel. */
    most_narrow_columns: 4,
    /** Shorter runs are redistributed element by element. */
    least_run: 8,
    /** A tall fit takes bands of so many rows for each rank, and at least so many times its columns. */
    band_rows: 1024,
    band_aspect: 16,
    /** The test of symmetry transposes so many strips, of at least this width. */
    symmetry_strips: 8,
    least_symmetry_strip: 64,
  },
};
