// Wisdom in the strings, streams and files of C programs.
//
// A program that was written for FFTW imports FFTW's wisdom, which we cannot use, and later exports
// over it. So we keep that text, and every export has it first. Ours starts on its last line. FFTW
// reads no further than its own.
#pragma once

#include <cstdio>

#include "fftw/precision.hpp"

namespace aocl::abi {

/// Each function throws unless it succeeds. An int is what the C function returns.
struct FftwWisdom {
  fftw::Precision precision;

  int import_string(const char* wisdom) const;
  int import_from(const char* filename) const;
  int import_from(FILE* file) const;
  int import_from(int (*read)(void*), void* data) const;

  char* export_string() const;
  /// It replaces only a file that is empty or that we could import.
  int export_to(const char* filename) const;
  void export_to(FILE* file) const;
  void export_to(void (*write)(char, void*), void* data) const;

  void forget() const;
};

}  // namespace aocl::abi
