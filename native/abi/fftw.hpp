// What the generated entry points of fftw3.h call. No exception leaves those: they say why on
// stderr, and return 0 or NULL.
#pragma once

#include <atomic>

#include "fftw/problem.hpp"
#include "fftw3.h"

namespace aocl::abi {

/// Reports the exception being handled.
[[gnu::cold]] void report_to_fftw(const char* function) noexcept;

inline fftw::Kind kind_of(int sign) {
  return sign == FFTW_FORWARD ? fftw::Kind::forward : fftw::Kind::backward;
}

/// The functions that are the same in every precision.
struct AnyFftw {
  static int init_threads() { return 1; }
  static void* allocate(std::size_t count, std::size_t bytes_each);
  static void release(void* memory);
  static int alignment_of(const void* data) {
    return static_cast<int>(reinterpret_cast<std::uintptr_t>(data) % 16);
  }

  static int import_string(const char* wisdom);
  static int import_from(const char* filename);
  static int import_from(FILE* file);
  static int import_from(int (*read)(void*), void* data);

 protected:
  static char* for_free(const std::string& string);
  /// All of it, or nothing.
  static void write_file(const char* filename, const std::string& contents);
};

template <class R>
class Fftw : public AnyFftw {
 public:
  using Array = fftw::Array<R>;

  static Array at(void* data) {
    return data == nullptr ? Array{} : fftw::interleaved(static_cast<R*>(data));
  }
  static Array at(R* re, R* im) { return {re, im}; }

  /// What every planner is given.
  struct Request {
    fftw::Kind kind;
    const fftw_r2r_kind_do_not_use_me* real_kinds;
    Array in;
    Array out;
    bool split;
    unsigned flags;
  };

  /// How the advanced interface describes one side.
  struct Embedding {
    const int* lengths;
    int stride;
    int distance;
  };

  static void* many(const Request& request, int rank, const int* n, int count = 1,
                    Embedding in = {nullptr, 1, 0}, Embedding out = {nullptr, 1, 0});

  template <class Dim>
  static void* guru(const Request& request, int rank, const Dim* dims, int loop_rank,
                    const Dim* loops) {
    const auto axes = [](int count, const Dim* list) {
      require_list(count, list);
      fftw::Axes converted;
      for (int i = 0; i < count; ++i) converted.push_back({list[i].n, list[i].is, list[i].os});
      return converted;
    };
    return plan(request, axes(rank, dims), axes(loop_rank, loops));
  }

  static void execute(const void* plan);
  static void execute(const void* plan, Array in, Array out);
  static void destroy(void* plan);

  static char* plan_string(const void* plan);
  static void print(const void* plan, FILE* file);
  static double cost(const void* plan);
  static void flops(const void* plan, double* add, double* multiply, double* fused);

  static void set_time_limit(double seconds) { time_limit = seconds; }
  static void set_threads(int count) { threads = count < 1 ? 1 : count; }
  static void cleanup();

  static void forget_wisdom();
  static char* wisdom_string();
  static int export_to(const char* filename);
  static void export_to(FILE* file);
  static void export_to(void (*write)(char, void*), void* data);

  static inline std::atomic<int> threads{1};

 private:
  struct Handle;

  static const Handle& handle(const void* plan);
  static void require_list(int count, const void* list);
  /// Strides count the elements of their own side.
  static void* plan(const Request& request, fftw::Axes dims, fftw::Axes loops);

  static inline std::atomic<double> time_limit{FFTW_NO_TIMELIMIT};
};

}  // namespace aocl::abi
