// The bodies of the operations that work along the axes of an array.
#include "generated/operations/reductions.hpp"

#include "array/batches.hpp"
#include "array/copy.hpp"
#include "array/elements.hpp"
#include "array/reduction/cumsum.hpp"
#include "array/reduction/reduce.hpp"
#include "array/sorting/sort.hpp"
#include "array/take.hpp"
#include "core/number_text.hpp"
#include "node/staged.hpp"

namespace aocl::node {
namespace {

using array::Axes;
using array::AxisSet;
using array::Element;
using array::View;

/// Strides of 0 allow any number of elements, and a double must hold their indices.
void require_countable(const ArrayArgument& a) {
  require(a.rank() <= Axes::capacity - 2);
  if (a.size() > Index{1} << 53)
    throw Error(ErrorCode::invalid_value, text(a.name, " may have at most 2^53 elements"));
}

int checked_axis(const ArrayArgument& a, Index axis) {
  require_countable(a);
  require(axis >= 0 && axis < a.rank());
  return static_cast<int>(axis);
}

/// `out` has the axes of `a` that are not reduced, and perhaps one of size 1 for each that is.
void require_reduced(const ArrayArgument& a, AxisSet along, std::span<const array::Axis> out) {
  require_countable(a);
  require(along < array::only(a.rank()));
  const bool keeps_axes = std::ssize(out) == a.rank();
  std::size_t at = 0;
  for (int axis = 0; axis < a.rank(); ++axis) {
    const bool is_reduced = array::has(along, axis);
    if (is_reduced && !keeps_axes) continue;
    require(at < out.size() && out[at++].size == (is_reduced ? 1 : a.axes[axis].size));
  }
  require(at == out.size());
}

/// `out` has the shape of `a`, with the axes `middle` in place of `count` from `first` on.
void require_spliced(const View& a, int first, int count, const Axes& middle, const View& out) {
  require(out.rank() == a.rank() - count + middle.size());
  for (int at = 0; at < out.rank(); ++at) {
    const int past = at - first - middle.size();
    const array::Axis wanted = at < first ? a.axes[at]
                               : past < 0 ? middle[at - first]
                                          : a.axes[first + count + past];
    require(out.axes[at].size == wanted.size);
  }
}

/// Has `write` fill a view that is apart from `a`, and returns whether it has. That is `out` itself
/// if it can be. Work that goes line by line may also be done in place.
bool write_apart(const ArrayArgument& out, const ArrayArgument& a, bool may_be_in_place,
                 FunctionRef<bool(const View&)> write) {
  const auto is_in_place = [&] {
    return out.data == a.data && out.element == a.element && same_shape(out, a) &&
           std::ranges::equal(out.axes, a.axes, {}, &array::Axis::stride, &array::Axis::stride);
  };
  if (!out.is_near(a) || (may_be_in_place && is_in_place())) return write(out);
  require_countable(out);
  const Staged own(out.element, out);
  if (!write(own.view())) return false;
  array::copy(own.view(), out);
  return true;
}

}  // namespace

ReduceAxes::Result run(const ReduceAxes& call) {
  const auto along = static_cast<AxisSet>(call.axes);
  const auto reduce_into = [&](const View& out) {
    array::reduce(call.reduction, call.a, along, out, call.ddof);
    return true;
  };
  const bool is_real =
      !array::is_complex(call.a.element) || call.reduction >= array::Reduction::var;
  require_reduced(call.a, along, call.out.axes);
  Complex128 value;
  if (call.out.is_given()) {
    require(is_real != array::is_complex(call.out.element));
    write_apart(call.out, call.a, false, reduce_into);
  } else {
    reduce_into({&value, is_real ? Element::float64 : Element::complex128, {}});
  }
  return {value};
}

RunningSums::Result run(const RunningSums& call) {
  const Element sums = call.out.element;
  require(array::is_floating(sums) || sums == Element::int32);
  const auto add_up = [&](const View& terms, int axis) -> RunningSums::Result {
    require(same_shape(terms, call.out));
    return {!write_apart(call.out, call.a, true,
                         [&](const View& out) { return array::cumsum(terms, axis, out); })};
  };
  if (call.axis != -1) return add_up(call.a, checked_axis(call.a, call.axis));
  require_countable(call.a);
  const Index n = call.a.size();
  const Axes line = n == 0 ? Axes{{0, 1}} : array::merged_axes(call.a.axes);
  if (line.size() == 1) return add_up({call.a.data, call.a.element, line}, 0);
  const Staged dense(call.a.element, call.a);
  array::copy(call.a, dense.view());
  return add_up({dense.view().data, call.a.element, {{n, 1}}}, 0);
}

void run(const SortAxis& call) {
  const int axis = checked_axis(call.a, call.axis);
  require(same_shape(call.a, call.out));
  require(call.a.element == call.out.element);
  write_apart(call.out, call.a, true, [&](const View& out) {
    array::sort(call.a, axis, out);
    return true;
  });
}

void run(const RankAxis& call) {
  const int axis = checked_axis(call.a, call.axis);
  const Index n = call.a.axes[axis].size;
  require(call.indices.holds<std::int32_t>() && call.indices.rank() == call.a.rank());
  require(call.indices.axes[axis].size <= n && n <= Index{1} << 31);
  require_spliced(call.a, axis, 1, {call.indices.axes[axis]}, call.indices);
  const View* values = call.values.is_given() ? &call.values : nullptr;
  if (values != nullptr) {
    require(same_shape(call.values, call.indices));
    require(call.a.element == values->element);
    require_apart(call.values, call.a);
    require_apart(call.values, call.indices);
  }
  write_apart(call.indices, call.a, false, [&](const View& indices) {
    array::rank(call.a, axis, call.largest, indices, values);
    return true;
  });
}

void run(const FindQuantiles& call) {
  const int leading = call.q.rank();
  require(leading <= 1 && call.out.rank() >= leading && array::is_floating(call.out.element));
  require(leading == 0 || call.out.axes[0].size == call.q.axes[0].size);
  require(!array::is_complex(call.a.element) && (!call.a.empty() || call.out.empty()));
  const auto along = static_cast<AxisSet>(call.axes);
  require_reduced(call.a, along, std::span(call.out.axes).subspan(leading));
  require_countable(call.q);

  const Staged levels(Element::float64, call.q);
  array::copy(call.q, levels.view());
  const std::span q(static_cast<const double*>(levels.view().data), call.q.size());
  for (const double& each : q) {
    if (each >= 0 && each <= 1) continue;
    const std::string name = leading == 0 ? call.q.name : element_name(call.q, &each - q.data());
    throw Error(ErrorCode::invalid_value,
                text(name, " must be from 0 to 1, but is ", as_javascript_shows(each)));
  }
  write_apart(call.out, call.a, false, [&](const View& out) {
    View with_q{out.data, out.element, leading == 0 ? Axes{{1, 1}} : Axes{}};
    for (const array::Axis axis : out.axes) with_q.axes.push_back(axis);
    array::quantiles(call.a, along, q, with_q);
    return true;
  });
}

void run(const TakeElements& call) {
  require_countable(call.a);
  require_countable(call.indices);
  require_countable(call.out);
  const auto axis = call.axis == -1 ? std::nullopt : std::optional(checked_axis(call.a, call.axis));
  require_spliced(call.a, axis.value_or(0), axis ? 1 : call.a.rank(), call.indices.axes, call.out);
  require(call.a.element == call.out.element);
  write_apart(call.out, call.a, false, [&](const View& out) {
    const auto wrong = array::take(call.a, axis, call.indices, out);
    if (!wrong) return true;
    const Index n = axis ? call.a.axes[*axis].size : call.a.size();
    const std::string name =
        call.indices.rank() == 0 ? "the index" : element_name(call.indices, wrong->place);
    const std::string needed = n == 0 ? "left out, since there is no element"
                                      : text("an integer from ", -n, " to ", n - 1);
    throw Error(ErrorCode::invalid_value,
                text(name, " must be ", needed, ", but is ", as_javascript_shows(wrong->value)));
  });
}

}  // namespace aocl::node
