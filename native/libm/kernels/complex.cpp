// The functions of complex numbers, on arrays.
#include "libm/complex.hpp"

#include "libm/kernels/complex_power.hpp"

namespace aocl::AOCL_TARGET::math {
namespace {

/// Picks the even (0) or odd (1) lane of each pair, from two registers in turn. Done twice, it
/// restores them.
template <int Part>
AOCL_INLINE Doubles parts_in_turn(Doubles a, Doubles b) {
  return shuffle<Interleaving<2, lanes<double>, Part>{}>(a, b);
}

/// Of one number for each lane.
AOCL_INLINE Complexes load_parts(const double* from) {
  const Doubles a = load(from);
  const Doubles b = load(from + lanes<double>);
  return {parts_in_turn<0>(a, b), parts_in_turn<1>(a, b)};
}

AOCL_INLINE void store_parts(double* to, Complexes z) {
  store(to, parts_in_turn<0>(z.re, z.im));
  store(to + lanes<double>, parts_in_turn<1>(z.re, z.im));
}

using OnRegisters = Complexes (*)(const double* z, const double* w);

[[gnu::noinline]] void for_each_register(OnRegisters f, Index n, const double* z, const double* w,
                                         double* result) {
  constexpr Index step = Index{2} * lanes<double>;
  Index i = 0;
  for (; i + step <= 2 * n; i += step) store_parts(result + i, f(z + i, w + i));
  const Index left = 2 * n - i;
  if (left == 0) return;
  // The spare lanes repeat the first, so that they are no rarer than it.
  double last[2][step];
  for (Index k = 0; k < step; ++k) {
    last[0][k] = z[i + (k < left ? k : k % 2)];
    last[1][k] = w[i + (k < left ? k : k % 2)];
  }
  store_parts(last[0], f(last[0], last[1]));
  for (Index k = 0; k < left; ++k) result[i + k] = last[0][k];
}

template <Complexes (*f)(const Complexes&)>
void of_one(Index n, const Complex128* z, const Complex128* /*w*/, Complex128* result) {
  for_each_register([](const double* x, const double*) { return f(load_parts(x)); }, n, reals(z),
                    reals(z), reals(result));
}

void powers(Index n, const Complex128* z, const Complex128* w, Complex128* result) {
  for_each_register(
      [](const double* x, const double* y) { return complex_pow(load_parts(x), load_parts(y)); }, n,
      reals(z), reals(w), reals(result));
}

}  // namespace

constexpr libm::ComplexForms compile(libm::ComplexForms forms) {
  using libm::Name;
  const auto add = [&](Name name, libm::ComplexForm form) {
    forms.of[static_cast<int>(name)] = form;
  };
  add(Name::exp, of_one<complex_exp>);
  add(Name::log, of_one<complex_log>);
  add(Name::log10, of_one<complex_log10>);
  add(Name::sqrt, of_one<complex_sqrt>);
  add(Name::pow, powers);
  add(Name::sin, of_one<complex_sin>);
  add(Name::cos, of_one<complex_cos>);
  add(Name::tan, of_one<complex_tan>);
  add(Name::sinh, of_one<complex_sinh>);
  add(Name::cosh, of_one<complex_cosh>);
  add(Name::tanh, of_one<complex_tanh>);
  add(Name::asin, of_one<complex_asin>);
  add(Name::acos, of_one<complex_acos>);
  add(Name::atan, of_one<complex_atan>);
  add(Name::asinh, of_one<complex_asinh>);
  add(Name::acosh, of_one<complex_acosh>);
  add(Name::atanh, of_one<complex_atanh>);
  return forms;
}

}  // namespace aocl::AOCL_TARGET::math

AOCL_PUBLISH_TABLES(math::compile)
template struct aocl::KernelsOf<aocl::libm::ComplexForms, aocl::AOCL_TARGET::this_target>;
