#include "array/elementwise.hpp"

#include <cstring>

#include "array/blocks.hpp"
#include "array/kernels/elementwise.hpp"
#include "array/loop.hpp"
#include "array/staging.hpp"
#include "core/error.hpp"
#include "core/settings/settings.hpp"
#include "generated/tuned/iterator.hpp"

namespace aocl::array {
namespace {

const ElementwiseKernels& elementwise_kernels() {
  return kernels_for<ElementwiseKernels>(settings().target);
}

double nanoseconds_for(Element type) {
  return static_cast<double>(bytes_in(type)) * tuned::iterator::nanoseconds_per_computed_byte;
}

/// The view with the other's shape along the axes where it has one element, or none.
View stretched_to(const View& view, const View& other) {
  View stretched{view.data, view.element, {}};
  for (int depth = std::max(view.rank(), other.rank()); depth > 0; --depth) {
    const auto axis_of = [depth](const View& each) {
      return depth > each.rank() ? Axis{1, 0} : each.axes[each.rank() - depth];
    };
    const Axis own = axis_of(view);
    stretched.axes.push_back(own.size == 1 ? Axis{axis_of(other).size, 0} : own);
  }
  return stretched;
}

template <Scalar T>
bool all_close_in(const View& x, const View& y, Tolerance tolerance) {
  constexpr Element type = element_of<T>;
  const Elementwise& is_close = elementwise_kernels().is_close[static_cast<int>(type)];
  std::array<T, 3> numbers{static_cast<Real<T>>(tolerance.relative),
                           static_cast<Real<T>>(tolerance.absolute),
                           static_cast<Real<T>>(tolerance.takes_nan)};
  const auto number = [&](int i) { return Patch{reinterpret_cast<char*>(&numbers[i]), 0, 0}; };
  // The loop follows the memory of its first operand, so that is the larger one.
  const int place_of_x = x.size() >= y.size() ? 0 : 1;
  const View& second = place_of_x == 0 ? y : x;
  const View first = stretched_to(place_of_x == 0 ? x : y, second);
  const BlockOperand operands[]{{&first, type, false}, {&second, type, false}};
  const auto on_tile = [&](const TileShape& shape, const Patch* patches) {
    std::array<char, tuned::iterator::unbuffered_block> verdicts;
    const Patch all[]{{verdicts.data(), 1, shape.length},
                      patches[place_of_x],
                      patches[1 - place_of_x],
                      number(0),
                      number(1),
                      number(2)};
    is_close.kernel(shape, all);
    return std::memchr(verdicts.data(), 0, shape.size()) == nullptr;
  };
  return for_each_tile(operands, is_close.step, on_tile, nanoseconds_for(type));
}

}  // namespace

bool apply(Operator name, Element type, std::span<const View* const> inputs, const View& out) {
  const bool is_mirrored = name == Operator::lt || name == Operator::le;
  if (is_mirrored) name = name == Operator::lt ? Operator::gt : Operator::ge;
  const Elementwise& chosen =
      elementwise_kernels().operators[static_cast<int>(type)][static_cast<int>(name)];
  if (chosen.kernel == nullptr || inputs_of(name) != std::ssize(inputs))
    throw Error(ErrorCode::invalid_type, "the operator does not take these inputs");

  std::array<BlockOperand, max_operands> operands;
  operands[0] = {&out, chosen.result, true};
  for (std::size_t k = 0; k < inputs.size(); ++k)
    operands[1 + k] = {inputs[is_mirrored ? 1 - k : k], type, false};
  const auto on_tile = [&](const TileShape& shape, const Patch* patches) {
    return chosen.kernel(shape, patches);
  };
  return for_each_tile(std::span(operands).first(1 + inputs.size()), chosen.step, on_tile,
                       nanoseconds_for(type));
}

bool all_close(DType type, const View& x, const View& y, Tolerance tolerance) {
  return with_dtype(type, [&]<Scalar T>() {
    return all_close_in<T>(without_repeats(x), without_repeats(y), tolerance);
  });
}

}  // namespace aocl::array
