// A distribution with its parameters: a pure function from draws to values.
#pragma once

#include <limits>
#include <memory>
#include <span>
#include <vector>

#include "generated/enums/rng_law_id.hpp"
#include "generated/tuned/draws.hpp"
#include "rng/bits.hpp"
#include "rng/parameters.hpp"

namespace aocl::rng {

inline constexpr Index draws_per_block = tuned::draws::per_block;

struct Shape {
  /// For each variate: the values that it has, and the draws that it takes.
  Index width = 1;
  Index draws = 1;
  /// Rounding to the output's type must not leave this range.
  double least = -std::numeric_limits<double>::infinity();
  double most = std::numeric_limits<double>::infinity();
  /// Whether a variate is the top byte of its draw. An array of bytes then needs no doubles.
  bool is_top_byte = false;
};

class Sampler {
 public:
  explicit Sampler(Shape its_shape) : shape(its_shape) {}
  virtual ~Sampler() = default;

  /// Makes a block of `count` variates, one after the other. It may use `bits` up.
  virtual void sample(Index count, Bits* bits, double* out) const = 0;

  const Shape shape;
};

using SamplerPointer = std::unique_ptr<const Sampler>;

/// From a function with the arguments of `sample`.
template <class Function>
SamplerPointer by_block(Function function, Shape shape = {}) {
  struct Block : Sampler {
    Block(Function&& given, Shape its_shape) : Sampler(its_shape), function(std::move(given)) {}
    void sample(Index count, Bits* bits, double* out) const override { function(count, bits, out); }
    Function function;
  };
  return std::make_unique<Block>(std::move(function), shape);
}

/// The function comes by value, so that its parameters stay in registers while `out` is written.
template <class Function>
[[gnu::flatten]] inline void transform(Index count, const Bits* bits, double* out,
                                       Function function) {
  for (Index i = 0; i < count; ++i) out[i] = function(bits[i]);
}

/// From a function of one draw.
template <class Function>
SamplerPointer by_draw(Function function, Shape shape = {}) {
  return by_block(
      [function](Index count, Bits* bits, double* out) { transform(count, bits, out, function); },
      shape);
}

/// How the parameters of a distribution become either a sampler or a table for another law to take.
struct Law {
  LawId id;
  SamplerPointer (*sampler)(const Parameters&);
  std::vector<double> (*table)(const Parameters&) = nullptr;
};

/// Where AMD and NumPy mean different things, each has a law.
extern const std::span<const Law> continuous_laws, discrete_laws, power_laws, table_laws,
    category_laws, simplex_laws, correlated_laws;

}  // namespace aocl::rng
