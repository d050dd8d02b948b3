#include "array/kernels/convert.hpp"

#include <limits>

#include "array/kernels/load_as.hpp"
#include "core/simd/vector.hpp"
#include "generated/tuned/iterator.hpp"

namespace aocl::AOCL_TARGET {
namespace {

using array::Boolean;
using array::Float16;
using array::Patch;
using array::TileShape;

/// Like `Real` and `parts`, for integers too.
template <class T>
struct PartOf : std::type_identity<T> {};
template <class R>
struct PartOf<std::complex<R>> : std::type_identity<R> {};
template <class T>
using Part = typename PartOf<T>::type;
template <class T>
constexpr int parts_in = ComplexScalar<T> ? 2 : 1;

template <class T, class... Others>
constexpr bool is_one_of = (std::same_as<T, Others> || ...);

/// Truncates. What is out of range becomes an end of it, and NaN the lower one.
template <std::integral To, std::floating_point R>
AOCL_INLINE To saturated(R x) {
  using Wide = std::conditional_t<sizeof(To) < sizeof(R), R, double>;
  constexpr Wide least = std::numeric_limits<To>::min();
  constexpr Wide most = std::numeric_limits<To>::max();
  const Wide raised = x > least ? x : least;
  return static_cast<To>(raised < most ? raised : most);
}

/// Between real types.
template <class To, class From>
AOCL_INLINE To converted(From x) {
  if constexpr (std::same_as<From, Float16>) {
    return converted<To>(x.value());
  } else if constexpr (std::same_as<From, Boolean>) {
    const std::int32_t number = x.byte < 1 ? x.byte : 1;
    if constexpr (std::same_as<To, Float16>) return converted<To>(number);
    if constexpr (!std::same_as<To, Float16>) return static_cast<To>(number);
  } else if constexpr (std::same_as<To, Boolean>) {
    return x != 0;
  } else if constexpr (std::floating_point<To>) {
    // NOLINTNEXTLINE(bugprone-signed-char-misuse): it is a number.
    return static_cast<To>(x);
  } else if constexpr (std::integral<From>) {
    return converted<To>(converted<double>(x));
  } else if constexpr (std::same_as<To, Float16>) {
    return Float16::nearest(x);
  } else {
    return saturated<To>(x);
  }
}

template <class From, class To>
AOCL_INLINE void convert_one(const Part<From>* from, Part<To>* to) {
  if constexpr (std::same_as<From, To>) {
    __builtin_memcpy(to, from, sizeof(To));
  } else if constexpr (parts_in<From> > parts_in<To>) {
    to[0] = from[0] != 0 || from[1] != 0;
  } else {
    to[0] = converted<Part<To>>(from[0]);
    if constexpr (ComplexScalar<From>) {
      to[1] = converted<Part<To>>(from[1]);
    } else if constexpr (ComplexScalar<To>) {
      to[1] = 0;
    }
  }
}

/// The compiler turns the loop of fixed length into vectors, and picks better instructions for it
/// than for a conversion between vector types.
template <class From, class To>
[[gnu::noinline]] void convert_run(Index n, const Part<From>* __restrict from,
                                   Part<To>* __restrict to) {
  Index i = 0;
  if constexpr (is_one_of<From, std::int8_t, std::uint8_t, Float16> && std::floating_point<To>) {
#pragma GCC unroll 2
    for (; i + lanes<To> <= n; i += lanes<To>) store(to + i, load_as<To>(from + i));
  } else {
    constexpr int chunk = std::max({lanes<From>, lanes<To>, 8});
    for (; i + chunk <= n; i += chunk) {
      for (Index k = 0; k < chunk; ++k)
        convert_one<From, To>(from + (i + k) * parts_in<From>, to + (i + k) * parts_in<To>);
    }
  }
  for (; i < n; ++i) convert_one<From, To>(from + i * parts_in<From>, to + i * parts_in<To>);
}

/// Of at least one vector. The last one overlaps the one before it.
template <Scalar T>
AOCL_INLINE void repeat(Index n, const Real<T>* value, Real<T>* to) {
  const auto repeated = alternate(value[0], value[parts<T> - 1]);
#pragma GCC unroll 2
  for (Index i = 0; i + lanes<T> < n; i += lanes<T>) store(to + i * parts<T>, repeated);
  store(to + (n - lanes<T>)*parts<T>, repeated);
}

/// `from` is dense down its columns and `to` along its rows, and a square of one register a side
/// fits. Squares at the edges overlap their neighbours. They go by blocks of a cache line a side,
/// since with some strides L1 holds few lines of either array.
template <Scalar T>
[[gnu::noinline]] void transpose_tile(TileShape shape, Patch from, Patch to) {
  using R = Real<T>;
  constexpr int side = lanes<T>;
  constexpr Index line = cache_line_bytes / bytes_of<T>;
  from.row_step = to.step = sizeof(T);
  const auto move_square = [&](Index row, Index i) __attribute__((always_inline)) {
    Vector<R> square[side];
    unrolled<side>([&](int k) { square[k] = load(from.at<R>(row, i + k)); });
    transpose<T>(square);
    unrolled<side>([&](int k) { store(to.at<R>(row + k, i), square[k]); });
  };
  for (Index top = 0; top < shape.rows; top += line) {
    for (Index left = 0; left < shape.length; left += line) {
      for (Index row = top; row < smaller(top + line, shape.rows); row += side) {
        for (Index i = left; i < smaller(left + line, shape.length); i += side)
          move_square(smaller(row, shape.rows - side), smaller(i, shape.length - side));
      }
    }
  }
}

/// For a tile whose rows are dense in `to`. Returns false if no vectors suit `from`.
template <class From, class To>
AOCL_INLINE bool convert_in_vectors(TileShape shape, Patch from, Patch to) {
  const auto each_row = [&](const auto& convert_row) {
    for (Index row = 0; row < shape.rows; ++row)
      convert_row(from.at<const Part<From>>(row, 0), to.at<Part<To>>(row, 0));
    return true;
  };
  const Index n = shape.length;
  if (from.step == sizeof(From) && n >= 8) {
    return each_row([n](const Part<From>* source, Part<To>* target) {
      if constexpr (std::same_as<From, To>) {
        __builtin_memcpy(target, source, n * sizeof(To));
      } else if constexpr (ComplexScalar<From>) {
        convert_run<Part<From>, Part<To>>(2 * n, source, target);
      } else {
        convert_run<From, To>(n, source, target);
      }
    });
  }
  if constexpr (Scalar<To>) {
    if (n < lanes<To>) return false;
    if (from.step == 0) {
      return each_row([n](const Part<From>* source, Part<To>* target) {
        Part<To> value[parts<To>];
        convert_one<From, To>(source, value);
        repeat<To>(n, value, target);
      });
    }
    if constexpr (std::same_as<From, To>) {
      if (from.row_step == sizeof(From) && shape.rows >= lanes<To>) {
        transpose_tile<To>(shape, from, to);
        return true;
      }
    }
  }
  return false;
}

template <class From, class To>
[[gnu::flatten]] void convert_tile(const TileShape& given, const Patch& source,
                                   const Patch& target) {
  TileShape shape{given.length, given.rows};
  Patch from{source.data, source.step, source.row_step};
  Patch to{target.data, target.step, target.row_step};
  const auto exchange_axes = [&] {
    shape = {shape.rows, shape.length};
    from = {from.data, from.row_step, from.step};
    to = {to.data, to.row_step, to.step};
  };
  if (to.step != sizeof(To) && to.row_step == sizeof(To)) exchange_axes();
  if (to.step == sizeof(To) && convert_in_vectors<From, To>(shape, from, to)) return;
  if (shape.length < 8 && shape.rows > shape.length) exchange_axes();
  // With such a step, all that a row reads falls in a few sets of L1, and is gone by the next row.
  const bool collides = from.step % tuned::iterator::colliding_step == 0 && from.step != 0;
  const Index strip = collides ? tuned::iterator::colliding_strip : shape.length;
  for (Index left = 0; left < shape.length; left += strip) {
    const Index end = smaller(left + strip, shape.length);
    for (Index row = 0; row < shape.rows; ++row) {
#pragma GCC unroll 2
      for (Index i = left; i < end; ++i)
        convert_one<From, To>(from.at<Part<From>>(row, i), to.at<Part<To>>(row, i));
    }
  }
}

/// For the many pairs of types that are too rare to repay the time of compiling more.
template <class From, class To>
void convert_plainly(const TileShape& shape, const Patch& from, const Patch& to) {
  for (Index row = 0; row < shape.rows; ++row) {
    for (Index i = 0; i < shape.length; ++i)
      convert_one<From, To>(from.at<Part<From>>(row, i), to.at<Part<To>>(row, i));
  }
}

template <class From, class To>
constexpr array::Conversion conversion_kernel() {
  constexpr bool is_same = std::same_as<From, To>;
  constexpr bool drops_part = parts_in<From> > parts_in<To> && !std::same_as<To, Boolean>;
  constexpr bool counts_mask = std::same_as<From, Boolean> && std::same_as<To, std::int32_t>;
  if constexpr (drops_part ||
                (!is_same && is_one_of<To, std::int16_t, std::uint16_t, std::uint32_t>)) {
    return nullptr;
  } else if constexpr (is_same || Scalar<To> || std::floating_point<From> || counts_mask) {
    return convert_tile<From, To>;
  } else {
    return convert_plainly<From, To>;
  }
}

template <class From, class... To>
constexpr void add_conversions(array::ConversionKernels& kernels, array::TypeList<To...> /*to*/) {
  const auto add = [&]<class T>(std::type_identity<T>) {
    kernels.between[static_cast<int>(array::element_of<From>)]
                   [static_cast<int>(array::element_of<T>)] = conversion_kernel<From, T>();
  };
  (add(std::type_identity<To>{}), ...);
}

constexpr array::ConversionKernels make(array::ConversionKernels kernels) {
  [&]<class... From>(array::TypeList<From...> all) {
    (add_conversions<From>(kernels, all), ...);
  }(array::ElementTypes{});
  return kernels;
}

}  // namespace
}  // namespace aocl::AOCL_TARGET

AOCL_PUBLISH_TABLES(make,
                    template struct KernelsOf<array::ConversionKernels, AOCL_TARGET::this_target>;)
