// libm_accuracy <function> <float|double> <samples|all> <share> <seed>
// libm_accuracy complex <samples> <seed>
//
// The first prints the worst error of one function on each target as JSON, and with no arguments
// the names of the functions. scripts/accuracy.ts is its front end.
#include <algorithm>
#include <bit>
#include <cstdio>
#include <mutex>
#include <string>

#include "accuracy/complex.hpp"
#include "accuracy/judge.hpp"
#include "accuracy/samples.hpp"
#include "core/settings/settings.hpp"
#include "core/threads/thread_pool.hpp"

namespace aocl::accuracy {
namespace {

constexpr Index block_length = 4096;

struct Request {
  /// 0 for every float.
  Index samples;
  Index share;
  std::uint64_t seed;
};

template <class R>
Verdict measure(const Subject& subject, Request request) {
  const bool is_exhaustive = request.samples == 0;
  const Index blocks = ceil_div(is_exhaustive ? Index{1} << 32 : request.samples, block_length);
  Verdict verdict;
  std::mutex lock;
  parallel_for(blocks, {settings().threads}, [&](Index block) {
    std::array<R, block_length> x;
    std::array<R, block_length> y{};
    if (is_exhaustive) {
      // An odd factor scatters the blocks, so that a large error turns up early and screens well.
      auto bits = static_cast<std::uint32_t>(block * 648'055 * block_length);
      for (R& each : x) each = std::bit_cast<float>(bits++);
    } else {
      draw_samples<R>(subject, request.seed << 32 | block, x, y);
    }
    std::unique_lock held(lock);
    Verdict mine = verdict;
    held.unlock();
    judge<R>(subject, x, y, request.share, mine);
    held.lock();
    verdict.merge(mine);
  });
  return verdict;
}

/// Numbers are strings, since JSON has no infinity.
void print(const Subject& subject, const Verdict& verdict) {
  std::printf(R"({"bound": %.9g, "screenError": "%g", "worst": {)", subject.bound,
              verdict.screen_error);
  for (std::size_t index = 0; index < target_names.size(); ++index) {
    if (!host_cpu().supports(static_cast<Target>(index))) continue;
    const auto [error, x, y] = verdict.on_target[index];
    std::printf(R"(%s"%s": ["%.9g", "%.17g", "%.17g"])", index == 0 ? "" : ", ",
                target_names[index].data(), error, x, y);
  }
  std::puts("}}");
}

int run(const std::vector<std::string>& words) {
  if (words.empty()) {
    for (const Subject& subject : subjects())
      std::printf("%s %d\n", subject.label(), subject.partner == Partner::none ? 1 : 2);
    return 0;
  }
  if (words.size() == 3 && words[0] == "complex") {
    measure_complex(std::atoll(words[1].c_str()), std::strtoull(words[2].c_str(), nullptr, 10));
    return 0;
  }
  const auto subject = std::ranges::find(subjects(), words[0], &Subject::label);
  if (words.size() != 5 || subject == subjects().end()) return 2;
  const Request request{std::atoll(words[2].c_str()), larger(1, std::atoll(words[3].c_str())),
                        std::strtoull(words[4].c_str(), nullptr, 10)};
  print(*subject, words[1] == "float" ? measure<float>(*subject, request)
                                      : measure<double>(*subject, request));
  return 0;
}

}  // namespace
}  // namespace aocl::accuracy

int main(int count, char** words) { return aocl::accuracy::run({words + 1, words + count}); }
