// A plan runs straight from the input to the output if it can. An input that must first be
// converted, padded or scaled is put into the output, and transformed there. Only where that has no
// room for it does it go through a temporary, a few transforms at a time.
#include "fftw/whole/transform.hpp"

#include <bit>
#include <cmath>
#include <numbers>

#include "array/copy.hpp"
#include "core/settings/settings.hpp"
#include "fftw/plan_cache.hpp"
#include "fftw/whole/elements.hpp"
#include "generated/tuned/whole_transforms.hpp"

namespace aocl::fftw {
namespace {

using tuned::whole_transforms::temporary_bytes;

bool is_complex(const View& view) { return view.holds<Complex64>() || view.holds<Complex128>(); }

/// Butterflies end with a sum, which gives no -0. Bluestein's method, for larger prime factors,
/// ends with a product.
bool has_large_factor(Index n) {
  n >>= std::countr_zero(static_cast<std::uint64_t>(n));
  for (const Index prime : {3, 5, 7, 11, 13}) {
    while (n > 1 && n % prime == 0) n /= prime;
  }
  return n > 1;
}

/// The elements along an axis that need a factor of √2 to make a real-to-real kind orthogonal.
struct Ends {
  bool first = false;
  bool last = false;

  /// In the input. In the output, they need its reciprocal.
  static Ends before(RealKind kind) {
    using enum RealKind;
    return {kind == redft00 || kind == redft01, kind == redft00 || kind == rodft01};
  }
  static Ends after(RealKind kind) {
    using enum RealKind;
    return {kind == redft00 || kind == redft10, kind == redft00 || kind == rodft10};
  }
};

template <Scalar In, Scalar Out>
class Transformer {
  using R = Real<Out>;

 public:
  Transformer(const Transform& request, bool overlaps)
      : request_(request),
        overlaps_(overlaps),
        before_(request.orthogonalizes ? Ends::before(request.real_kind) : Ends{}) {}

  void run(const View& x, const View& out) const {
    bool is_ready = x.holds<In>() && !conjugates_input() && !before_.first && !before_.last;
    for (int axis = 0; axis < out.rank(); ++axis)
      is_ready = is_ready && x.axes[axis].size >= input_size(out, axis);
    if (is_ready) return finish(*plan_for(x, out), x, out);

    View place = array::view_of(static_cast<In*>(out.data), out.axes);
    for (int axis = 0; axis < out.rank(); ++axis)
      place.axes[axis] = {input_size(out, axis), out.axes[axis].stride * parts<Out> / parts<In>};
    const bool has_room = !halves || (ComplexScalar<Out> && out.axes[request_.halved].stride == 1);
    if (overlaps_ || !has_room) return run_through_temporary(x, place, out);
    if (halves) place.axes[request_.halved].stride = 1;
    run_through(x, place, out);
  }

 private:
  static constexpr bool halves = parts<In> != parts<Out>;

  bool conjugates_input() const { return request_.conjugates && ComplexScalar<In>; }

  Index length(const View& out, int axis) const {
    return halves && axis == request_.halved ? request_.real_length : out.axes[axis].size;
  }
  Index input_size(const View& out, int axis) const {
    const Index n = length(out, axis);
    return halves && ComplexScalar<In> && axis == request_.halved ? n / 2 + 1 : n;
  }

  /// Only the sizes of `shape` count.
  void run_through_temporary(const View& x, const View& shape, const View& out) const {
    const Index pieces = overlaps_ ? 1 : shape.size() / (temporary_bytes / bytes_of<In>);
    for (int axis = 0; pieces > 1 && axis < out.rank(); ++axis) {
      const Index count = out.axes[axis].size;
      if (request_.axes.has(axis) || count == 1) continue;
      for (Index first = 0, step = ceil_div(count, pieces); first < count; first += step) {
        const Range some{first, smaller(step, count - first)};
        run_through_temporary(slice_of(x, axis, some), slice_of(shape, axis, some),
                              slice_of(out, axis, some));
      }
      return;
    }
    run_through(x, Temporary<In>(shape.axes).view, out);
  }

  /// Whatever can fail comes before `place` is written, since that may be the output.
  void run_through(const View& x, const View& place, const View& out) const {
    const auto plan = plan_for(place, out);
    const Reservation reserved(plan->needs().scratch);
    copy_padded(x, place);
    if (conjugates_input()) scale_parts<In>(place, 1, -1);
    scale_ends<In>(place, before_, std::numbers::sqrt2_v<R>);
    finish(*plan, place, out);
  }

