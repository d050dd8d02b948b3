#include "array/kernels/elementwise.hpp"

#include "array/kernels/operators.hpp"
#include "core/memory/prefetch.hpp"
#include "generated/tuned/arithmetic.hpp"

namespace aocl::AOCL_TARGET::elementwise {
namespace {

using array::Operator;
using array::Patch;
using array::TileShape;

constexpr int most_inputs = 5;

/// A row of an input, which is read `Step` elements at a time. If it repeats one value, every step
/// reads the same copies of that.
template <class T, Index Step>
class InputRow {
 public:
  using Room = Vector<std::uint8_t>[Step * sizeof(T) / vector_bytes];

  AOCL_INLINE InputRow(const Patch& patch, Index row, Room& room)
      : data_(patch.at<char>(row, 0)), kept_bits_(patch.step == 0 ? 0 : -1) {
    if (patch.step != 0) return;
    auto* copies = reinterpret_cast<char*>(room);
    for (Index i = 0; i < Step; i += Registers<T>::count)
      Registers<T>::repeat(data_, copies + i * bytes_of<T>);
    data_ = copies;
  }

  /// From element i of the step that starts at `first`.
  AOCL_INLINE auto at(Index first, Index i) const {
    return Registers<T>::read(data_ + (first * bytes_of<T> & kept_bits_) + i * bytes_of<T>);
  }

 private:
  const char* data_;
  Index kept_bits_;
};

/// Runs a kernel on rows that are shorter than its step. Each is filled up with its last element,
/// which cannot overflow unless the row does.
template <class T, class Result, Index Step>
[[gnu::noinline]] bool on_short_rows(array::ElementwiseKernel kernel, int inputs,
                                     const TileShape& shape, const Patch* patches) {
  alignas(vector_bytes) char rows[1 + most_inputs][Step * sizeof(T)];
  Patch padded[1 + most_inputs]{{rows[0], sizeof(Result), 0}};
  bool is_sound = true;
  for (Index row = 0; row < shape.rows; ++row) {
    for (int k = 1; k <= inputs; ++k) {
      padded[k] = {rows[k], sizeof(T), 0};
      for (Index i = 0; i < Step; ++i) {
        __builtin_memcpy(padded[k].at<char>(0, i),
                         patches[k].at<char>(row, smaller(i, shape.length - 1)), sizeof(T));
      }
    }
    is_sound &= kernel({Step, 1}, padded);
    __builtin_memcpy(patches[0].at<char>(row, 0), rows[0], shape.length * sizeof(Result));
  }
  return is_sound;
}

/// A register of masks with lanes of so many bytes, for the elements from i on.
template <int Bytes, class Compare>
AOCL_INLINE auto masks_from(Index i, const Compare& compare) {
  if constexpr (sizeof(Lane<decltype(compare(i))>) == Bytes) {
    return compare(i);
  } else {
    return joined_masks(masks_from<2 * Bytes>(i, compare),
                        masks_from<2 * Bytes>(i + vector_bytes / (2 * Bytes), compare));
  }
}

/// The operator on inputs of type T, one for each K.
template <class Op, class T, int... K>
struct Kernel {
  static constexpr bool compares = std::derived_from<Op, Comparison>;
  static constexpr bool is_modulus = ComplexScalar<T> && std::same_as<Op, Abs>;
  static constexpr Index step = compares ? vector_bytes : Registers<T>::count;

  using Input = InputRow<T, step>;
  using Result = typename decltype([] {
    if constexpr (compares)
      return std::type_identity<array::Boolean>{};
    else if constexpr (is_modulus)
      return std::type_identity<Real<T>>{};
    else
      return std::type_identity<T>{};
  }())::type;

