// A tile keeps a vector of partial sums for each of its elements, and adds up their lanes at the
// end. Its rows lie far apart, and the next tile has their neighbours. So A is read as a few long
// streams, which memory serves faster than many short ones.
#include "blis/kernels/dot_products.hpp"

#include "core/memory/prefetch.hpp"
#include "core/simd/vector.hpp"
#include "generated/tuned/dot_products.hpp"

namespace aocl::AOCL_TARGET {
namespace {

/// A batch of tiles, each one row below the one before it. The first has `rows` rows that are
/// `step` apart, from the element (top, left) on.
struct DotBatch {
  Index top;
  Index left;
  Index rows;
  Index step;
  Index tiles;
};

/// Adds each block of `Size` lanes to its neighbour. The results for `even` go to the even blocks,
/// and those for `odd` to the others.
template <int Size, class V, class Add>
AOCL_INLINE V add_neighbours(V even, V odd, const Add& add) {
  constexpr int width = sizeof(V) / sizeof(even[0]);
  return add(shuffle<[](int i) { return (i & Size) != 0 ? width + i - Size : i; }>(even, odd),
             shuffle<[](int i) { return (i & Size) != 0 ? width + i : i + Size; }>(even, odd));
}

/// C := totals + beta C, for totals that are stored by rows, `pitch` reals for each tile. A real
/// beta scales the parts one by one, so that an infinite part leaves the other alone.
template <Scalar T, int Columns>
[[gnu::noinline, gnu::flatten]] void add_totals(const blis::DotProducts<T>& p,
                                                const DotBatch& batch, const Real<T>* totals,
                                                Index pitch) {
  using R = Real<T>;
  const auto each = [&](const auto& update) {
    const Index across = p.c_col_stride;
    const Index down = p.c_row_stride;
    const auto [top, left, rows, step, tiles] = batch;
    T* first = p.c + top * down + left * across;
    for (Index i = rows; i > 0; --i, first += step * down, totals += Columns * parts<T>) {
      T* row = first;
      const R* total = totals;
      for (Index tile = tiles; tile > 0; --tile, row += down, total += pitch)
        unrolled<Columns>([&](int j) { update(reals(row + j * across), total + j * parts<T>); });
    }
  };
  const R re = p.beta[0];
  const R im = p.beta[1];
  if (ComplexScalar<T> && im != 0) {
    each([=](R* to, const R* total) {
      const R old[2]{to[0], to[1]};
      to[0] = total[0] + (re * old[0] - im * old[1]);
      to[1] = total[1] + (re * old[1] + im * old[0]);
    });
  } else if (re != 0) {
    each([=](R* to, const R* total) {
      for (int part = 0; part < parts<T>; ++part) to[part] = total[part] + re * to[part];
    });
  } else {
    each([](R* to, const R* total) { __builtin_memcpy(to, total, sizeof(T)); });
  }
}

/// A complex element has two sums: of a b, lane by lane, and of a times b with its parts swapped.
template <Scalar T, int Rows, int Columns>
class DotTile {
  using R = Real<T>;
  using V = Vector<R>;
  static constexpr int count = Rows * Columns * parts<T>;

 public:
  /// The tiles of a row share its prefetching: each step asks for `pace` bytes, from `lead` on.
  [[gnu::flatten]] static void multiply(const blis::DotProducts<T>& p, const DotBatch& batch,
                                        Index lead, Index pace) {
    constexpr Index pitch = round_up(count, lanes<R>);
    alignas(vector_bytes) R totals[tuned::dot_products::batch_tiles * pitch];
    DotTile tile;
    // A tile may have one row too many, which repeats the one before it.
    unrolled<Rows>([&](int i) {
      const Index row = i + 1 < Rows ? i : batch.rows - 1;
      tile.a_[i] = p.a + (batch.top + row * batch.step) * p.a_row_stride;
    });
    unrolled<Columns>([&](int j) { tile.b_[j] = p.b + (batch.left + j) * p.b_col_stride; });
    for (Index done = 0; done < batch.tiles; ++done) {
      tile.accumulate(p.k, lead, pace);
      tile.add_up_lanes(p.conjugate_a == p.conjugate_b);
      tile.save_scaled(p, totals + done * pitch);
      unrolled<Rows>([&](int i) { tile.a_[i] += p.a_row_stride; });
    }
    add_totals<T, Columns>(p, batch, totals, pitch);
  }

 private:
  AOCL_INLINE void accumulate(Index depth, Index lead, Index pace) {
    unrolled<count>([&](int at) { sums_[at] = V{}; });
    Index k = 0;
    for (; k + lanes<T> <= depth; k += lanes<T>, lead += pace) {
      // Without this, GCC makes a copy of the loop for each side of the branch.
      asm("" : "+r"(pace));
      if (pace != 0)
        unrolled<Rows>([&](int i) { prefetch(reinterpret_cast<const char*>(a_[i]) + lead); });
      add_products([k](const T* line) { return load_once(reals(line + k)); });
    }
    if (k < depth) {
      const FirstLanes<R> rest((depth - k) * parts<T>);
      add_products([&](const T* line) { return rest.load(reals(line + k)); });
    }
  }

