// main <ours> <reference BLAS> <reference LAPACK> <calls> <seed> < table
// Calls each routine of the table in our library and in the reference on the same arguments, and
// prints a line for each kind of difference.
#include <dlfcn.h>
#include <strings.h>

#include <iostream>

#include "comparison.hpp"

using namespace differential;

/// Both libraries bind to this. A report under another name comes from within the reference.
extern "C" void xerbla_(const char* routine, const int* position, std::size_t length) {
  const std::size_t letters = std::strlen(guarded::running);
  const bool is_own = length >= letters && strncasecmp(routine, guarded::running, letters) == 0;
  guarded::culprit = is_own ? *position - 1 : -1;
  _longjmp(guarded::way_out, Outcome::refused);
}

int main(int argc, char** argv) {
  if (argc != 6) return 2;
  // Each keeps its symbols to itself, so the reference LAPACK runs on the reference BLAS.
  std::array<void*, 3> libraries{};
  for (int i = 0; i < 3; ++i) {
    libraries[i] = dlopen(argv[i + 1], RTLD_NOW | RTLD_LOCAL);
    if (libraries[i] == nullptr) return std::fprintf(stderr, "%s\n", dlerror()), 2;
  }
  const int calls = std::stoi(argv[4]);
  guarded::set_up();
  std::setvbuf(stdout, nullptr, _IOLBF, 0);

  int compared = 0;
  for (Routine routine; std::cin >> routine; ++compared) {
    const std::string symbol = routine.name + "_";
    void* ours = dlsym(libraries[0], symbol.c_str());
    void* reference = dlsym(libraries[2], symbol.c_str());
    if (ours == nullptr || reference == nullptr)
      return std::fprintf(stderr, "%s is missing\n", symbol.c_str()), 2;
    Random random{std::stoull(argv[5])};
    for (const char letter : routine.name) random.state = random.next() + letter;
    Comparison comparison(routine, ours, reference);
    int done = 0;
    for (int i = 0; i < calls; ++i) done += comparison.try_call(random) ? 1 : 0;
    if (4 * done < calls) std::printf("%s had only %d right calls\n", routine.name.c_str(), done);
  }
  std::printf("%d routines\n", compared);
  return 0;
}
