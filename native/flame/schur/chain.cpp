// Braman, Byers and Mathias's chain of small bulges, three rows apart. The chain moves on within a
// window on the diagonal, and its reflectors then go through the rest of the matrices as paths.
// That has less than half the operations of gathering them in a matrix and multiplying by it.
//
// The window is treated in the same way, with a few bulges at a time, so that little is left to
// scalar code.
#include "flame/schur/chain.hpp"

#include <algorithm>

#include "core/threads/cancellation.hpp"
#include "flame/support/row_strips.hpp"
#include "generated/tuned/schur.hpp"

namespace aocl::flame {
namespace {

Index advance_for(Index bulges) {
  return panel_width(larger(3 * bulges, tuned::schur::least_advance));
}

template <Scalar T>
class Chain {
 public:
  Chain(const Sweep<T>& sweep, Range bulges)
      : sweep_(sweep),
        bulges_(bulges),
        lead_{sweep.block.first, advance_for(bulges.size)},
        memory_(2 * lead_.size * bulges.size) {}

  void run() {
    const Index link = leaf_size(tuned::schur::inner_chain);
    const Index stride = leaf_size(tuned::schur::inner_advance);
    for (; !cancelled(); lead_.first += lead_.size) {
      const Range window = window_of(bulges_, lead_);
      if (window.size == 0) return;
      for (Index b = bulges_.first; b < bulges_.end(); b += link) {
        for (Index k = lead_.first; k < lead_.end(); k += stride)
          move({b, smaller(link, bulges_.end() - b)}, {k, smaller(stride, lead_.end() - k)},
               window);
      }
      follow_outside(window, sweep_.reach, bulges_, lead_);
      if (!sweep_.q.empty()) follow(sweep_.q, window, bulges_, lead_, &BulgePaths<T>::of_rows);
      if (!sweep_.z.empty()) follow(sweep_.z, window, bulges_, lead_, &BulgePaths<T>::of_cols);
    }
  }

 private:
  Index lag_of(Index bulge) const { return 3 * (bulge - bulges_.first); }

  /// What a bulge does while the first one takes the steps `lead`, which may be outside the block.
  Range steps_of(Index bulge, Range lead) const {
    const auto limited = [&](Index k) {
      return std::clamp(k - lag_of(bulge), sweep_.block.first, sweep_.block.end() - 1);
    };
    return {limited(lead.first), limited(lead.end()) - limited(lead.first)};
  }

  /// Empty if none of the bulges is in the block.
  Range window_of(Range bulges, Range lead) const {
    const Index top = steps_of(bulges.end() - 1, lead).first;
    const Index end = steps_of(bulges.first, lead).end();
    return {top, top == end ? 0 : smaller(end + 2, sweep_.block.end()) - top};
  }

  BulgePaths<T> paths_from(Index bulge, Index step) const {
    ReflectorStep<T>* path =
        &memory_[(bulge - bulges_.first) * lead_.size + step + lag_of(bulge) - lead_.first];
    return {path, sweep_.b.empty() ? path : path + memory_.size / 2};
  }

  void move(Range bulges, Range lead, Range reach) const {
    const Range window = window_of(bulges, lead);
    if (window.size == 0) return;
    for (Index b = bulges.first; b < bulges.end(); ++b) {
      const Range steps = steps_of(b, lead);
      if (steps.size > 0) sweep_.chase(b, steps, window, paths_from(b, steps.first));
    }
    follow_outside(window, reach, bulges, lead);
  }

  /// Updates what is to the right of the window, and above it.
  void follow_outside(Range window, Range reach, Range bulges, Range lead) const {
    for (const Matrix<T>& m : {sweep_.a, sweep_.b}) {
      if (m.empty()) continue;
      follow(m.columns({window.end(), reach.end() - window.end()}).transposed(), window, bulges,
             lead, &BulgePaths<T>::of_rows, true);
      follow(m.block(reach.first, 0, window.first - reach.first, m.cols), window, bulges, lead,
             &BulgePaths<T>::of_cols);
    }
  }

  void follow(const Matrix<T>& m, Range window, Range bulges, Range lead,
              ReflectorStep<T>* BulgePaths<T>::*side, bool conjugated = false) const {
    const auto reflect_path = path_kernels<T>().reflect;
    change_in_strips(m.columns(window), conjugated, 5 * lead.size * bulges.size,
                     [&](const Matrix<T>& strip) {
                       for (Index b = bulges.first; b < bulges.end(); ++b) {
                         const auto [first, count] = steps_of(b, lead);
                         if (count == 0) continue;
                         reflect_path(strip.columns({first - window.first, count + 2}),
                                      paths_from(b, first).*side, count);
                       }
                     });
  }

  const Sweep<T>& sweep_;
  Range bulges_;
  /// The steps whose reflectors are in memory.
  Range lead_;
  ScratchVector<ReflectorStep<T>> memory_;
};

}  // namespace

template <Scalar T>
void sweep_in_chains(const Sweep<T>& sweep, Index bulges) {
  const Index length = ceil_div(bulges, ceil_div(bulges, tuned::schur::longest_chain));
  for (Index first = 0; first < bulges; first += length)
    Chain<T>(sweep, {first, smaller(length, bulges - first)}).run();
}

template <Scalar T>
Scratch chains_scratch(Index bulges) {
  const Index length = smaller(bulges, tuned::schur::longest_chain);
  return vector_scratch<ReflectorStep<T>>(2 * advance_for(length) * length) +
         strips_scratch<T>(advance_for(length) + 3 * length);
}

template <Scalar T>
Index pair_up(const Vector<Complex<T>>& values, Shifts<T>* pairs, Index most) {
  const auto size = [](Complex<T> z) { return std::isnan(abs1(z)) ? 0 : abs1(z); };
  std::sort(values.data, values.data + values.size,
            [&](Complex<T> x, Complex<T> y) { return size(x) < size(y); });
  Index count = 0;
  const Complex<T>* waiting = nullptr;
  for (Index i = 0; i < values.size && count < most; ++i) {
    const Complex<T>& value = values[i];
    if (!ComplexScalar<T> && value.imag() != 0) {
      if (value.imag() > 0) pairs[count++] = {value, conjugate(value)};
    } else if (waiting == nullptr) {
      waiting = &value;
    } else {
      pairs[count++] = {*std::exchange(waiting, nullptr), value};
    }
  }
  if (count == 0 && waiting != nullptr) pairs[count++] = {*waiting, *waiting};
  return count;
}

template <Scalar T>
void vary_clustered(Matrix<const T> top, Shifts<T>* pairs, Index count) {
  Shifts<T> other = eigenvalues_of_pair<T>(top);
  if (!ComplexScalar<T> && other[0].imag() == 0) other[1] = other[0];
  const Complex<T> least = pairs[0][0];
  if (count < 4 || !(0x1p10F * abs1(pairs[count - 1][0] - least) < abs1(other[0] - least))) return;
  for (Index k = count - 1; k > 1; k -= 8) pairs[k] = other;
}

AOCL_INSTANTIATE_FUNCTION(sweep_in_chains);
AOCL_INSTANTIATE_FUNCTION(chains_scratch);
AOCL_INSTANTIATE_FUNCTION(pair_up);
AOCL_INSTANTIATE_FUNCTION(vary_clustered);

}  // namespace aocl::flame
