#include "node/array_argument.hpp"

#include "array/copy.hpp"
#include "array/elements.hpp"
#include "array/scan.hpp"
#include "array/stack.hpp"
#include "core/memory/fresh_pages.hpp"
#include "core/number_text.hpp"

namespace aocl::node {
namespace {

/// As a matrix of bytes, in which a stack counts as all that it spans.
Footprint footprint_of(const array::View& view, const char* lowest, const char* end) {
  const Index bytes = array::bytes_in(view.element);
  array::Axes longer;
  for (const auto [size, stride] : view.axes) {
    if (size > 1) longer.push_back({size, std::abs(stride) * bytes});
  }
  const auto start = static_cast<Index>(reinterpret_cast<std::uintptr_t>(lowest));
  if (longer.size() == 1 && longer[0].stride > bytes)
    return {start, bytes, longer[0].stride, longer[0].size};
  if (longer.size() != 2) return {start, end - lowest, 0, 1};
  const auto [inner, outer] = std::ranges::minmax(longer[0], longer[1], {}, &array::Axis::stride);
  return {start, (inner.size - 1) * inner.stride + bytes, outer.stride, outer.size};
}

}  // namespace

std::size_t ArrayArgument::locate(call::Array<const char> memory, const double* slots) {
  const auto integer = [&](std::size_t slot) { return integer_from(name, slots[slot]); };
  const Index code = integer(0);
  const Index offset = integer(1);
  const Index rank = integer(2);
  if (code < 0 || code >= Index{array::element_count} || rank < 0 || rank > array::Axes::capacity)
    fail_shapes();
  element = static_cast<array::Element>(code);
  const Index bytes = array::bytes_in(element);
  const int parts = array::is_complex(element) ? 2 : 1;
  if ((reinterpret_cast<std::uintptr_t>(memory.data) & (bytes / parts - 1)) != 0)
    fail_not_array(name);

  // Doubles hold these exactly up to 2^53, and anything larger is outside every array.
  auto lowest = static_cast<double>(offset);
  auto highest = lowest;
  bool has_elements = true;
  for (std::size_t slot = 3; axes.size() < rank; slot += 2) {
    const array::Axis axis{call::size({name, 0}, integer(slot)), integer(slot + 1)};
    // The stride of a single element means nothing, and must not overflow what it is multiplied by.
    axes.push_back(
        {axis.size, axis.size <= 1 && std::abs(axis.stride) > INT32_MAX ? 0 : axis.stride});
    const double reach = static_cast<double>(axis.size - 1) * static_cast<double>(axis.stride);
    (reach < 0 ? lowest : highest) += reach;
    has_elements &= axis.size > 0;
  }
  is_given_ = true;
  data = const_cast<char*>(memory.data);
  if (has_elements) {
    if (lowest < 0) {
      throw Error(ErrorCode::invalid_value,
                  text(name, " must lie within its data, but starts at element ",
                       static_cast<Index>(std::max(lowest, -0x1p53))));
    }
    if ((highest + 1) * static_cast<double>(bytes) > static_cast<double>(memory.length)) {
      call::fail_too_short({name, 0}, highest + 1, memory.length / bytes, parts,
                           "its shape, strides and offset");
    }
    data = static_cast<char*>(data) + offset * bytes;
    lowest_ = memory.data + static_cast<Index>(lowest) * bytes;
    end_ = memory.data + (static_cast<Index>(highest) + 1) * bytes;
  }
  return 3 + 2 * rank;
}

void ArrayArgument::expect_writes() const {
  const Index span = end_ - lowest_;
  if (span >= tuned::fresh_pages::populated_bytes && size() == span / array::bytes_in(element))
    aocl::expect_writes(const_cast<char*>(lowest_), span);
}

void fail_shapes() { array::fail_rank(); }

void require_side_by_side(const ArrayArgument& output, const ArrayArgument& other) {
  if (overlaps(footprint_of(output, output.lowest_, output.end_),
               footprint_of(other, other.lowest_, other.end_))) {
    call::fail_overlap(output.name, other.name);
  }
}

bool require_same_or_apart(const ArrayArgument& output, const ArrayArgument& input) {
  if (!output.is_near(input)) return false;
  const auto steps_alike = [](array::Axis a, array::Axis b) {
    return a.size == b.size && (a.size == 1 || a.stride == b.stride);
  };
  if (output.data == input.data && output.element == input.element &&
      std::ranges::equal(output.axes, input.axes, steps_alike)) {
    return true;
  }
  require_side_by_side(output, input);
  return false;
}

void require_finite(const ArrayArgument& array) {
  if (const auto index = array::first_non_finite(array))
    throw Error(ErrorCode::non_finite, text(element_name(array, *index), " is not finite"));
}

void require_fit(const ArrayArgument& array, array::Element type) {
  const auto index = array::first_unfit(array, type);
  if (!index) return;
  const char* needed = "an integer from -2147483648 to 2147483647 for int32";
  if (type == array::Element::int8) needed = "an integer from -128 to 127 for int8";
  if (type == array::Element::uint8) needed = "an integer from 0 to 255 for uint8";
  if (type == array::Element::float16) needed = "at most 65504 in size for float16";
  double value = 0;
  array::copy(array::element_at(array, *index), array::view_of(&value, {}));
  throw Error(ErrorCode::invalid_value, text(element_name(array, *index), " must be ", needed,
                                             ", but is ", as_javascript_shows(value)));
}

std::string element_name(const ArrayArgument& array, Index index) {
  if (array.rank() == 0) return array.name;
  std::string indices;
  for (int at = array.rank() - 1; at >= 0; index /= array.axes[at--].size)
    indices = text(at > 0 ? ", " : "", index % array.axes[at].size, indices);
  return text(array.name, "[", indices, "]");
}

}  // namespace aocl::node
