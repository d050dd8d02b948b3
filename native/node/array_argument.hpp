// An array that JavaScript has passed to an operation, and the checks on it.
#pragma once

#include "array/view.hpp"
#include "node/arguments.hpp"

namespace aocl::node {

/// Every element of it lies within its typed array.
class ArrayArgument : public array::View {
 public:
  enum Access : std::uint8_t { read, written };

  /// Reads what `passArray` in @aocl/core wrote.
  template <std::size_t Count>
  AOCL_INLINE ArrayArgument(Arguments<Count>& arguments, const char* placeholder, Access access,
                            bool is_optional)
      : name(placeholder) {
    const double* slots = arguments.next_slots();
    if (is_optional && slots[0] < 0) {
      arguments.skip(1, 1);
      return;
    }
    if (access == written) arguments.require_mutable(name);
    arguments.skip(locate(arguments.template array<const char>(name), slots), 0);
  }

  /// False for an optional array that was left out.
  bool is_given() const { return is_given_; }

  /// Whether the ranges from the lowest element to the highest meet.
  bool is_near(const ArrayArgument& other) const {
    return std::less{}(lowest_, other.end_) && std::less{}(other.lowest_, end_);
  }

  /// Readies the pages of a large result. The thread that runs the body calls this.
  void expect_writes() const;

  /// Such as "$a", for messages. JavaScript puts in what the user calls the array.
  const char* name;

 private:
  friend void require_side_by_side(const ArrayArgument& output, const ArrayArgument& other);

  /// Returns the number of slots that it has read.
  std::size_t locate(call::Array<const char> memory, const double* slots);

  bool is_given_ = false;
  const char* lowest_ = nullptr;
  const char* end_ = nullptr;
};

/// JavaScript has checked the shapes, with better messages. This is what keeps memory safe.
[[noreturn, gnu::cold]] void fail_shapes();

inline void require(bool shapes_agree) {
  if (!shapes_agree) fail_shapes();
}

inline bool same_shape(const array::View& a, const array::View& b) {
  return std::ranges::equal(a.axes, b.axes, {}, &array::Axis::size, &array::Axis::size);
}

/// For arrays that are near each other: throws unless they only lie side by side, as two blocks of
/// one matrix do.
void require_side_by_side(const ArrayArgument& output, const ArrayArgument& other);

inline void require_apart(const ArrayArgument& output, const ArrayArgument& other) {
  if (output.is_near(other)) require_side_by_side(output, other);
}

/// For work that goes element by element. Says whether the input is the output itself.
bool require_same_or_apart(const ArrayArgument& output, const ArrayArgument& input);

/// Throws an error that names the first element that is NaN or infinite.
void require_finite(const ArrayArgument& array);

/// Throws an error that names the first element which that type cannot hold. See `first_unfit`.
void require_fit(const ArrayArgument& array, array::Element type);

/// Such as "$a[1, 2]", for element number `index` in row-major order.
std::string element_name(const ArrayArgument& array, Index index);

}  // namespace aocl::node