  template <class Read>
  AOCL_INLINE void add_products(const Read& read) {
    V rows[Rows];
    unrolled<Rows>([&](int i) { rows[i] = read(a_[i]); });
    V column{};
    unrolled<Columns * parts<T>>([&](int real) {
      column = real % parts<T> == 0 ? read(b_[real / parts<T>]) : swap_parts(column);
      unrolled<Rows>([&](int i) {
        V& sum = sums_[i * Columns * parts<T> + real];
        sum = multiply_add(rows[i], column, sum);
      });
    });
  }

  /// Each level of the tree halves the vectors, and in the end lane i has the total of sum i. The
  /// first level also gives the products of parts their signs: those of a b, or else of conj(a) b.
  template <int Size = 1>
  AOCL_INLINE void add_up_lanes(bool is_plain) {
    if constexpr (Size < lanes<R>) {
      const auto add = [&](V x, V y) {
        if constexpr (!ComplexScalar<T> || Size > 1) return x + y;
        return multiply_add(y, is_plain ? alternate<R>(-1, 1) : alternate<R>(1, -1), x);
      };
      constexpr int left = ceil_div(count, Size);
      unrolled<ceil_div(left, 2)>([&](int at) {
        sums_[at] = add_neighbours<Size>(sums_[2 * at], sums_[smaller(2 * at + 1, left - 1)], add);
      });
      add_up_lanes<2 * Size>(is_plain);
    }
  }

  AOCL_INLINE void save_scaled(const blis::DotProducts<T>& p, R* totals) const {
    unrolled<ceil_div(count, lanes<R>)>([&](int at) {
      V total = sums_[at];
      // a conj(b) = conj(conj(a) b). Adding 0 keeps an imaginary part of 0 from turning into -0.
      if (ComplexScalar<T> && p.conjugate_b) total = multiply_add(total, alternate<R>(1, -1), V{});
      V scaled = total * p.alpha[0];
      if (ComplexScalar<T> && p.alpha[1] != 0)
        scaled = multiply_add(swap_parts(total), alternate(-p.alpha[1], p.alpha[1]), scaled);
      store(totals + at * lanes<R>, scaled);
    });
  }

  const T* a_[Rows];
  const T* b_[Columns];
  V sums_[count];
};

template <Scalar T>
struct Dots {
  /// Beside the sums, registers hold a vector of each row, one of a column, and perhaps a product.
  static constexpr int rows = this_descriptor.tile.vectors + 1;
  static constexpr int cols =
      (this_descriptor.registers - rows - (has_fma ? 1 : 2)) / rows / parts<T>;

  /// For m x n, up to a whole tile. One row takes the tile for two.
  AOCL_INLINE static auto tile(Index m, Index n) {
    return look_up(std::make_integer_sequence<int, (rows - 1) * cols>{},
                   larger(m - 2, 0) * cols + n - 1);
  }

  template <int... Cell>
  AOCL_INLINE static auto look_up(std::integer_sequence<int, Cell...> /*all*/, Index cell) {
    using Tile = void (*)(const blis::DotProducts<T>&, const DotBatch&, Index lead, Index pace);
    static constexpr Tile table[]{DotTile<T, Cell / cols + 2, Cell % cols + 1>::multiply...};
    return table[cell];
  }

  static void multiply(const blis::DotProducts<T>& p) {
    if (p.m > rows || p.n > cols || p.lead != 0) return multiply_in_tiles(p);
    tile(p.m, p.n)(p, {0, 0, p.m, 1, 1}, 0, 0);
  }

  /// Tiles differ by at most a row and a column, since a sliver would keep few FMA units busy.
  [[gnu::noinline]] static void multiply_in_tiles(const blis::DotProducts<T>& p) {
    namespace sizes = tuned::dot_products;
    Index down = ceil_div(p.m, rows);
    // Rows that are a power of two apart would collide in L1, in both A and C.
    if (down >= sizes::least_skewed_tiles) down = round_up(down, 2 * sizes::skew) + sizes::skew + 1;
    const Index across = ceil_div(p.n, cols);
    const Index height = quotient(p.m, down, rows);
    const Index width = quotient(p.n, across, cols);
    const Index taller = p.m - height * down;
    const Index wider = p.n - width * across;
    const Index pace = p.lead == 0 ? 0 : ceil_div(vector_bytes, across);
    // The rows of a batch stay in L1 while all of B passes by.
    constexpr Index batch_depth = sizes::batch_bytes / rows / bytes_of<T>;
    const bool all_fit = across == 1 || smaller(down, sizes::batch_tiles) * p.k <= batch_depth;
    const Index most_tiles = all_fit ? sizes::batch_tiles : larger(batch_depth / p.k, 1);
    for (Index i = 0, tiles = 0; i < down; i += tiles) {
      tiles = smaller(most_tiles, (i < taller ? taller : down) - i);
      DotBatch batch{i, 0, i < taller ? height + 1 : height, down, tiles};
      for (Index j = 0; j < across; ++j) {
        const Index n = j < wider ? width + 1 : width;
        tile(batch.rows, n)(p, batch, p.lead * bytes_of<T> + p.k / lanes<T> * pace * j, pace);
        batch.left += n;
      }
    }
  }

  /// x / y, which is known to be `most` or a little less. A division would show in small products.
  AOCL_INLINE static Index quotient(Index x, Index y, Index most) {
    while (most * y > x) --most;
    return most;
  }
};

template <Scalar T>
consteval blis::DotKernels<T> make(blis::DotKernels<T> /*type*/) {
  return {Dots<T>::multiply};
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_KERNELS(blis::DotKernels, make)
