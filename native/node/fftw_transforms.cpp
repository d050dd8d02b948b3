// The native halves of @aocl/fftw's plain names. An array comes as a stack of 1 x 1 matrices, so
// that its axes are the outer ones, and the dtype of an operation is that of its input.
#include <bit>

#include "core/settings/settings.hpp"
#include "fftw/convolution/convolve.hpp"
#include "fftw/kernels/rows.hpp"
#include "fftw/plan_cache.hpp"
#include "node/operation.hpp"
#include "node/stack.hpp"

namespace aocl::node {
namespace {

/// Multiplies the real and the imaginary parts of the output by a factor each, and turns -0 into 0.
template <Scalar T, class R = Real<T>>
void rescale(R* data, std::span<const fftw::Axis> axes, R of_real, R of_imaginary) {
  const auto [n, in, stride, kind] = axes.front();
  if (axes.size() > 1) {
    for (Index i = 0; i < n; ++i)
      rescale<T>(data + i * stride, axes.subspan(1), of_real, of_imaginary);
  } else if (stride == parts<T>) {
    kernels_for<fftw::RowKernels<T>>(settings().target).scale_parts(n, of_real, of_imaginary, data);
  } else {
    for (Index i = 0; i < n; ++i, data += stride) {
      data[0] = data[0] * of_real + R{0};
      if constexpr (ComplexScalar<T>) data[1] = data[1] * of_imaginary + R{0};
    }
  }
}

/// Butterflies end with a sum, which gives no -0. Bluestein's method, for larger prime factors, and
/// the real-to-real kinds end with a product.
bool may_give_negative_zeros(const fftw::Problem& problem) {
  const auto has_large_factor = [](Index n) {
    n >>= std::countr_zero(static_cast<std::uint64_t>(n));
    for (const Index prime : {3, 5, 7, 11, 13}) {
      while (n % prime == 0) n /= prime;
    }
    return n > 1;
  };
  return problem.kind == fftw::Kind::real_to_real ||
         std::ranges::any_of(problem.dims, has_large_factor, &fftw::Axis::n);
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
          if (of_real == 1 && of_imaginary == 1 && !may_give_negative_zeros(problem)) return;
          fftw::Axes axes = problem.axes_of(true);
          for (fftw::Axis& axis : axes) axis.in = axis.out;
          rescale<Out>(to, fftw::simplified(axes), of_real, of_imaginary);
        };
  }
};

/// `out` gets the middle of the whole convolution.
struct Convolve {
  static constexpr const char* name = "convolve";
  static constexpr std::size_t arrays = 3;

  template <class T>
  static fftw::Patch<T> patch_of(const Stack<T>& stack) {
    require(!stack.outer.empty() && stack.first.rows == 1 && stack.first.cols == 1);
    fftw::Patch<T> patch{stack.first.data, {}, {}};
    double count = 1;
    for (const auto [size, stride] : stack.outer) {
      require(size > 0);
      count *= static_cast<double>(size);
      patch.box.push_back({0, size});
      patch.strides.push_back(stride);
    }
    // Strides of 0 can describe more elements than an Index counts.
    if (count > 0x1p40) throw std::bad_alloc();
    return patch;
  }

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const auto a = read_stack<const T>(arguments);
    const auto b = read_stack<const T>(arguments);
    const auto out = read_stack<T>(arguments);
    require(a.outer.size() == out.outer.size() && b.outer.size() == out.outer.size());
    const fftw::Tile<T> operands{patch_of(a), patch_of(b)};
    fftw::Patch<T> middle = patch_of(out);
    for (std::size_t axis = 0; axis < operands.rank(); ++axis) {
      const Index dropped = operands.outputs_along(axis).size - middle.box[axis].size;
      require(dropped >= 0);
      middle.box[axis].first = dropped / 2;
    }
    return [=] { fftw::convolve(operands, middle); };
  }
};

}  // namespace

void export_fftw_transforms(Napi::Object exports) {
  export_operation<Transform>(exports);
  export_operation<Convolve>(exports);
}

}  // namespace aocl::node
