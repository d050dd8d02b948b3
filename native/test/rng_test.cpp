// What of rng JavaScript cannot see, and a run of each law for the sanitizers.
#include <cmath>
#include <set>

#include "check.hpp"
#include "core/threads/cancellation.hpp"
#include "rng/covariance/covariance.hpp"
#include "rng/draw.hpp"
#include "rng/samplers/rejection.hpp"
#include "rng/selection.hpp"
#include "rng/stream.hpp"

namespace {

namespace rng = aocl::rng;
using aocl::Index;

bool is_within_ulps(double got, long double exact, int ulps) {
  return std::abs(got - exact) <= ulps * 0x1p-52L * std::abs(exact) + 0x1p-1074L;
}

rng::Stream rng_stream_of(Index id) { return rng::Stream::seeded(id, 1, std::array{1U, 2U, 3U}); }

/// The hat is above the masses, and its squeeze beneath them.
void check_hat(const auto& method, const auto& log_mass) {
  const rng::Hat& hat = method.hat();
  for (int step = -4999; step < 5000; ++step) {
    const double u = step / 1e4;
    const double k = hat.quick(static_cast<rng::Bits>((u + 0.5) * 0x1p64)).value;
    const double margin = 0.5 - std::abs(u);
    const long double share =
        std::exp(log_mass(k)) * (hat.a / (margin * margin) + hat.b) / method.area();
    CHECK(share <= 1 && (margin < 0.07 || share >= hat.squeeze));
  }
}

long double log_factorial(long double k) { return k < 0 ? HUGE_VALL : std::lgamma(k + 1); }

}  // namespace

TEST(rng_elementary_functions_are_within_a_few_ulp) {
  rng::Supply supply(1);
  for (int i = 0; i < 100'000; ++i) {
    const double u = rng::unit(supply.next());
    for (const double x : {2 * u, 9 * u, std::ldexp(u + 1, i % 2097 - 1074)}) {
      CHECK(is_within_ulps(rng::logarithm(x), std::log(x * 1.0L), 2));
      CHECK(is_within_ulps(rng::logarithm_of_one_plus(x), std::log1p(x * 1.0L), 4));
      CHECK(is_within_ulps(rng::arctangent(-x), std::atan(x * -1.0L), 3));
    }
    for (const double x : {u - 0.5, 1459 * u - 750})
      CHECK(is_within_ulps(rng::exponential(x), std::exp(x * 1.0L), 2));
  }
  CHECK(rng::exponential(HUGE_VAL) == HUGE_VAL && rng::exponential(-HUGE_VAL) == 0);
}

TEST(rng_masses_match_their_definition) {
  for (const double mean : {10.0, 15.5, 300.25, 1e6}) {
    for (int step = -40; step <= 80; ++step) {
      const double k = std::max(0.0, std::floor(mean + step * std::sqrt(mean) / 8));
      const auto mass =
          static_cast<double>(std::exp(k * std::log(mean * 1.0L) - mean - log_factorial(k)));
      const rng::Mass ours = rng::Mass().times(k, k - mean);
      CHECK(ours.reaches(mass * (1 - 1e-10), {}) && !ours.reaches(mass * (1 + 1e-10), {}));
    }
  }
}

TEST(rng_hats_cover_their_masses) {
  for (int step = 0; step < 60; ++step) {
    const double mean = 9 + std::exp(step * step / 300.0);
    check_hat(rng::LargePoisson(mean),
              [&](double k) { return k * std::log(mean * 1.0L) - mean - log_factorial(k); });
    for (const double p : {0.5, 0.2, 1e-4}) {
      const double n = std::ceil(mean / p);
      const auto log_mass = [&](double k) {
        return k * std::log(p / (1.0L - p)) - log_factorial(k) - log_factorial(n - k);
      };
      check_hat(rng::LargeBinomial({n, p, 1 - p}),
                [&](double k) { return log_mass(k) - log_mass(std::floor((n + 1) * p)); });
    }
  }
}

