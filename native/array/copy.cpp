#include "array/copy.hpp"

#include "array/converted.hpp"
#include "array/loop.hpp"
#include "array/short_run.hpp"
#include "array/staging.hpp"
#include "core/error.hpp"
#include "core/memory/workspace.hpp"
#include "core/settings/settings.hpp"
#include "generated/tuned/iterator.hpp"

namespace aocl::array {
namespace {

/// The length is 0 unless the view is a matrix that runs forwards, and is small enough for one
/// tile.
ShortRun span_of_small_matrix(const View& view) {
  if (view.rank() != 2) return {};
  Index last = 0;
  for (const auto [size, stride] : view.axes) {
    if (size > tuned::iterator::short_run || stride < 0) return {};
    last += (size - 1) * stride;
  }
  const Index length = view.axes[0].size * view.axes[1].size;
  if (length > tuned::iterator::short_run) return {};
  const auto first = reinterpret_cast<std::uintptr_t>(view.data);
  return {length, first, first + (last + 1) * bytes_in(view.element)};
}

Patch patch_of(const View& matrix) {
  const Index bytes = bytes_in(matrix.element);
  return {static_cast<char*>(matrix.data), matrix.axes[1].stride * bytes,
          matrix.axes[0].stride * bytes};
}

[[gnu::noinline]] void copy_in_tiles(Conversion convert, const View& from, const View& to) {
  const ShortRun source = span_of_small_matrix(from);
  const ShortRun target = span_of_small_matrix(to);
  if (source.length > 0 && have_one_shape(from, to) && target.length > 0 &&
      are_apart(source, target)) {
    return convert({to.axes[1].size, to.axes[0].size}, patch_of(from), patch_of(to));
  }
  const std::array operands{&to, &from};
  Loop loop(operands);
  if (loop.spoils(0, 1)) return with_private_copy(from, [&](const View& own) { copy(own, to); });
  // Then they are the same elements.
  if (from.data == to.data) return;
  const auto bytes = static_cast<double>(bytes_in(to.element));
  loop.run(tuned::iterator::copy_tile, bytes * tuned::iterator::nanoseconds_per_copied_byte,
           [&](Tiles& tiles) {
             while (const Tile* tile = tiles.next())
               convert(*tile, tile->patches[1], tile->patches[0]);
           });
}

}  // namespace

Conversion conversion(Element from, Element to) {
  const auto& kernels = kernels_for<ConversionKernels>(settings().target);
  const Conversion kernel = kernels.between[static_cast<int>(from)][static_cast<int>(to)];
  if (kernel != nullptr) return kernel;
  throw Error(ErrorCode::invalid_type,
              is_complex(from) ? "a real array cannot hold complex values"
                               : "an array of such integers can hold only its own type");
}

void with_private_copy(const View& view, FunctionRef<void(const View&)> use) {
  const View once = without_repeats(view);
  if (once.size() > INT64_MAX / bytes_in(view.element)) throw std::bad_alloc();
  const Workspace room(once.size() * bytes_in(view.element));
  View own{room.as<void>(), view.element, dense_axes(once)};
  copy(once, own);
  for (int axis = 0; axis < own.rank(); ++axis) {
    if (view.axes[axis].stride == 0) own.axes[axis] = view.axes[axis];
  }
  use(own);
}

void copy(const View& from, const View& to) {
  const Conversion convert = conversion(from.element, to.element);
  const ShortRun source = short_run(from);
  const ShortRun target = short_run(to);
  const bool is_number = from.rank() == 0;
  const bool runs_match =
      source.length > 0 && target.length > 0 && (is_number || have_one_shape(from, to));
  if (!runs_match || !are_apart(source, target)) return copy_in_tiles(convert, from, to);
  convert({target.length, 1},
          {static_cast<char*>(from.data), is_number ? 0 : bytes_in(from.element), 0},
          {static_cast<char*>(to.data), bytes_in(to.element), 0});
}

}  // namespace aocl::array