  std::shared_ptr<const Plan<R>> plan_for(const View& x, const View& out) const {
    // The dimensions, of which a halved one is the last, and then the loops.
    union Room {
      Room() {}
      Axis axes[array::Axes::capacity + 1];
    } room;
    std::size_t count = 0;
    const auto add = [&](int axis) {
      std::construct_at(&room.axes[count++],
                        Axis{length(out, axis), x.axes[axis].stride * parts<In>,
                             out.axes[axis].stride * parts<Out>, request_.real_kind});
    };
    for (int axis = 0; axis < out.rank(); ++axis) {
      if (request_.axes.has(axis) && !(halves && axis == request_.halved)) add(axis);
    }
    if (halves) add(request_.halved);
    const std::size_t rank = count;
    for (int axis = 0; axis < out.rank(); ++axis) {
      if (!request_.axes.has(axis)) add(axis);
    }
    if (ComplexScalar<Out> && request_.kind == Kind::real_to_real)
      std::construct_at(&room.axes[count++], Axis{2, 1, 1});
    return cached_plan<R>(request_.kind, {room.axes, rank}, {room.axes + rank, count - rank});
  }

  void finish(const Plan<R>& plan, const View& x, const View& out) const {
    plan.run(interleaved(static_cast<R*>(x.data)), interleaved(static_cast<R*>(out.data)),
             settings().threads);
    const R factor = static_cast<R>(factor_for(plan.problem));
    const bool conjugates = request_.conjugates && ComplexScalar<Out>;
    if (factor != 1 || conjugates || request_.kind == Kind::real_to_real ||
        std::ranges::any_of(plan.problem.dims, has_large_factor, &Axis::n))
      scale_parts<Out>(out, factor, conjugates ? -factor : factor);
    if (request_.orthogonalizes)
      scale_ends<Out>(out, Ends::after(request_.real_kind), std::numbers::sqrt2_v<R> / 2);
  }

  /// A cosine or sine transform counts the points of its whole period.
  double factor_for(const Problem& problem) const {
    if (request_.scaling == Scaling::none) return 1;
    double points = 1;
    for (const auto& [n, in, out, kind] : problem.dims) {
      const Index extra = kind == RealKind::redft00 ? -1 : kind == RealKind::rodft00 ? 1 : 0;
      points *= static_cast<double>(problem.kind == Kind::real_to_real ? 2 * (n + extra) : n);
    }
    return 1 / (request_.scaling == Scaling::whole ? points : std::sqrt(points));
  }

  template <Scalar T>
  void scale_ends(const View& view, Ends ends, R factor) const {
    for (int axis = 0; axis < view.rank(); ++axis) {
      if (!request_.axes.has(axis)) continue;
      if (ends.first) scale_parts<T>(slice_of(view, axis, {0, 1}), factor, factor);
      if (ends.last)
        scale_parts<T>(slice_of(view, axis, {view.axes[axis].size - 1, 1}), factor, factor);
    }
  }

  const Transform& request_;
  bool overlaps_;
  Ends before_;
};

/// Half the spectrum of real data is computed, and the other half is its mirror image. Their
/// backward transform is the conjugate of the forward one.
template <class R>
void transform_real_data(const Transform& request, const View& x, const View& out, bool overlaps) {
  const int last = static_cast<int>(std::bit_width(request.axes.bits)) - 1;
  const Index n = out.axes[last].size;
  const Transform half{Kind::real_to_complex,         request.axes, request.scaling, last, n,
                       request.kind == Kind::backward};
  Transformer<R, std::complex<R>>(half, overlaps).run(x, slice_of(out, last, {0, n / 2 + 1}));
  mirror_spectrum<R>(out, request.axes, last);
}

}  // namespace

template <class R>
void transform(const Transform& request, const View& x, const View& out, bool overlaps) {
  using Z = std::complex<R>;
  if (out.empty()) return;
  if (request.kind == Kind::real_to_complex)
    return Transformer<R, Z>(request, overlaps).run(x, out);
  if (request.kind == Kind::complex_to_real)
    return Transformer<Z, R>(request, overlaps).run(x, out);
  if (!is_complex(out)) return Transformer<R, R>(request, overlaps).run(x, out);
  if (!is_complex(x) && request.kind != Kind::real_to_real && request.axes.bits != 0)
    return transform_real_data<R>(request, x, out, overlaps);
  Transformer<Z, Z>(request, overlaps).run(x, out);
}

AOCL_INSTANTIATE_FOR_REALS(transform);

}  // namespace aocl::fftw
