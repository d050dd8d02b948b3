#include "accuracy/judge.hpp"

#include <bit>
#include <cmath>
#include <limits>

#include "core/cpu/cpu.hpp"

namespace aocl::accuracy {
namespace {

constexpr double wrong = std::numeric_limits<double>::infinity();

/// The screen's type for R.
template <class R>
using Wider = std::conditional_t<sizeof(R) == 4, double, long double>;

/// The last place of a true result whose `frexp` has this exponent, as a power of two.
template <class R>
int last_place(long exponent) {
  using Limits = std::numeric_limits<R>;
  return static_cast<int>(larger(exponent, Limits::min_exponent)) - Limits::digits;
}

/// The error, unless it is a matter of finite numbers with one sign.
template <class R, class W>
bool is_special(R got, W truth, double& error) {
  if (std::isnan(got) || std::isnan(truth)) {
    error = std::isnan(got) && std::isnan(truth) ? 0 : wrong;
  } else if (std::signbit(got) != std::signbit(truth)) {
    error = wrong;
  } else if (std::isinf(got) || std::isinf(static_cast<R>(truth))) {
    error = got == static_cast<R>(truth) ? 0 : wrong;
  } else {
    return false;
  }
  return true;
}

template <class R>
double screened_error(R got, Wider<R> truth) {
  double error = 0;
  if (is_special(got, truth, error)) return error;
  // A power of two may have been rounded up to, from where the last place is half as large.
  const Wider<R> below = truth * (1 - std::numeric_limits<Wider<R>>::epsilon());
  if constexpr (sizeof(R) == 4) {
    const auto binade = std::bit_cast<double>(std::bit_cast<std::uint64_t>(below) & 0x7FFULL << 52);
    return std::abs(got - truth) * 0x1p23 / std::max(binade, 0x1p-126);
  } else {
    const int place = last_place<R>(truth == 0 ? -2000 : std::ilogb(below) + 1);
    return static_cast<double>(std::ldexp(std::abs(got - truth), -place));
  }
}

/// The true result for one input, to 96 bits.
class Truth {
 public:
  Truth() { mpfr_inits2(96, x_, y_, result_, difference_, nullptr); }
  ~Truth() { mpfr_clears(x_, y_, result_, difference_, nullptr); }
  Truth(const Truth&) = delete;
  Truth& operator=(const Truth&) = delete;

  void compute(const Subject& subject, double x, double y) {
    mpfr_set_d(x_, x, MPFR_RNDN);
    mpfr_set_d(y_, y, MPFR_RNDN);
    subject.exact(result_, x_, y_);
  }

  template <class R>
  double error_of(R got) {
    double error = 0;
    if (is_special(got, mpfr_get_ld(result_, MPFR_RNDN), error)) return error;
    const int place = last_place<R>(mpfr_zero_p(result_) ? -2000 : mpfr_get_exp(result_));
    mpfr_sub_d(difference_, result_, got, MPFR_RNDN);
    mpfr_mul_2si(difference_, difference_, -place, MPFR_RNDN);
    return std::abs(mpfr_get_d(difference_, MPFR_RNDN));
  }

 private:
  mpfr_t x_, y_, result_, difference_;
};

template <class R>
bool same_bits(R a, R b) {
  return std::isnan(a) ? std::isnan(b) : a == b && std::signbit(a) == std::signbit(b);
}

}  // namespace

void Verdict::merge(const Verdict& other) {
  for (std::size_t target = 0; target < on_target.size(); ++target) {
    if (other.on_target[target].error > on_target[target].error)
      on_target[target] = other.on_target[target];
  }
  screen_error = std::max(screen_error, other.screen_error);
}

template <class R>
void judge(const Subject& subject, std::span<const R> x, std::span<const R> y, Index share,
           Verdict& verdict) {
  const Index n = std::ssize(x);
  // The screen's own error, with room to spare. Correct rounding is taken for granted up to 0.4.
  constexpr double margin = sizeof(R) == 4 ? 1e-6 : 0.01;
  std::vector<const libm::Forms<R>*> forms;
  std::vector<std::vector<R>> results;
  const auto widest = static_cast<std::size_t>(host_cpu().widest_target());
  for (std::size_t index = 0; index <= widest; ++index) {
    const auto target = static_cast<Target>(index);
    // The place of another architecture's target is kept, and not reported.
    forms.push_back(
        &libm::forms_of<R>(subject.name, host_cpu().supports(target) ? target : baseline_target));
    forms.back()->on_arrays(n, {x.data(), y.data(), results.emplace_back(n).data(), nullptr});
  }

  Truth truth;
  for (Index i = 0; i < n; ++i) {
    Wider<R> screen;
    if constexpr (sizeof(R) == 4) {
      screen = subject.for_floats(x[i], y[i]);
    } else {
      screen = subject.for_doubles(x[i], y[i]);
    }
    std::array<double, target_names.size()> errors{};
    bool is_due = i % share == 0;
    for (std::size_t t = 0; t < forms.size(); ++t) {
      const bool repeats = t > 0 && same_bits(results[t][i], results[t - 1][i]);
      errors[t] = repeats ? errors[t - 1] : screened_error(results[t][i], screen);
      const double worst = verdict.on_target[t].error;
      is_due = is_due || (errors[t] > 0.4 && errors[t] > worst - margin && worst != wrong);
    }
    if (!is_due) continue;

    truth.compute(subject, x[i], y[i]);
    for (std::size_t t = 0; t < forms.size(); ++t) {
      double error = truth.error_of(results[t][i]);
      if (error > errors[t])
        verdict.screen_error = std::max(verdict.screen_error, error - errors[t]);
      if (!same_bits(results[t][i], forms[t]->on_numbers(x[i], y[i]).first)) error = wrong;
      if (error > verdict.on_target[t].error) verdict.on_target[t] = {error, x[i], y[i]};
    }
  }
}

AOCL_INSTANTIATE_FOR_REALS(judge);

}  // namespace aocl::accuracy
