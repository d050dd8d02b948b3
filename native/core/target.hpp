// The instruction sets that kernels are compiled for.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace aocl {

/// From narrowest to widest.
enum class Target : std::uint8_t { portable, avx2, avx512 };
inline constexpr std::array<std::string_view, 3> target_names{"portable", "avx2", "avx512"};

/// Calls `f.operator()<target>()`, which turns a run-time target into a template argument.
template <class F>
decltype(auto) with_target([[maybe_unused]] Target target, const F& f) {
#ifdef __x86_64__
  if (target == Target::avx512) return f.template operator()<Target::avx512>();
  if (target == Target::avx2) return f.template operator()<Target::avx2>();
#endif
  return f.template operator()<Target::portable>();
}

/// A struct of function pointers. A file that is compiled for each target defines it for that one.
template <class Table, Target target>
struct KernelsOf {
  static const Table table;
};

template <class Table>
const Table& kernels_for(Target target) {
  // NOLINTNEXTLINE(clang-diagnostic-undefined-var-template)
  return *with_target(target, []<Target chosen>() { return &KernelsOf<Table, chosen>::table; });
}

}  // namespace aocl
