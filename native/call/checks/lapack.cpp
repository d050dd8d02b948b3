#include "call/checks/lapack.hpp"

#include <algorithm>
#include <span>

namespace aocl::call {

void fail_range(Name name, Index value, Index least, Index most) {
  const std::string needed = least == most ? text(least)
                             : most == largest_order && value < least
                                 ? text("at least ", least)
                                 : text("from ", least, " to ", most);
  fail_value(name, needed.c_str(), value);
}

void fail_number(Name name, const char* needed, double value) {
  throw Error(ErrorCode::invalid_value,
              text(name.text, " must be ", needed, ", but is ", as_javascript_shows(value)),
              name.position);
}

void fail_row(Name name, const char* needed, Index row) {
  throw Error(ErrorCode::invalid_value,
              text(name.text, " must be ", needed, ", but is not at row ", row), name.position);
}

void fail_not_finite(Name name) {
  throw Error(ErrorCode::non_finite,
              text(name.text, " must be finite, but holds NaN or an infinity"), name.position);
}

bool WorkLengths::is_query(std::initializer_list<Need> needs) {
  // The greatest 32-bit integer that a float holds.
  constexpr Index longest_answer = largest_order - 127;
  const std::span<Length> lengths(of, needs.size());
  const bool only_asks = std::ranges::count(lengths, -1, &Length::given) > 0;
  for (std::size_t i = 0; i < lengths.size(); ++i) {
    const auto [least, expected] = needs.begin()[i];
    lengths[i].answer = larger(larger(least, 1), smaller(expected, longest_answer));
    if (!only_asks && lengths[i].name.text != nullptr)
      between(lengths[i].name, lengths[i].given, larger(least, 1), largest_order);
  }
  return only_asks;
}

void all_apart(std::initializer_list<Region> regions) {
  for (const Region& output : regions) {
    for (const Region& other : regions) {
      if (output.written && &other != &output && other.footprint &&
          overlaps(*output.footprint, *other.footprint))
        fail_overlap(output.name, other.name);
    }
  }
}

}  // namespace aocl::call
