// The bodies of the functions of @aocl/libm.
#include "libm/functions.hpp"

#include "core/settings/settings.hpp"
#include "generated/operations/libm.hpp"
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

/// An exponent or a direction, as the float that has the same effect on x.
float narrowed(MathInput meaning, float x, double y) {
  if (meaning == MathInput::direction && y > x) return HUGE_VALF;
  if (meaning == MathInput::direction && y < x) return -HUGE_VALF;
  return static_cast<float>(y);
}

/// The places of a call's arrays among the iterator's operands. One that is not there repeats the
/// one before it.
struct Places {
  int second;
  int x;
  int y;
};

/// For a call whose y is wider than R, or whose last result is not a real number. Those go through
/// buffers.
template <class R>
void apply_converting(const MathOnArrays& call, const libm::Forms<R>& forms, Index n,
                      void* const* blocks, Places places) {
  constexpr Index step = 512;
  alignas(cache_line_bytes) std::array<R, step> narrow_y;
  alignas(cache_line_bytes) std::array<R, step> wholes;
  const Index stored_bytes = array::bytes_in(element_for<R>(call.stored));
  for (Index start = 0; start < n; start += step) {
    const Index count = smaller(step, n - start);
    const auto at = [&](int place) { return static_cast<R*>(blocks[place]) + start; };
    libm::Arrays<R> arrays{at(places.x), at(places.y), wholes.data(), wholes.data()};
    if (call.stored == MathResult::real || forms.gives_pairs()) arrays.first = at(0);
    if (std::same_as<R, float> && call.meaning_of_y != MathInput::real) {
      const double* y = static_cast<const double*>(blocks[places.y]) + start;
      for (Index i = 0; i < count; ++i)
        narrow_y[i] = narrowed(call.meaning_of_y, arrays.x[i], y[i]);
      arrays.y = narrow_y.data();
    }
    forms.on_arrays(count, arrays);
    store_integers(call.stored, count, wholes.data(),
                   static_cast<char*>(blocks[places.second]) + start * stored_bytes);
  }
}

/// Before anything is written.
void check_values(const MathOnArrays& call) {
  if (call.meaning_of_y == MathInput::exponent && call.y.is_given())
    require_each(call.y, is_whole, "an integer");
  if (call.stored == MathResult::whole || call.stored == MathResult::int64)
    require_each(call.x, rounds_to_int64, "a number that rounds to an integer of 64 bits");
}

template <class R>
void apply_to_arrays(const MathOnArrays& call) {
  const libm::Forms<R>& forms = forms_numbered<R>(call.kernel);
  constexpr array::Element real = array::element_of<R>;
  const array::Element stored = element_for<R>(call.stored);
  const array::Element y_type =
      call.meaning_of_y == MathInput::real ? real : array::Element::float64;
  require(forms.is_binary() ? call.stored == MathResult::real : y_type == real);
  require(forms.gives_pairs() == call.second.is_given());
  require(call.x.is_given() || forms.is_binary());
  check_values(call);
  const bool converts = call.stored != MathResult::real || y_type != real;

  std::array<array::BlockOperand, 3> operands;
  int count = 0;
  const auto add = [&](const array::View& view, array::Element type, bool is_written) {
    operands[count] = {&view, type, is_written};
    return count++;
  };
  Places places{};
  add(call.first, forms.gives_pairs() ? real : stored, true);
  if (forms.gives_pairs()) {
    require(same_shape(call.first, call.second));
    require_apart(call.first, call.second);
    places.second = add(call.second, stored, true);
  }
  const array::View x_number = array::view_of(&call.x_number, {});
  const array::View y_number = array::view_of(&call.y_number, {});
  places.y = places.x = add(call.x.is_given() ? call.x : x_number, real, false);
  if (forms.is_binary()) places.y = add(call.y.is_given() ? call.y : y_number, y_type, false);
  array::for_each_block(std::span(operands).first(count), [&](Index n, void* const* blocks) {
    if (converts) return apply_converting(call, forms, n, blocks, places);
    const auto at = [&](int place) { return static_cast<R*>(blocks[place]); };
    forms.on_arrays(n, {at(places.x), at(places.y), at(0), at(places.second)});
  });
}

}  // namespace

template <Scalar R>
MathOnNumbers::Result run(const MathOnNumbers& call) {
  const auto [first, second] =
      forms_numbered<R>(call.kernel).on_numbers(static_cast<R>(call.x), static_cast<R>(call.y));
  return {first, second};
}

template <Scalar R>
void run(const MathOnArrays& call) {
  apply_to_arrays<R>(call);
}

}  // namespace aocl::node