  /// The last step of a row overlaps the one before it. It is computed first, since the result may
  /// be an input.
  static bool on_tile(const TileShape& shape, const Patch* patches) {
    if (shape.length < step)
      return on_short_rows<T, Result, step>(on_tile, sizeof...(K), shape, patches);
    const Index last = shape.length - step;
    Integers overflows{};
    for (Index row = 0; row < shape.rows; ++row) {
      typename Input::Room rooms[sizeof...(K)];
      const Input inputs[]{{patches[1 + K], row, rooms[K]}...};
      char* const out = patches[0].at<char>(row, 0);
      const auto tail = results(inputs, last, overflows);
      for (Index i = 0; i < last; i += step) {
        prefetch(out + i * bytes_of<Result> + tuned::arithmetic::result_lead);
        Registers<Result>::write(out + i * bytes_of<Result>, results(inputs, i, overflows));
      }
      Registers<Result>::write(out + last * bytes_of<Result>, tail);
    }
    return every_lane(overflows >= 0);
  }

  AOCL_INLINE static auto results(const Input* inputs, Index first, Integers& overflows) {
    const auto apply = [=](Index i) __attribute__((always_inline)) {
      if constexpr (ComplexScalar<T> && (compares || is_modulus)) {
        return in_order(Op::of(inputs[K].at(first, i)...));
      } else {
        return Op::of(inputs[K].at(first, i)...);
      }
    };
    if constexpr (compares) {
      return reinterpret_cast<Booleans>(masks_from<1>(0, apply)) & 1;
    } else if constexpr (std::same_as<decltype(apply(0)), Checked>) {
      const Checked checked = apply(0);
      overflows |= checked.overflows;
      return checked.value;
    } else {
      return apply(0);
    }
  }
};

/// All null if the operator does not take so many T.
template <class Op, class T, int... K>
constexpr array::Elementwise entry_for(std::integer_sequence<int, K...> /*inputs*/) {
  if constexpr (requires(const char** inputs) { Op::of(Registers<T>::read(inputs[K])...); }) {
    using Chosen = Kernel<Op, T, K...>;
    return {Chosen::on_tile, Chosen::step, array::element_of<typename Chosen::Result>};
  } else {
    return {};
  }
}

template <class Op, class T, int Inputs>
constexpr array::Elementwise entry = entry_for<Op, T>(std::make_integer_sequence<int, Inputs>{});

template <class T>
constexpr void add_operators(array::ElementwiseKernels& kernels) {
  constexpr auto type = static_cast<int>(array::element_of<T>);
  const auto add = [&](Operator name, array::Elementwise each) {
    kernels.operators[type][static_cast<int>(name)] = each;
  };
  add(Operator::add, entry<Add, T, 2>);
  add(Operator::sub, entry<Sub, T, 2>);
  add(Operator::mul, entry<Mul, T, 2>);
  add(Operator::div, entry<Div, T, 2>);
  add(Operator::neg, entry<Neg, T, 1>);
  add(Operator::abs, entry<Abs, T, 1>);
  add(Operator::square, entry<Square, T, 1>);
  add(Operator::conj, entry<Conj, T, 1>);
  add(Operator::minimum, entry<Minimum, T, 2>);
  add(Operator::maximum, entry<Maximum, T, 2>);
  add(Operator::clip, entry<Clip, T, 3>);
  add(Operator::gt, entry<Gt, T, 2>);
  add(Operator::ge, entry<Ge, T, 2>);
  add(Operator::eq, entry<Eq, T, 2>);
  add(Operator::ne, entry<Ne, T, 2>);
  add(Operator::where, entry<Where, T, 3>);
  if constexpr (Scalar<T>) kernels.is_close[type] = entry<IsClose, T, most_inputs>;
}

constexpr array::ElementwiseKernels make(array::ElementwiseKernels kernels) {
  [&]<class... T>(array::TypeList<T...>) {
    (add_operators<T>(kernels), ...);
  }(array::TypeList<float, double, Complex64, Complex128, std::int32_t, array::Boolean>{});
  return kernels;
}

}  // namespace
}  // namespace aocl::AOCL_TARGET::elementwise

AOCL_PUBLISH_TABLES(elementwise::make,
                    template struct KernelsOf<array::ElementwiseKernels, AOCL_TARGET::this_target>;)
