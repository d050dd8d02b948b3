#include "fftw/planning/foreign_wisdom.hpp"

#include <set>

namespace aocl::fftw {
namespace {

/// Calls `f` with each list inside the outer one.
void for_each_plan(std::string_view list, const auto& f) {
  for (std::size_t start = 0; (start = list.find('(', start + 1)) != list.npos;) {
    const std::string_view plan = list.substr(start, list.find(')', start) + 1 - start);
    f(plan);
    start += plan.size() - 1;
  }
}

std::string_view first_line(std::string_view list) {
  return list.substr(0, list.find_first_of("\r\n"));
}

}  // namespace

WisdomParts split_wisdom(std::string_view wisdom) {
  constexpr std::string_view blanks_and_byte_order_mark = " \t\r\n\xEF\xBB\xBF";
  const std::size_t start = wisdom.find_first_not_of(blanks_and_byte_order_mark);
  if (start == wisdom.npos || !wisdom.substr(start).starts_with("(fftw-")) return {"", wisdom};
  int depth = 0;
  for (std::size_t i = start; i < wisdom.size(); ++i) {
    if (wisdom[i] == '(') ++depth;
    if (wisdom[i] != ')' || --depth > 0) continue;
    const std::string_view rest = wisdom.substr(i + 1);
    const bool is_all = rest.find_first_not_of(blanks_and_byte_order_mark) == rest.npos;
    return {wisdom.substr(start, i + 1 - start), is_all ? wisdom : rest};
  }
  return {"", wisdom};
}

std::string merge_foreign_wisdom(std::string_view first, std::string_view second) {
  if (first.empty()) return std::string(second);
  if (first_line(first) != first_line(second)) return std::string(first);
  std::set<std::string_view> plans;
  for_each_plan(first, [&](std::string_view plan) { plans.insert(plan); });
  std::string merged(first.substr(0, first.size() - 1));
  for_each_plan(second, [&](std::string_view plan) {
    if (plans.insert(plan).second) merged.append("  ").append(plan).append("\n");
  });
  return merged + ")";
}

}  // namespace aocl::fftw
