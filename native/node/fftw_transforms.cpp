// The native halves of @aocl/fftw's plain names. An array comes as a stack of 1 x 1 matrices, so
// that its axes are the outer ones, and the dtype of an operation is that of its input.
#include "blis/vector_updates.hpp"
#include "core/arithmetic.hpp"
#include "core/settings.hpp"
#include "fftw/plan_cache.hpp"
#include "node/operation.hpp"
#include "node/stack.hpp"

namespace aocl::node {
namespace {

/// Multiplies the real and the imaginary parts of the output by a factor each.
template <class R>
void rescale(R* data, std::span<const fftw::Axis> axes, Index parts, R of_real, R of_imaginary) {
  const auto [n, in, stride, kind] = axes.front();
  if (axes.size() > 1) {
    for (Index i = 0; i < n; ++i)
      rescale(data + i * stride, axes.subspan(1), parts, of_real, of_imaginary);
  } else if (stride == parts && of_real == of_imaginary) {
    blis::scale<R>(of_real, {data, n * parts, 1});
  } else {
    for (Index part = 0; part < parts; ++part)
      blis::scale<R>(part == 0 ? of_real : of_imaginary, {data + part, n, stride});
  }
}

/// Its numbers are the kind, the two factors, the real kind, and the count and list of the axes
/// that it transforms.
struct Transform {
  static constexpr const char* name = "transform";
  static constexpr std::size_t arrays = 2;

  template <Scalar T>
  static std::function<void()> prepare(auto& arguments) {
    fftw::Problem problem{static_cast<fftw::Kind>(arguments.integer("kind")), {}, {}};
    require(problem.kind <= fftw::Kind::real_to_real &&
            problem.is_complex(false) == ComplexScalar<T>);
    return problem.is_complex(true) ? prepare<T, std::complex<Real<T>>>(arguments, problem)
                                    : prepare<T, Real<T>>(arguments, problem);
  }

  template <Scalar In, Scalar Out>
  static std::function<void()> prepare(auto& arguments, fftw::Problem problem) {
    using R = Real<In>;
    const R of_real = arguments.template scalar<R>();
    const R of_imaginary = arguments.template scalar<R>();
    const auto real_kind = static_cast<fftw::RealKind>(arguments.integer("type"));
    std::vector<std::size_t> chosen(std::clamp<Index>(arguments.integer("axes"), 0, 33));
    for (std::size_t& axis : chosen) axis = arguments.integer("axes");
    const Stack<In> x = read_stack<In>(arguments);
    const Stack<Out> out = read_stack<Out>(arguments);
    require(x.outer.size() == out.outer.size() && x.first.rows * x.first.cols == 1 &&
            same_shape(x.first, out.first));
    if (static_cast<void*>(x.first.data) != out.first.data) call::apart(out.extent, x.extent);

    // Each axis must come once, with the lengths that the transform gives it.
    const std::size_t rank = chosen.size();
    for (std::size_t axis = 0; axis < x.outer.size(); ++axis) {
      if (std::ranges::find(chosen, axis) == chosen.end()) chosen.push_back(axis);
    }
    require(chosen.size() == x.outer.size());
    for (std::size_t i = 0; i < chosen.size(); ++i) {
      const auto& [from, to] = std::tie(x.outer[chosen[i]], out.outer[chosen[i]]);
      const Index n = ComplexScalar<Out> ? from.size : to.size;
      const Index other = problem.halves() && i + 1 == rank ? n / 2 + 1 : n;
      require(other == (ComplexScalar<Out> ? to.size : from.size));
      (i < rank ? problem.dims : problem.loops)
          .push_back({n, from.stride * parts<In>, to.stride * parts<Out>, real_kind});
    }
    problem.check();

    return
        [=, from = reinterpret_cast<R*>(x.first.data), to = reinterpret_cast<R*>(out.first.data)] {
          if (problem.is_empty()) return;
          fftw::cached_plan<R>(problem)->run(fftw::interleaved(from), fftw::interleaved(to),
                                             settings().threads);
          if (of_real == 1 && of_imaginary == 1) return;
          fftw::Axes axes = problem.axes_of(true);
          for (fftw::Axis& axis : axes) axis.in = axis.out;
          rescale<R>(to, fftw::simplified(axes), parts<Out>, of_real, of_imaginary);
        };
  }
};

/// x := x y, element by element, for two columns.
struct MultiplySpectra {
  static constexpr const char* name = "multiplySpectra";
  static constexpr std::size_t arrays = 2;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const auto x = read_stack<T>(arguments);
    const auto y = read_stack<const T>(arguments);
    require(x.outer.empty() && y.outer.empty() && x.first.cols == 1 &&
            same_shape(x.first, y.first));
    return [a = x.first, b = y.first] {
      for (Index i = 0; i < a.rows; ++i) a(i, 0) = times(a(i, 0), b(i, 0));
    };
  }
};

}  // namespace

void export_fftw_transforms(Napi::Object exports) {
  export_operation<Transform>(exports);
  export_operation<MultiplySpectra>(exports);
}

}  // namespace aocl::node
