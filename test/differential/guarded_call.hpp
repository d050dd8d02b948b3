// Calls a Fortran routine with each argument right before a page that cannot be read.
#pragma once

#include <sys/mman.h>

#include <array>
#include <csetjmp>
#include <csignal>
#include <utility>

#include "arguments.hpp"

namespace differential {

/// Room for the arguments of any routine, and for the lengths of its strings.
inline constexpr int most_arguments = 48;

struct Outcome {
  enum End : std::uint8_t { returned, faulted, refused } end = returned;
  /// The argument that it ran past, or that it refused. -1 if that was none of its own.
  int place = -1;
  Number value;
  std::vector<Values> values;
};

namespace guarded {

inline constexpr std::size_t half_slot = 1 << 20;
/// So many bytes before each argument must stay as they are.
inline constexpr int margin = 256;

inline char* slots = nullptr;
inline std::jmp_buf way_out;
inline const char* running = "";
inline int culprit = -1;

inline void on_fault(int /*signal*/, siginfo_t* fault, void* /*context*/) {
  const std::size_t slot = (static_cast<char*>(fault->si_addr) - slots) / (2 * half_slot);
  culprit = slot < most_arguments ? static_cast<int>(slot) : -1;
  _longjmp(way_out, Outcome::faulted);
}

inline void set_up() {
  slots = static_cast<char*>(
      mmap(nullptr, 2 * half_slot * most_arguments, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
  for (int i = 0; i < most_arguments; ++i)
    mprotect(slots + 2 * half_slot * i, half_slot, PROT_READ | PROT_WRITE);
  struct sigaction action {};
  action.sa_sigaction = on_fault;
  action.sa_flags = SA_SIGINFO | SA_NODEFER;
  sigaction(SIGSEGV, &action, nullptr);
}

using Addresses = std::array<void*, most_arguments>;

template <std::size_t>
using Address = void*;

/// A routine ignores the arguments past its own.
template <class Value, std::size_t... i>
Value invoke(void* symbol, const Addresses& addresses, std::index_sequence<i...> /*places*/) {
  return reinterpret_cast<Value (*)(Address<i>...)>(symbol)(addresses[i]...);
}

inline Number value_of(char type, void* symbol, const Addresses& addresses) {
  const std::make_index_sequence<most_arguments> all;
  switch (type) {
    case 'i': return invoke<int>(symbol, addresses, all);
    case 's': return invoke<float>(symbol, addresses, all);
    case 'd': return invoke<double>(symbol, addresses, all);
    case 'c': return invoke<std::complex<float>>(symbol, addresses, all);
    case 'z': return invoke<Number>(symbol, addresses, all);
    default: return invoke<void>(symbol, addresses, all), 0;
  }
}

[[gnu::noinline]] inline Outcome::End attempt(char type, void* symbol, const Addresses& addresses,
                                              Number& value) {
  switch (_setjmp(way_out)) {
    case Outcome::faulted: return Outcome::faulted;
    case Outcome::refused: return Outcome::refused;
    default: value = value_of(type, symbol, addresses); return Outcome::returned;
  }
}

/// What `gees` and `gges` ask of an eigenvalue. Its answer does not depend on the type.
inline int select_all() { return 1; }

}  // namespace guarded

inline int room_of(const Values& values) {
  return values.parameter->role == "work" ? work_room : values.size();
}

/// The argument at `place`, if any, has only so many elements.
struct Cut {
  int place = -1;
  int elements = 0;
};

inline Outcome call(void* symbol, const Arguments& arguments, Cut cut = {}) {
  using namespace guarded;
  Addresses addresses;
  addresses.fill(reinterpret_cast<void*>(1));  // The length of each string.
  const int count = static_cast<int>(arguments.values.size());
  for (int i = 0; i < count; ++i) {
    const Values& values = arguments.values[i];
    const std::size_t elements = i == cut.place ? cut.elements : room_of(values);
    const std::size_t bytes = elements * values.parameter->bytes();
    char* start = slots + (2 * i + 1) * half_slot - bytes;
    std::memset(start - margin, 1, margin);
    std::memcpy(start, values.bytes.data(), std::min(bytes, values.bytes.size()));
    addresses[i] =
        values.parameter->role == "callback" ? reinterpret_cast<char*>(select_all) : start;
  }

  Outcome outcome;
  running = arguments.routine.name.c_str();
  outcome.end = attempt(arguments.routine.returns, symbol, addresses, outcome.value);
  if (outcome.end != Outcome::returned) outcome.place = culprit;
  if (outcome.end != Outcome::returned || cut.place >= 0) return outcome;

  outcome.values = arguments.values;
  for (int i = 0; i < count; ++i) {
    if (arguments.values[i].parameter->role == "callback") continue;
    const char* start = static_cast<char*>(addresses[i]);
    if (std::count(start - margin, start, 1) < margin) return {Outcome::faulted, i, {}, {}};
    std::copy_n(start, outcome.values[i].bytes.size(), outcome.values[i].bytes.data());
  }
  return outcome;
}

/// The least number from `low` to `high` that passes, given that all greater ones do.
template <class Passes>
int least_that(int low, int high, const Passes& passes) {
  for (int next = low; low < high; next = std::min(low + (high - low) / 2, 4 * low + 3))
    passes(next) ? high = next : low = next + 1;
  return low;
}

/// How many elements of an argument a call needs, if that is more than `at_least`.
inline int reach_of(void* symbol, const Arguments& arguments, int place, int at_least = 0) {
  return least_that(at_least, room_of(arguments.values[place]), [&](int elements) {
    return call(symbol, arguments, {place, elements}).end != Outcome::faulted;
  });
}

}  // namespace differential
