// Compares each function of amdlibm.h with the C library's, on special values and random ones.
// Exact functions must have the same bits, in every rounding mode. The others must agree on what is
// special and be close otherwise. errno and the serious flags must agree too. It prints the first
// few differences.
#include <amdlibm.h>
#include <amdlibm_vec.h>

#include <cerrno>
#include <cfenv>
#include <cmath>
#include <cstdio>
#include <cstring>
#include <limits>
#include <random>
#include <vector>

namespace {

long comparisons = 0;
int differences = 0;

template <class R>
std::vector<R> inputs() {
  using Limits = std::numeric_limits<R>;
  const R whole = 1 / Limits::epsilon();
  std::vector<R> all{0,
                     Limits::infinity(),
                     Limits::quiet_NaN(),
                     Limits::denorm_min(),
                     3 * Limits::denorm_min(),
                     Limits::min(),
                     Limits::max(),
                     Limits::max() / 3};
  for (const R x :
       {0.5, 1., 1.5, 2., 2.5, 3., 7., 88.8, 104., 710., 746., 1e-20, 1e20, 0x1p31, 0x1p63})
    all.insert(all.end(), {x, std::nextafter(x, R{0}), std::nextafter(x, 2 * x)});
  all.insert(all.end(), {whole - R{0.5}, whole, whole + 1, 2 * whole + 2});
  std::mt19937_64 random(1);
  for (int i = 0; i < 40; ++i) {
    const auto bits = random();
    R x;
    std::memcpy(&x, &bits, sizeof x);
    all.insert(all.end(), {std::isnan(x) ? 1 : x, static_cast<R>(bits % 100000) / 1024});
  }
  for (std::size_t i = all.size(); i-- > 0;) all.push_back(-all[i]);
  return all;
}

template <class T>
bool agree(T ours, T theirs, int ulps) {
  if constexpr (std::is_floating_point_v<T>) {
    using Limits = std::numeric_limits<T>;
    if (std::isnan(theirs) || std::isnan(ours)) return std::isnan(theirs) && std::isnan(ours);
    if (std::signbit(ours) != std::signbit(theirs)) return false;
    if (ulps > 0 && std::isfinite(theirs) && theirs != 0)
      return std::abs(ours - theirs) <=
             ulps * std::max(Limits::epsilon() * std::abs(theirs), Limits::denorm_min());
  }
  return ours == theirs;
}

/// C99 leaves errno open on underflow, and for a few functions on any error.
template <class T>
bool errors_agree(const char* name, int ours, int theirs, T result) {
  const bool is_tiny =
      std::is_floating_point_v<T> && !std::isnormal(result) && std::isfinite(result);
  const bool is_optional =
      std::strstr(" logb lrint llrint lround llround remquo fma ", name) != nullptr;
  return ours == theirs || (theirs == 0 && is_optional) ||
         (is_tiny && ours + theirs == ERANGE && result != 0);
}

template <class Ours, class Theirs, class R, class... More>
void compare(const char* name, int ulps, Ours ours, Theirs theirs, R x, More... y) {
  constexpr int serious = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;
  errno = 0;
  std::feclearexcept(serious);
  const auto expected = theirs(x, y...);
  const int expected_flags = std::fetestexcept(serious);
  std::feclearexcept(serious);
  const int expected_error = errno;
  errno = 0;
  const auto got = ours(x, y...);
  const int error = errno;
  ++comparisons;
  if (const int flags = std::fetestexcept(serious); flags != expected_flags && ++differences <= 30)
    std::printf("%s%zu(%a, %La) raises %d, not %d\n", name, sizeof x, x, (0.0L + ... + y), flags,
                expected_flags);
  if (agree(got, expected, ulps) && errors_agree(name, error, expected_error, got)) return;
  if (++differences > 30) return;
  std::printf("%s%zu(%a, %La) in mode %d: %a with errno %d, not %a with %d\n", name, sizeof x, x,
              (0.0L + ... + y), std::fegetround(), double(got), error, double(expected),
              expected_error);
}

template <class R, class Result>
void check(const char* name, int ulps, Result (*ours)(R), Result (*theirs)(R)) {
  for (const R x : inputs<R>()) compare(name, ulps, ours, theirs, x);
}

template <class R, class Second>
void check(const char* name, int ulps, R (*ours)(R, Second), R (*theirs)(R, Second)) {
  std::vector<Second> seconds;
  if constexpr (std::is_integral_v<Second>) {
    seconds = {std::numeric_limits<Second>::min(), std::numeric_limits<Second>::max()};
    for (int n = -2200; n <= 2200; n += std::abs(n) < 300 ? 1 : 7) seconds.push_back(n);
  } else {
    for (const R y : inputs<R>()) seconds.push_back(y);
    seconds.push_back(1 + std::numeric_limits<Second>::epsilon());
  }
  for (const R x : inputs<R>()) {
    for (const Second y : seconds) compare(name, ulps, ours, theirs, x, y);
  }
}

template <class R, class Part>
void check(const char* name, int ulps, R (*ours)(R, Part*), R (*theirs)(R, Part*)) {
  const auto first = [](auto f) {
    return [f](R x) {
      Part part{};
      return f(x, &part);
    };
  };
  const auto second = [](auto f) {
    return [f](R x) {
      Part part{};
      f(x, &part);
      return part;
    };
  };
  for (const R x : inputs<R>()) {
    compare(name, ulps, first(ours), first(theirs), x);
    compare(name, ulps, second(ours), second(theirs), x);
  }
}

/// The addends include those that nearly cancel the product, or lie just below its last place.
template <class R>
void check(const char* name, int ulps, R (*ours)(R, R, R), R (*theirs)(R, R, R)) {
  const std::vector<R> all = inputs<R>();
  static std::minstd_rand random(1);
  for (const R x : all) {
    for (const R y : all) {
      const R below = x * y * std::numeric_limits<R>::epsilon() / 2;
      const R addends[] = {all[random() % all.size()], -x * y, below};
      const R z = addends[random() % 3];
      // C99 leaves the flag open for 0 times infinity plus NaN.
      if (!std::isnan(z)) compare(name, ulps, ours, theirs, x, y, z);
    }
  }
}

/// C99 promises three bits of the quotient, and none beside a NaN.
template <class R, R (*f)(R, R, int*)>
R quotient_of(R x, R y) {
  int quotient = 0;
  return std::isnan(f(x, y, &quotient)) ? 0 : quotient % 8;
}

template <class R, R (*f)(R, R, int*)>
R remainder_of(R x, R y) {
  int quotient = 0;
  return f(x, y, &quotient);
}

template <class R, R (*f)(R)>
int sign_of_gamma(R x) {
  signgam = 0;
  f(x);
  return signgam;
}

/// In any other rounding mode, the result must be the same, and the mode must stay.
template <class R, class... More>
void check_modes(const char* name, R (*ours)(R, More...)) {
  for (const R x : inputs<R>()) {
    const R expected = ours(x, More{0.75}...);
    for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
      std::fesetround(mode);
      const bool is_right = agree(ours(x, More{0.75}...), expected, 0) && std::fegetround() == mode;
      std::fesetround(FE_TONEAREST);
      if (!is_right && ++differences <= 30) std::printf("%s(%a) in mode %d\n", name, x, mode);
    }
  }
}

