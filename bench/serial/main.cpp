// `npm run bench:serial`: how the largest routines would scale on more cores than this host has.
// Each runs on one thread, and then on the machine of machine.hpp. docs/development.md explains the
// table.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <string_view>
#include <vector>

#include "core/settings/settings.hpp"
#include "generated/blis/level3_calls.hpp"
#include "generated/flame/general_calls.hpp"
#include "generated/flame/hermitian_calls.hpp"
#include "generated/flame/orthogonal_calls.hpp"
#include "generated/flame/positive_definite_calls.hpp"
#include "generated/flame/singular_values_calls.hpp"
#include "machine.hpp"
#include "pool.hpp"

using namespace aocl;
using namespace aocl::call;

namespace {

constexpr auto by_columns = static_cast<Index>(Layout::column_major);
constexpr auto lower = static_cast<Index>(Uplo::lower);

/// The arguments of a routine. All of their pages have been touched.
struct Arrays {
  Arrays(Index order, int matrices) : n(order), numbers(matrices * n * n + n), pivots(n) {
    std::mt19937_64 random;
    std::generate_n(numbers.begin(), smaller(matrices, 2) * n * n,
                    [&] { return static_cast<double>(random() >> 11) * 0x1p-53 - 0.5; });
  }

  Array<double> matrix(int which) { return {numbers.data() + which * n * n}; }
  Array<double> vector() { return {numbers.data() + numbers.size() - n}; }

  std::size_t digest() const {
    return std::hash<std::string_view>{}(
        {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(double)});
  }

  Index n;
  std::vector<double> numbers;
  std::vector<int> pivots;
};

Index gemm(Arrays& x) {
  constexpr auto plain = static_cast<Index>(Transpose::no_transpose);
  checked_gemm<double>(by_columns, plain, plain, x.n, x.n, x.n, 1, {x.matrix(0).data}, x.n,
                       {x.matrix(1).data}, x.n, 0, x.matrix(2), x.n);
  return 0;
}

Index getrf(Arrays& x) {
  return checked_getrf<double>(by_columns, x.n, x.n, x.matrix(0), x.n, {x.pivots.data()});
}

Index potrf(Arrays& x) { return checked_potrf<double>(by_columns, lower, x.n, x.matrix(0), x.n); }

Index geqrf(Arrays& x) {
  return checked_geqrf<double>(by_columns, x.n, x.n, x.matrix(0), x.n, x.vector());
}

template <VectorJob Job>
Index syevd(Arrays& x) {
  return checked_syevd<double>(by_columns, static_cast<Index>(Job), lower, x.n, x.matrix(0), x.n,
                               x.vector());
}

template <SingularJob Job>
Index gesdd(Arrays& x) {
  constexpr int apart = Job == SingularJob::none ? 0 : 1;
  return checked_gesdd<double>(by_columns, static_cast<Index>(Job), x.n, x.n, x.matrix(0), x.n,
                               x.vector(), x.matrix(apart), x.n, x.matrix(2 * apart), x.n);
}

struct Routine {
  const char* name;
  /// Returns LAPACK's `info`.
  Index (*call)(Arrays&);
  int matrices = 1;
  bool needs_definite = false;
};

constexpr Routine routines[]{
    {"gemm", gemm, 3},
    {"getrf", getrf},
    {"potrf", potrf, 1, true},
    {"geqrf", geqrf},
    {"syevd-values", syevd<VectorJob::none>},
    {"syevd", syevd<VectorJob::vectors>},
    {"gesdd-values", gesdd<SingularJob::none>},
    {"gesdd", gesdd<SingularJob::some>, 3},
};

[[noreturn]] void fail(const char* subject, const char* problem) {
  std::fprintf(stderr, "%s %s\n", subject, problem);
  std::exit(1);
}

struct Run {
  machine::Account account;
  std::size_t digest;
};

Run run(const Routine& routine, Index order, int threads) {
  configure([&](Choices& chosen) { chosen.threads = threads; });
  Arrays arrays(order, routine.matrices);
  for (Index i = 0; i < order && routine.needs_definite; ++i)
    arrays.numbers[i + i * order] = static_cast<double>(order);
  const machine::Account account = machine::measure([&] {
    if (routine.call(arrays) != 0) fail(routine.name, "failed.");
  });
  return {account, arrays.digest()};
}

void report(const Routine& routine, Index order, int cores) {
  // Each thread gets its scratch memory in its first call.
  run(routine, order, cores);
  const Run many = run(routine, order, cores);
  const Run one = run(routine, order, 1);
  if (one.digest != many.digest) fail(routine.name, "gave other bits on many threads than on one.");
  const auto seconds = [](machine::Time time) {
    return std::chrono::duration<double>(time).count();
  };
  const double alone = seconds(one.account.elapsed);
  const double speed_up = alone / seconds(many.account.elapsed);
  // The serial share that would give this speed-up by Amdahl's law: Karp and Flatt's metric.
  const double effective = (cores / speed_up - 1) / (cores - 1);
  std::printf("| `%s` | %.3f | %.3f | %.2f%% | %.2f%% | %lld | %.1f |\n", routine.name, alone,
              seconds(many.account.work), 100 * seconds(many.account.serial) / alone,
              100 * effective, static_cast<long long>(many.account.barriers), speed_up);
  std::fflush(stdout);
}

int number_after(char** flag, int least, int most) {
  char* end = nullptr;
  const long number = flag[1] == nullptr ? 0 : std::strtol(flag[1], &end, 10);
  if (number < least || number > most || *end != 0)
    fail(*flag, text("needs a whole number from ", least, " to ", most, ".").c_str());
  return static_cast<int>(number);
}

const Routine& routine_named(const char* name) {
  std::string names;
  for (const Routine& routine : routines) {
    if (routine.name == std::string_view(name)) return routine;
    names += text(", ", routine.name);
  }
  fail(name, text("is none of --order <n>, --cores <n>", names, ".").c_str());
}

}  // namespace

int main(int /*count*/, char** arguments) {
  int order = 8000;
  int cores = 64;
  std::vector<Routine> chosen;
  for (char** word = arguments + 1; *word != nullptr; ++word) {
    if (std::string_view(*word) == "--order") {
      order = number_after(word++, 1, 40'000);
    } else if (std::string_view(*word) == "--cores") {
      cores = number_after(word++, 2, max_threads);
    } else {
      chosen.push_back(routine_named(*word));
    }
  }
  if (chosen.empty()) chosen.assign(std::begin(routines), std::end(routines));

  start_simulated_pool(cores);
  std::printf("Order %d in float64, projected for %d cores.\n\n", order, cores);
  std::puts(
      "| routine | one thread, s | work, s | serial | effective serial | barriers | speed-up |");
  std::puts("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
  for (const Routine& routine : chosen) report(routine, order, cores);
}
