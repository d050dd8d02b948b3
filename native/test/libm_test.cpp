// That all forms of a function give the same bits, whatever the position and the neighbours, and
// stay inside their arrays. Accuracy is a matter for native/accuracy.
#include <bit>
#include <cmath>
#include <random>
#include <vector>

#include "check.hpp"
#include "guarded.hpp"
#include "libm/arrays.hpp"
#include "libm/complex.hpp"
#include "libm/integers.hpp"

namespace {

using aocl::Index;
using aocl::Target;
using MathName = aocl::libm::Name;

template <class R>
bool is_same_number(R a, R b) {
  return std::isnan(a) ? std::isnan(b) : a == b && std::signbit(a) == std::signbit(b);
}

/// Runs of ordinary numbers, with special and extreme ones between them.
template <class R>
void fill_with_mixture(R* x, Index n, std::mt19937_64& random) {
  using Word = std::conditional_t<sizeof(R) == 4, std::uint32_t, std::uint64_t>;
  using Limits = std::numeric_limits<R>;
  const R special[] = {0, 1, 2, Limits::infinity(), Limits::quiet_NaN(), Limits::denorm_min()};
  const std::uint64_t rarity = 2 << random() % 8;
  for (Index i = 0; i < n; ++i) {
    x[i] = std::uniform_real_distribution<R>(0, 1.01)(random);
    if (random() % rarity == 0) x[i] = std::bit_cast<R>(static_cast<Word>(random()));
    if (random() % rarity == 0) x[i] = special[random() % std::size(special)];
    if (random() % rarity == 0) x[i] = -x[i];
  }
}

template <class Body>
void for_each_function(const Body& body) {
  aocl::test::for_each_target_and_type([&]<class R>() {
    if constexpr (std::is_floating_point_v<R>) {
      for (std::size_t index = 0; index < aocl::libm::function_count; ++index) {
        const auto name = static_cast<MathName>(index);
        body(name, aocl::libm::forms_of<R>(name, aocl::settings().target));
      }
    }
  });
}

}  // namespace

TEST(math_on_arrays_has_the_bits_of_math_on_numbers) {
  const aocl::test::Guarded room[5]{aocl::test::Guarded(4096), aocl::test::Guarded(4096),
                                    aocl::test::Guarded(4096), aocl::test::Guarded(4096),
                                    aocl::test::Guarded(4096)};
  std::mt19937_64 random(1);
  for_each_function([&]<class R>(MathName name, const aocl::libm::Forms<R>& forms) {
    for (Index n = 0; n < 80; ++n) {
      const auto place = [&](int i) { return room[i].place<R>(n, n % 5 != i); };
      R *x = place(0), *y = place(1), *first = place(2), *second = place(3), *z = place(4);
      fill_with_mixture(x, n, random);
      fill_with_mixture(y, n, random);
      fill_with_mixture(z, n, random);
      const bool is_in_place = n % 3 == 0;
      if (is_in_place) std::copy_n(x, n, first);
      aocl::libm::apply<R>(name, n, {is_in_place ? first : x, y, first, second, z});
      for (Index i = 0; i < n; ++i) {
        const aocl::libm::Pair<R> expected = forms.on_numbers(x[i], y[i], z[i]);
        CHECK(is_same_number(first[i], expected.first));
        CHECK(!forms.gives_pairs || is_same_number(second[i], expected.second));
      }
    }
  });
}

TEST(complex_math_has_the_same_bits_in_any_lane) {
  const aocl::test::Guarded room[2]{aocl::test::Guarded(4096), aocl::test::Guarded(4096)};
  std::mt19937_64 random(5);
  for_each_function([&]<class R>(MathName name, const aocl::libm::Forms<R>& /*forms*/) {
    const auto form = aocl::kernels_for<aocl::libm::ComplexForms>(aocl::settings().target)
                          .of[static_cast<int>(name)];
    for (Index n = 0; n < 40 && form != nullptr; ++n) {
      auto* z = room[0].place<aocl::Complex128>(n, n % 2 == 0);
      auto* results = room[1].place<aocl::Complex128>(n, n % 3 == 0);
      fill_with_mixture(reinterpret_cast<double*>(z), 2 * n, random);
      form(n, z, z, results);
      for (Index i = 0; i < n; ++i) {
        form(1, z + i, z + i, z + i);
        CHECK(is_same_number(z[i].real(), results[i].real()));
        CHECK(is_same_number(z[i].imag(), results[i].imag()));
      }
    }
  });
}

