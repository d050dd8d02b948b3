// Reads 64-bit integers and packed bits, which files and other libraries' arrays hold.
#include "generated/operations/encodings.hpp"

#include <bit>
#include <limits>

namespace aocl::node {
namespace {

Index length_of_dense(const array::View& vector) {
  require(vector.rank() == 1 && vector.axes[0].stride == 1);
  return vector.axes[0].size;
}

template <class Integer>
Index convert_while_exact(double* values, Index length) {
  // The largest integer rounds up to this, which would not convert back.
  constexpr auto bound = static_cast<double>(std::numeric_limits<Integer>::max());
  for (Index i = 0; i < length; ++i) {
    const auto integer = std::bit_cast<Integer>(values[i]);
    const auto rounded = static_cast<double>(integer);
    if (rounded >= bound || static_cast<Integer>(rounded) != integer) return i;
    values[i] = rounded;
  }
  return length;
}

}  // namespace

ConvertInt64::Result run(const ConvertInt64& call) {
  require(call.values.holds<double>());
  auto* const values = static_cast<double*>(call.values.data);
  const Index length = length_of_dense(call.values);
  return {call.is_signed ? convert_while_exact<std::int64_t>(values, length)
                         : convert_while_exact<std::uint64_t>(values, length)};
}

void run(const UnpackBits& call) {
  const Index bits = call.bits;
  const Index first = call.first;
  const Index length = length_of_dense(call.to);
  require((bits == 1 || bits == 4) && array::bytes_in(call.to.element) == 1);
  require(first >= 0 && first + length <= length_of_dense(call.packed) * (8 / bits));
  const auto* const packed = static_cast<const std::uint8_t*>(call.packed.data);
  auto* const to = static_cast<std::uint8_t*>(call.to.data);
  const int mask = (1 << bits) - 1;
  const int sign = call.to.holds<std::int8_t>() ? 1 << (bits - 1) : 0;
  for (Index i = 0; i < length; ++i) {
    const Index bit = (first + i) * bits;
    const int field = (packed[bit >> 3] >> (bit & 7)) & mask;
    to[i] = static_cast<std::uint8_t>((field ^ sign) - sign);
  }
}

}  // namespace aocl::node
