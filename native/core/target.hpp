// Finds the kernels of a target: an instruction set that they are compiled for. spec/targets.ts has
// the list.
#pragma once

#include "generated/targets.hpp"

namespace aocl {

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
