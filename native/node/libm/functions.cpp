// The bodies of the functions of @aocl/libm.
#include "libm/functions.hpp"

#include <cmath>

#include "generated/operations/libm.hpp"
#include "generated/tuned/math_threads.hpp"
#include "libm/complex.hpp"
#include "node/libm/integers.hpp"

namespace aocl::node {
namespace {

using libm::MathInput;
using libm::MathResult;

template <class R>
AOCL_INLINE const libm::Forms<R>& forms_numbered(Index kernel) {
  require(kernel >= 0 && kernel < Index{libm::function_count});
  return libm::forms_of<R>(static_cast<libm::Name>(kernel), settings().target);
}

libm::ComplexForm complex_form_numbered(Index kernel) {
  require(kernel >= 0 && kernel < Index{libm::function_count});
  const libm::ComplexForm form = kernels_for<libm::ComplexForms>(settings().target).of[kernel];
  require(form != nullptr);
  return form;
}

/// An exponent or a direction, as the float that has the same effect on x.
float narrowed(MathInput meaning, float x, double y) {
  if (meaning == MathInput::direction && y > x) return HUGE_VALF;
  if (meaning == MathInput::direction && y < x) return -HUGE_VALF;
  return static_cast<float>(y);
}

/// The type of the blocks of y. Exponents that are integers stay so, which spares a short call the
/// iterator's buffers.
template <class R>
array::Element element_of_y(const MathOnArrays& call) {
  if (call.meaning_of_y == MathInput::real) return array::element_of<R>;
  const bool has_integers =
      call.meaning_of_y == MathInput::exponent && call.y.is_given() && call.y.holds<std::int32_t>();
  return has_integers ? array::Element::int32 : array::Element::float64;
}

/// A call's arrays as the iterator takes them.
class MathOperands {
 public:
  /// Returns the place of its block.
  int add(const array::View& view, array::Element type, bool is_written) {
    list_.at(count_) = {&view, type, is_written};
    return count_++;
  }
  std::span<const array::BlockOperand> all() const { return std::span(list_).first(count_); }

 private:
  std::array<array::BlockOperand, 4> list_;
  int count_ = 0;
};

/// For a call whose y is not of type R, or whose last result is not a real number. Those go through
/// buffers. Says whether all results fit their type.
template <class R>
bool apply_converting(const MathOnArrays& call, const libm::Forms<R>& forms, Storing<R> storing,
                      Index n, const libm::Arrays<R>& block) {
  constexpr Index step = 512;
  alignas(cache_line_bytes) std::array<R, step> own_y;
  alignas(cache_line_bytes) std::array<R, step> wholes;
  auto* const last_result = reinterpret_cast<char*>(forms.gives_pairs ? block.second : block.first);
  const array::Element y_type = element_of_y<R>(call);
  bool all_fit = true;
  for (Index start = 0; start < n; start += step) {
    const Index count = smaller(step, n - start);
    libm::Arrays<R> arrays{block.x + start, own_y.data(), wholes.data(), wholes.data()};
    if (storing.convert == nullptr || forms.gives_pairs) arrays.first = block.first + start;
    if (y_type == array::element_of<R>) {
      arrays.y = block.y + start;
    } else if (y_type == array::Element::int32) {
      std::copy_n(reinterpret_cast<const std::int32_t*>(block.y) + start, count, own_y.data());
    } else {
      const double* y = reinterpret_cast<const double*>(block.y) + start;
      for (Index i = 0; i < count; ++i) own_y[i] = narrowed(call.meaning_of_y, arrays.x[i], y[i]);
    }
    forms.on_arrays(count, arrays);
    if (storing.convert == nullptr) continue;
    all_fit &= storing.convert(count, wholes.data(),
                               last_result + start * array::bytes_in(storing.element));
  }
  return all_fit;
}

}  // namespace

template <Scalar R>
MathOnNumbers::Result run(const MathOnNumbers& call) {
  const auto [first, second] =
      forms_numbered<R>(call.kernel)
          .on_numbers(static_cast<R>(call.x), static_cast<R>(call.y), static_cast<R>(call.z));
  return {first, second};
}

template <Scalar R>
void run(const MathOnArrays& call) {
  const libm::Forms<R>& forms = forms_numbered<R>(call.kernel);
  constexpr array::Element real = array::element_of<R>;
  const Storing<R> storing = storing_of<R>(call.stored);
  const array::Element y_type = element_of_y<R>(call);
  const bool converts = storing.convert != nullptr || y_type != real;
  require(forms.inputs == 2 || y_type == real);
  require(forms.inputs < 3 || !converts);
  require(forms.gives_pairs == call.second.is_given());
  require(call.x.is_given() || forms.inputs > 1);

  if (call.meaning_of_y == MathInput::exponent && call.y.is_given()) require_whole(call.y);
  // The user's memory must not be written before an error. New memory is, which saves a pass.
  const bool has_limits = call.stored == MathResult::whole || call.stored == MathResult::int64;
  if (has_limits && call.has_out) require_int64(call.x);

  MathOperands operands;
  operands.add(call.first, forms.gives_pairs ? real : storing.element, true);
  int second = 0;
  if (forms.gives_pairs) {
    require(same_shape(call.first, call.second));
    require_apart(call.first, call.second);
    second = operands.add(call.second, storing.element, true);
  }
  const array::View x_number = array::view_of(&call.x_number, {});
  const array::View y_number = array::view_of(&call.y_number, {});
  const array::View z_number = array::view_of(&call.z_number, {});
  const int x = operands.add(call.x.is_given() ? call.x : x_number, real, false);
  const int y =
      forms.inputs < 2 ? x : operands.add(call.y.is_given() ? call.y : y_number, y_type, false);
  const int z =
      forms.inputs < 3 ? x : operands.add(call.z.is_given() ? call.z : z_number, real, false);

  std::atomic<bool> all_fit = true;
  array::for_each_block(operands.all(), [&](Index n, void* const* blocks) {
    const auto at = [&](int place) { return static_cast<R*>(blocks[place]); };
    const libm::Arrays<R> block{at(x), at(y), at(0), at(second), at(z)};
    if (!converts) return forms.on_arrays(n, block);
    if (!apply_converting(call, forms, storing, n, block)) all_fit = false;
  });
  if (!all_fit) require_int64(call.x);
}

MathOnComplexNumbers::Result run(const MathOnComplexNumbers& call) {
  Complex128 value;
  complex_form_numbered(call.kernel)(1, &call.x, &call.y, &value);
  return {value};
}

void run(const MathOnComplexArrays& call) {
  using In = array::As<const Complex128>;
  const libm::ComplexForm form = complex_form_numbered(call.kernel);
  const array::As<Complex128> result{call.first};
  const array::View x_number = array::view_of(&call.x_number, {});
  const array::View y_number = array::view_of(&call.y_number, {});
  const In x{call.x.is_given() ? call.x : x_number};
  const In y{call.y.is_given() ? call.y : y_number};
  constexpr double cost = tuned::math_threads::nanoseconds_per_complex_element;
  const auto of_two = [form](Index n, auto* to, auto* z, auto* w) { form(n, z, w, to); };
  const auto of_one = [form](Index n, auto* to, auto* z) { form(n, z, z, to); };
  if (call.kernel == static_cast<Index>(libm::Name::pow))
    return array::for_each_block(std::tuple{result, x, y}, of_two, cost);
  array::for_each_block(std::tuple{result, x}, of_one, cost);
}

}  // namespace aocl::node
