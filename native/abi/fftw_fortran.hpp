// What turns the arguments of FFTW's legacy Fortran interface into those of C. A negative rank
// gives an empty list, and the planner then refuses it.
#pragma once

#include <algorithm>
#include <vector>

#include "fftw3.h"

namespace aocl::abi {

template <class T>
std::vector<T> reversed(int rank, const T* list) {
  if (rank <= 0 || list == nullptr) return {};
  return {std::reverse_iterator(list + rank), std::reverse_iterator(list)};
}

inline std::vector<fftw_iodim> guru_dims(int rank, const int* n, const int* is, const int* os) {
  std::vector<fftw_iodim> dims(std::max(rank, 0));
  for (int i = 0; i < rank; ++i) dims[i] = {n[i], is[i], os[i]};
  return dims;
}

/// A subroutine that writes a character of wisdom, or that reads one into an integer, which is
/// negative at the end.
struct FortranCallback {
  using Subroutine = void (*)(void* letter, void* data);

  Subroutine subroutine;
  void* data;

  void* address() { return this; }

  static void write_char(char letter, void* self) {
    static_cast<FortranCallback*>(self)->call(&letter);
  }

  static int read_char(void* self) {
    int letter = EOF;
    static_cast<FortranCallback*>(self)->call(&letter);
    return letter < 0 ? EOF : letter;
  }

  void call(void* letter) const { subroutine(letter, data); }
};

}  // namespace aocl::abi
