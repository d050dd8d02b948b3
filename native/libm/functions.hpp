// The compiled forms of each function, and how to find them.
#pragma once

#include "core/scalar.hpp"
#include "core/simd/vector_type.hpp"
#include "core/target.hpp"
#include "generated/libm_names.hpp"

namespace aocl::libm {

inline constexpr std::size_t function_count = std::size(names);

template <class V>
struct Pair {
  V first;
  V second;
};

/// A function reads only as many of x, y and z as it has inputs, and only one that gives pairs
/// writes the second result. A result may be an input, but may not otherwise overlap one.
template <class R>
struct Arrays {
  const R* x;
  const R* y;
  R* first;
  R* second;
  const R* z = nullptr;
};

template <class R, int Bytes>
using RegisterOf = typename simd::VectorOf<R, Bytes>::Type;

template <class Signature>
struct Form {
  Signature* pointer = nullptr;
};

template <class... V>
struct EachSignature : Form<V(V)>...,
                       Form<V(V, V)>...,
                       Form<V(V, V, V)>...,
                       Form<Pair<V>(V)>...,
                       Form<Pair<V>(V, V)>... {};

template <class R>
struct Forms {
  void (*on_arrays)(Index n, const Arrays<R>& arrays);
  int inputs;
  bool gives_pairs;
  /// Null but for the function's own signature, on numbers and on the target's registers.
  EachSignature<R, RegisterOf<R, 16>, RegisterOf<R, 32>, RegisterOf<R, 64>> on_values;

  template <class Signature>
  constexpr void add(Signature* form) {
    static_cast<Form<Signature>&>(on_values).pointer = form;
  }
  template <class Signature>
  AOCL_INLINE Signature* as() const {
    return static_cast<const Form<Signature>&>(on_values).pointer;
  }

  /// For a caller that learns the signature at run time.
  Pair<R> on_numbers(R x, R y, R z = 0) const {
    if (gives_pairs) return inputs == 1 ? as<Pair<R>(R)>()(x) : as<Pair<R>(R, R)>()(x, y);
    if (inputs == 1) return {as<R(R)>()(x), 0};
    return {inputs == 2 ? as<R(R, R)>()(x, y) : as<R(R, R, R)>()(x, y, z), 0};
  }
};

/// The table of kernels for one function.
template <Name name>
struct Function {
  Forms<float> in_single;
  Forms<double> in_double;
};

template <class R>
const Forms<R>& forms_of(Name name, Target target);

/// Those that suit the settings, for a number or a register of so many bytes.
template <class R>
const Forms<R>& forms_for_width(Name name, std::size_t bytes);

}  // namespace aocl::libm