TEST(rng_laws_stay_within_their_arrays) {
  const std::array weights{0.5, 0.25, 0.25};
  const std::array covariance{2.0, 1.0, 0.0, 1.0, 2.0, 1.0, 0.0, 1.0, 2.0};
  const std::array<std::array<double, 5>, 8> all_numbers{{{0.5, 0.5},
                                                          {3, 0.3},
                                                          {1, 2, 3},
                                                          {5e3, 0.7},
                                                          {9e4, 3e4, 4e4},
                                                          {3, 2, 3, 3, 3},
                                                          {1e300, 1e-300},
                                                          {9e15, 0.5}}};
  for (int number = 0; rng::find_law(number) != nullptr; ++number) {
    const auto id = static_cast<rng::LawId>(number);
    const rng::Law* law = &rng::law_of(id);
    bool has_run = false;
    for (const auto& numbers : all_numbers) {
      const rng::Parameters given{numbers,
                                  {{{weights.data(), 3}, {covariance.data(), 9, false, 1, 3, 3}}}};
      try {
        if (law->table != nullptr) {
          has_run |= !make_table(*law, given, rng::Element::float32).empty();
          continue;
        }
        const auto sampler = make_sampler(*law, given, rng::Element::float64);
        const Index width = sampler->shape.width;
        const Index count = 1 + 1001 / aocl::larger(width, 1);
        std::vector<double> out(count * width, NAN);
        draw(*sampler, rng_stream_of(7).engine(), count,
             {out.data(), rng::Element::float64, width});
        CHECK(std::ranges::none_of(out, [](double x) { return std::isnan(x); }));
        has_run = true;
      } catch (const aocl::Error& error) {
        CHECK(error.position > 0);
      }
    }
    const bool needs_a_table = id == rng::LawId::generaldiscrete ||
                               id == rng::LawId::multinormalr || id == rng::LawId::multistudentstr;
    CHECK(has_run != needs_a_table);
  }
}

TEST(rng_states_are_read_no_further_than_they_go) {
  for (Index id = 1; id <= 7; ++id) {
    const rng::Stream stream = rng_stream_of(id);
    if (id != 5) stream.engine().skip(1 << 24);
    std::vector<rng::Word> state(stream.length());
    stream.save(state.data());
    std::vector<rng::Bits> before(701);
    std::vector<rng::Bits> after(701);
    stream.engine().fill(before);
    rng::Stream::load(state).engine().fill(after);
    CHECK(before == after);
  }
}

TEST(rng_factors_reproduce_their_covariances) {
  for (const auto& [m, rank] : {std::pair<Index, Index>{5, 5}, {109, 109}, {109, 51}}) {
    // A Brownian motion that stands still after so many steps.
    const auto covariance = [rank = rank](Index i, Index j) {
      return static_cast<double>(std::min({i + 1, j + 1, rank}));
    };
    std::vector<double> c(m * m);
    for (Index at = 0; at < m * m; ++at) c[at] = covariance(at / m, at % m);
    const rng::Factor factor =
        covariance_factor(m, {c.data(), m, false, 1, m, m}, rng::UpperTriangle::checked, 0);
    CHECK(factor.strips.cols == rank);
    for (Index i = 0; i < m; ++i) {
      for (Index j = 0; j <= i; ++j) {
        long double error = -covariance(factor.variables[i], factor.variables[j]);
        for (Index k = 0; k <= j && k < rank; ++k)
          error += factor.strips(i, k) * factor.strips(j, k);
        CHECK(std::abs(error) <= m * 0x1p-52L * rank);
      }
    }
  }
}

TEST(rng_samples_have_no_repeats) {
  const auto are_distinct_under = [](const std::vector<double>& places, Index limit) {
    const std::set<double> distinct(places.begin(), places.end());
    return distinct.size() == places.size() && *distinct.begin() >= 0 &&
           *distinct.rbegin() < static_cast<double>(limit);
  };
  std::vector<double> places(1000);
  for (const Index population : {Index{1000}, Index{9000}, Index{17'000}, Index{1} << 40}) {
    choose(rng_stream_of(7).engine(), population, places);
    CHECK(are_distinct_under(places, population));
  }
  choose_by_weight(rng_stream_of(7).engine(), std::vector(5000, 2e-4), places);
  CHECK(are_distinct_under(places, 5000));
}

TEST(rng_cancelled_work_stops_early) {
  const std::atomic<bool> is_cancelled{true};
  const auto untouched_by = [&](const auto& work) {
    std::vector<double> values(1 << 18, -1);
    aocl::cancellation_flag = &is_cancelled;
    bool has_thrown = false;
    try {
      work(rng_stream_of(3).engine(), std::span(values));
    } catch (const aocl::Error&) {
      has_thrown = true;
    }
    aocl::cancellation_flag = nullptr;
    return std::pair(std::ranges::count(values, -1) > 1 << 17, has_thrown);
  };
  const auto sampler = make_sampler(law_of(rng::LawId::normal), {{0, 1}}, rng::Element::float64);
  CHECK(untouched_by([&](rng::Engine& engine, std::span<double> out) {
          draw(*sampler, engine, std::ssize(out), {out.data(), rng::Element::float64});
        }).first);
  CHECK(untouched_by([](rng::Engine& engine, std::span<double> out) {
          choose(engine, 1 << 30, out);
        }).first);
  CHECK(untouched_by([](rng::Engine& /*engine*/, std::span<double> /*out*/) {
          const double one = 1;
          covariance_factor(99, {&one, 99, false, 0, 99, 0}, rng::UpperTriangle::ignored, 0);
        }).second);
}
