// The bodies of those plain names of @aocl/blis that go element by element.
#include <cstring>

#include "array/blocks.hpp"
#include "array/converted.hpp"
#include "blis/blis.hpp"
#include "blis/level1/wide_dot.hpp"
#include "core/threads/cancellation.hpp"
#include "generated/operations/blis_vectors.hpp"

namespace aocl::node {
namespace {

using array::As;

template <Scalar T>
T scalar_as(Complex128 value) {
  if constexpr (ComplexScalar<T>) {
    return static_cast<T>(value);
  } else {
    return static_cast<T>(value.real());
  }
}

/// out = alpha x, or alpha conj(x)
template <Scalar T>
void scale_array(T alpha, bool conjugate, const ArrayArgument& x, const ArrayArgument& out) {
  require(same_shape(x, out));
  require_same_or_apart(out, x);
  if (alpha == T{1} && !(ComplexScalar<T> && conjugate)) return array::copy(x, out);
  const Target target = settings().target;
  for_each_block(std::tuple{As<T>{out}, As<const T>{x}}, [&](Index n, T* to, const T* from) {
    blis::copy_on_this_thread<T>(target, alpha, {column_major(from, n, 1, n), conjugate},
                                 column_major(to, n, 1, n));
  });
}

/// out = alpha x + y, where out may be x or y. It is rounded as `axpy` rounds it.
template <Scalar T>
void add_scaled(Index n, T alpha, const T* x, const T* y, T* out) {
  constexpr Index step = 4096 / bytes_of<T>;
  std::array<Real<T>, step * parts<T>> saved;
  for (Index first = 0; first < n; first += step) {
    const Index count = smaller(step, n - first);
    const T* from = x + first;
    if (x == out && y != out) {
      std::memcpy(saved.data(), from, count * sizeof(T));
      from = reinterpret_cast<const T*>(saved.data());
    }
    if (y != out) std::memcpy(out + first, y + first, count * sizeof(T));
    blis::axpy<T>(alpha, {from, count, 1}, {out + first, count, 1});
  }
}

/// How many elements of another type are converted at a time.
constexpr Index converted_run = 2048;

}  // namespace

template <Scalar T>
void run(const Scale& call) {
  scale_array(scalar_as<T>(call.alpha), false, call.x, call.out);
}

template <Scalar T>
void run(const PermutedCopy& call) {
  scale_array(T{1}, call.conjugate, call.a, call.out);
}

template <Scalar T>
void run(const Axpy& call) {
  require(same_shape(call.x, call.out) && same_shape(call.y, call.out));
  require_same_or_apart(call.out, call.x);
  require_same_or_apart(call.out, call.y);
  const T alpha = scalar_as<T>(call.alpha);
  for_each_block(std::tuple{As<T>{call.out}, As<const T>{call.x}, As<const T>{call.y}},
                 [&](Index n, T* out, const T* x, const T* y) { add_scaled(n, alpha, x, y, out); });
}

template <Scalar T>
Dot::Result run(const Dot& call) {
  const auto& [conjugate, x, y] = call;
  require(x.rank() == 1 && same_shape(x, y));
  if (x.holds<T>() && y.holds<T>())
    return {blis::wide_dot(array::vector_of<const T>(x), array::vector_of<const T>(y), conjugate)};
  using Wide = std::conditional_t<ComplexScalar<T>, Complex128, double>;
  Wide sum{};
  for (Index first = 0; first < x.size() && !cancelled(); first += converted_run) {
    const array::Converted<Wide> left(part(x, 0, first, converted_run));
    const array::Converted<Wide> right(part(y, 0, first, converted_run));
    sum += blis::wide_dot(left.vector(), right.vector(), conjugate);
  }
  return {static_cast<T>(sum)};
}

}  // namespace aocl::node
