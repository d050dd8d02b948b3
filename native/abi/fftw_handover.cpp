#include "abi/fftw_handover.hpp"

#include <dlfcn.h>

#include "core/error.hpp"

namespace aocl::abi {
namespace {

constexpr std::array<std::string_view, 4> precision_letters{"f", "", "l", "q"};

/// Looks in a library of FFTW's that is loaded, in any scope, and keeps it loaded. Our own
/// libraries of those names have no `the_planner`.
void* loaded_symbol(fftw::Precision precision, const char* part, const char* name) {
  const std::string_view letter = precision_letters[static_cast<int>(precision)];
  void* library = dlopen(text("libfftw3", letter, part, ".so.3").c_str(), RTLD_LAZY | RTLD_NOLOAD);
  const std::string planner = text("fftw", letter, "_the_planner");
  void* found = library == nullptr ? nullptr : dlsym(library, planner.c_str());
  if (found != nullptr && name != nullptr) found = dlsym(library, name);
  dlerror();  // The program's next call of it must not find our misses.
  return found;
}

}  // namespace

bool has_fftws_mpi(fftw::Precision precision) {
  enum class Answer : std::uint8_t { unknown, no, yes };
  static constinit std::array<std::atomic<Answer>, 4> answers{};
  std::atomic<Answer>& answer = answers[static_cast<int>(precision)];
  if (Answer before = answer; before == Answer::unknown) {
    const bool is_loaded = loaded_symbol(precision, "_mpi", nullptr) != nullptr;
    answer.compare_exchange_strong(before, is_loaded ? Answer::yes : Answer::no);
  }
  return answer == Answer::yes;
}

void* symbol_of_fftw(fftw::Precision precision, const char* name) {
  for (const char* part : {"", "_threads", "_omp"}) {
    if (void* found = loaded_symbol(precision, part, name)) return found;
  }
  return nullptr;
}

}  // namespace aocl::abi