double sin_of_array(double x) {
  amd_vrda_sin(1, &x, &x);
  return x;
}

// C99 leaves the choice between 0 and -0 open.
template <class R, R (*f)(R, R)>
R unsigned_zero(R x, R y) {
  return f(x, y) == 0 ? 0 : f(x, y);
}

// For some tiny y, glibc's remainder in double gives a zero that has not the sign of x.
template <class R>
R wide_remainder(R x, R y) {
  return static_cast<R>(remainderl(x, y));
}

}  // namespace

#define CHECK(name, ulps)                                        \
  check(#name, ulps, amd_##name, (decltype(&amd_##name))::name); \
  check(#name, ulps, amd_##name##f, (decltype(&amd_##name##f))::name##f)
// Some of the C library's own are several ULP off.
#define CLOSE(name)               \
  CHECK(name, 8);                 \
  check_modes(#name, amd_##name); \
  check_modes(#name, amd_##name##f)
#define EXACT(name) CHECK(name, 0)

int main() {
  // clang-format off
  CLOSE(sin); CLOSE(cos); CLOSE(tan); CLOSE(asin); CLOSE(acos); CLOSE(atan); CLOSE(atan2);
  CLOSE(sinh); CLOSE(cosh); CLOSE(tanh); CLOSE(asinh); CLOSE(acosh); CLOSE(atanh);
  CLOSE(exp); CLOSE(exp2); CLOSE(exp10); CLOSE(expm1); CLOSE(log); CLOSE(log2); CLOSE(log10);
  CLOSE(log1p); CLOSE(pow); CLOSE(cbrt); CLOSE(hypot); CLOSE(erf); CLOSE(erfc);
  CLOSE(tgamma); CLOSE(lgamma);
  check("fastpow", 8, amd_fastpow, (decltype(&amd_pow))::pow);
  check("fastpow", 8, amd_fastpowf, (decltype(&amd_powf))::powf);
  EXACT(ldexp); EXACT(scalbn); EXACT(scalbln); EXACT(fdim);
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST}) {
    std::fesetround(mode);
    EXACT(sqrt); EXACT(logb); EXACT(ilogb); EXACT(modf); EXACT(frexp); EXACT(fabs); EXACT(copysign);
    EXACT(finite); EXACT(nextafter); EXACT(nexttoward); EXACT(ceil); EXACT(floor); EXACT(trunc);
    EXACT(rint); EXACT(nearbyint); EXACT(round); EXACT(lrint); EXACT(llrint); EXACT(lround);
    EXACT(llround); EXACT(fmod); EXACT(fma);
  }
  // clang-format on
  check("remainder", 0, amd_remainder, wide_remainder<double>);
  check("remainder", 0, amd_remainderf, wide_remainder<float>);
  check("remquo", 0, remainder_of<double, amd_remquo>, wide_remainder<double>);
  check("remquo", 0, remainder_of<float, amd_remquof>, wide_remainder<float>);
  check("remquo", 0, quotient_of<double, amd_remquo>, quotient_of<double, ::remquo>);
  check("remquo", 0, quotient_of<float, amd_remquof>, quotient_of<float, ::remquof>);
  check("signgam", 0, sign_of_gamma<double, amd_lgamma>, sign_of_gamma<double, ::lgamma>);
  check("signgam", 0, sign_of_gamma<float, amd_lgammaf>, sign_of_gamma<float, ::lgammaf>);
  check_modes("remainder", amd_remainder);
  check_modes("sin on arrays", sin_of_array);
  check("fmax", 0, unsigned_zero<double, amd_fmax>, unsigned_zero<double, ::fmax>);
  check("fmin", 0, unsigned_zero<double, amd_fmin>, unsigned_zero<double, ::fmin>);
  check("fmax", 0, unsigned_zero<float, amd_fmaxf>, unsigned_zero<float, ::fmaxf>);
  check("fmin", 0, unsigned_zero<float, amd_fminf>, unsigned_zero<float, ::fminf>);
  for (const char* tag : {"", "5", "0x7f", "no", "-1", "12 "}) {
    const double doubles[] = {amd_nan(tag), nan(tag)};
    const float floats[] = {amd_nanf(tag), nanf(tag)};
    if (std::memcmp(doubles, doubles + 1, 8) != 0 || std::memcmp(floats, floats + 1, 4) != 0)
      std::printf("nan(\"%s\")\n", tag);
  }
  std::printf("%d differences in %s comparisons\n", differences,
              comparisons > 1'000'000 ? "over a million" : "too few");
}