TEST(whole_numbers_become_integers_at_any_length) {
  const aocl::test::Guarded room[2]{aocl::test::Guarded(4096), aocl::test::Guarded(4096)};
  aocl::test::for_each_target_and_type([&]<class R>() {
    if constexpr (std::is_floating_point_v<R>) {
      const auto& kernels =
          aocl::kernels_for<aocl::libm::IntegerConversions<R>>(aocl::settings().target);
      const auto check = [&]<class T>(auto convert, Index n, T largest) {
        R* wholes = room[0].place<R>(n, true);
        T* integers = room[1].place<T>(n, true);
        for (Index i = 0; i < n; ++i) wholes[i] = i % 7 == n % 11 ? largest : i % 2;
        CHECK(convert(n, wholes, integers));
        CHECK(std::equal(wholes, wholes + n, integers));
        if (sizeof(T) < 8) return;
        wholes[n * n % 13 % n] = 0x1p63F;
        CHECK(!convert(n, wholes, integers));
      };
      for (Index n = 1; n < 140; ++n) {
        check(kernels.to_bytes, n, std::uint8_t{1});
        check(kernels.to_int32, n, INT32_MIN);
        check(kernels.to_int64, n, n % 2 == 0 ? std::int64_t{-5} : INT64_MIN);
        check(kernels.to_doubles, n, 0x1p62);
      }
    }
  });
}

// Numbers take a shortcut. With too small a margin, it would round a few in a million differently.
TEST(powers_of_floats_round_as_their_lanes_do) {
  std::mt19937_64 random(4);
  const auto between = [&](float least, float most) {
    return std::uniform_real_distribution<float>(least, most)(random);
  };
  constexpr Index n = 1'000'000;
  std::vector<float> x(n), y(n), powers(n);
  for (Index i = 0; i < n; ++i) {
    // The logarithms are at their worst for a large y, and any x with a small y spans the range.
    x[i] = std::exp2(i % 4 == 0 ? between(-127, 128) : between(-4, 4));
    y[i] = i % 4 == 0 ? between(-2, 2) : between(24, 33) * (i % 2 == 0 ? 1.0F : -1.0F);
  }
  for_each_function([&]<class R>(MathName name, const aocl::libm::Forms<R>& forms) {
    if constexpr (std::same_as<R, float>) {
      if (name != MathName::pow) return;
      aocl::libm::apply<R>(name, n, {x.data(), y.data(), powers.data(), nullptr});
      for (Index i = 0; i < n; ++i) CHECK(powers[i] == forms.on_numbers(x[i], y[i]).first);
    }
  });
}

// The narrower registers of the avx512 target are served by the kernels of avx2.
TEST(math_has_the_same_bits_on_both_targets_with_fma) {
  if (!aocl::host_cpu().supports(Target::avx512)) aocl::test::skip("this CPU has no AVX-512");
  std::mt19937_64 random(2);
  for_each_function([&]<class R>(MathName name, const aocl::libm::Forms<R>& forms) {
    if (aocl::settings().target != Target::avx512) return;
    R x[2000];
    fill_with_mixture(x, std::ssize(x), random);
    for (Index i = 1; i < std::ssize(x); ++i) {
      const auto& narrower = aocl::libm::forms_of<R>(name, Target::avx2);
      CHECK(is_same_number(forms.on_numbers(x[i], x[i - 1]).first,
                           narrower.on_numbers(x[i], x[i - 1]).first));
    }
  });
}

TEST(sincos_is_sin_and_cos) {
  std::mt19937_64 random(3);
  for_each_function([&]<class R>(MathName name, const aocl::libm::Forms<R>& forms) {
    if (name != MathName::sincos) return;
    const auto alone = [](MathName which, R angle) {
      return aocl::libm::forms_of<R>(which, aocl::settings().target).on_numbers(angle, 0).first;
    };
    for (int round = 0; round < 100; ++round) {
      R x[100];
      fill_with_mixture(x, std::ssize(x), random);
      for (const R each : x) {
        const auto [sin, cos] = forms.on_numbers(20 * each, 0);
        CHECK(is_same_number(sin, alone(MathName::sin, 20 * each)));
        CHECK(is_same_number(cos, alone(MathName::cos, 20 * each)));
      }
    }
  });
}
