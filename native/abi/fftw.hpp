// What the generated entry points of fftw3.h call. One that fails says why on stderr. It then
// returns 0 or NULL, or stops the program if it has no such way to tell its caller.
#pragma once

#include <atomic>
#include <cstring>

#include "abi/fftw_handover.hpp"
#include "abi/fftw_wisdom.hpp"
#include "fftw/problem.hpp"
#include "fftw3.h"

namespace aocl::abi {

[[gnu::cold]] void report_to_fftw(const char* function, const std::exception& error) noexcept;
[[gnu::cold, noreturn]] void stop_in_fftw(const char* function,
                                          const std::exception& error) noexcept;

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
};

template <class R>
class Fftw : public AnyFftw {
 public:
  using Array = fftw::Array<R>;

  static constexpr fftw::Precision precision = fftw::precision_of<R>;
  static constexpr FftwWisdom wisdom{precision};

  /// Whether a call belongs to FFTW itself: see fftw_handover.hpp.
  static bool is_foreign() { return has_fftws_mpi(precision); }
  static bool is_foreign(const void* plan) {
    std::uint64_t first = tag;
    if (plan != nullptr) std::memcpy(&first, plan, sizeof first);
    return first != tag;
  }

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

  static inline std::atomic<int> threads{1};

 private:
  struct Handle;

  /// What our plans start with. FFTW's start with a pointer, and none has these upper bits.
  static constexpr std::uint64_t tag = 0xA0C1'FF70'0000'0000 + static_cast<int>(precision);

  static const Handle& handle(const void* plan);
  static void require_list(int count, const void* list);
  /// Strides count the elements of their own side.
  static void* plan(const Request& request, fftw::Axes dims, fftw::Axes loops);

  static inline std::atomic<double> time_limit{FFTW_NO_TIMELIMIT};
};

}  // namespace aocl::abi
