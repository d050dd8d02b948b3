#include "call/checks.hpp"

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

void fail_overlap(const char* output, const char* input) {
  throw Error(ErrorCode::overlap,
              text(output, " is written while ", input, " is read, so it needs memory of its own, ",
                   "but the two overlap"));
}

}  // namespace aocl::call
