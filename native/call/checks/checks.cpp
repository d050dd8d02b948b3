#include "call/checks/checks.hpp"

#include <algorithm>

namespace aocl::call {

void fail_value(Name name, const char* needed, Index value) {
  throw Error(ErrorCode::invalid_value, text(name.text, " must be ", needed, ", but is ", value),
              name.position);
}

void fail_leading_dimension(Name name, Index value, Index least, const std::string& shape) {
  throw Error(ErrorCode::invalid_value,
              text(name.text, " must be at least ", std::max<Index>(least, 1), " for ", shape,
                   ", but is ", value),
              name.position);
}

void fail_too_short(Name name, double needed, Index length, int parts, const std::string& shape) {
  const std::string count = needed < 0x1p53 ? text(static_cast<Index>(needed)) : "at least 2^53";
  const char* unit = parts == 1 ? " element" : " complex element";
  throw Error(ErrorCode::array_too_short,
              text(name.text, " needs ", count, unit, needed == 1 ? "" : "s", " for ", shape,
                   ", but has ", length),
              name.position);
}

std::string describe_matrix(Layout layout, Index rows, Index cols) {
  return text(rows, " x ", cols, layout == Layout::row_major ? " row-major" : " column-major");
}

void fail_matrix(Name name, Index length, int parts, Name ld_name, Index ld, Layout layout,
                 Index rows, Index cols) {
  const std::string shape = describe_matrix(layout, rows, cols);
  if (layout == Layout::row_major) std::swap(rows, cols);
  if (ld < rows || ld < 1) fail_leading_dimension(ld_name, ld, rows, shape);
  fail_too_short(name, length_needed(cols, ld, rows), length, parts,
                 text(shape, " with ", ld_name.text, " ", ld));
}

void fail_count(Name name, Index needed, Index length, int parts) {
  fail_too_short(name, static_cast<double>(needed), length, parts, "this call");
}

void fail_overlap(const char* output, const char* input) {
  throw Error(ErrorCode::overlap,
              text(output, " is written while ", input, " is read, so it needs memory of its own, ",
                   "but the two overlap"));
}

}  // namespace aocl::call
