// The bodies of the arithmetic and the comparisons of @aocl/core.
#include "generated/operations/arithmetic.hpp"

#include "array/blocks.hpp"
#include "array/copy.hpp"
#include "array/elementwise.hpp"
#include "array/staging.hpp"
#include "core/settings/settings.hpp"
#include "libm/functions.hpp"
#include "node/staged.hpp"

namespace aocl::node {
namespace {

using array::Element;
using array::Operator;
using array::View;

/// A JavaScript number as an array of no dimensions. In the type of the computation, the iterator
/// need not convert it.
class NumberOperand {
 public:
  const View& hold(Complex128 number, Element type) {
    view_.data = memory_;
    view_.element = type;
    const double re = number.real();
    switch (type) {
      case Element::boolean: put(static_cast<std::uint8_t>(re != 0)); break;
      case Element::int32:
        require(re >= INT32_MIN && re <= INT32_MAX);
        put(static_cast<std::int32_t>(re));
        break;
      case Element::float32:
      case Element::complex64: put(Complex64(number)); break;
      default: put(number);
    }
    return view_;
  }

 private:
  template <class T>
  void put(T value) {
    new (memory_) T(value);
  }

  alignas(Complex128) char memory_[sizeof(Complex128)];
  View view_;
};

bool apply_as_asked(const Elementwise& call, std::span<const View* const> inputs) {
  if (call.is_new || call.out.element != Element::int32 || call.out.empty())
    return array::apply(call.operation, call.type, inputs, call.out);
  // An overflow must leave the user's `out` as it was.
  const Staged result(Element::int32, call.out);
  if (!array::apply(call.operation, call.type, inputs, result.view())) return false;
  array::copy(result.view(), call.out);
  return true;
}

/// One part of a complex array.
template <class R>
View part_of(const View& z, int part) {
  View view = array::view_of(static_cast<R*>(z.data) + (z.empty() ? 0 : part), z.axes);
  for (array::Axis& axis : view.axes) axis.stride *= 2;
  return view;
}

}  // namespace

Elementwise::Result run(const Elementwise& call) {
  const std::array arrays{&call.x, &call.y, &call.z};
  const std::array numbers{&call.x_number, &call.y_number, &call.z_number};
  std::array<NumberOperand, 3> held;
  std::array<const View*, 3> views;
  const int count = array::inputs_of(call.operation);
  for (int k = 0; k < count; ++k)
    views[k] = arrays[k]->is_given() ? arrays[k] : &held[k].hold(*numbers[k], call.type);
  const auto inputs = std::span(views).first(count);
  if (call.operation != Operator::where || !call.x.is_given() || call.x.element == Element::boolean)
    return {!apply_as_asked(call, inputs)};

  // A mask of numbers is true where it is not 0, which a conversion to `type` might not keep.
  const View numbers_once = array::without_repeats(call.x);
  const Staged mask(Element::boolean, numbers_once);
  const Element exact = array::is_floating(call.x.element) ? call.x.element : Element::float64;
  const std::array compared{&numbers_once, &held[0].hold(0, exact)};
  views[0] = &mask.view();
  return {!array::apply(Operator::ne, exact, compared, mask.view()) ||
          !apply_as_asked(call, inputs)};
}

template <Scalar R>
void run(const Angle& call) {
  using array::As;
  const libm::Forms<R>& atan2 = libm::forms_of<R>(libm::Name::atan2, settings().target);
  const bool is_complex = call.z.holds<std::complex<R>>();
  const R zero = 0;
  const View re = is_complex ? part_of<R>(call.z, 0) : View(call.z);
  const View im = is_complex ? part_of<R>(call.z, 1) : array::view_of(&zero, {});
  array::for_each_block(std::tuple{As<R>{call.out}, As<const R>{im}, As<const R>{re}},
                        [&](Index n, R* out, const R* y, const R* x) {
                          atan2.on_arrays(n, {y, x, out, out});
                        });
}

template <Scalar T>
AllClose::Result run(const AllClose& call) {
  return {array::all_close(dtype_of<T>, call.x, call.y, {call.rtol, call.atol, call.equal_nan})};
}

}  // namespace aocl::node
