#include <cmath>

#include "abi/fftw.hpp"
#include "core/error.hpp"
#include "fftw/plan.hpp"

namespace aocl::abi {
namespace {

using fftw::Axes;
using fftw::Axis;

void require(bool holds, const char* message) {
  if (!holds) throw Error(ErrorCode::invalid_value, message);
}

fftw::Effort effort_for(unsigned flags, double time_limit) {
  using enum fftw::Rigor;
  const auto has = [flags](unsigned flag) { return (flags & flag) != 0; };
  return {has(FFTW_ESTIMATE)     ? estimate
          : has(FFTW_EXHAUSTIVE) ? exhaustive
          : has(FFTW_PATIENT)    ? patient
                                 : measure,
          time_limit >= 0 ? time_limit : INFINITY, has(FFTW_WISDOM_ONLY)};
}

/// A stride that is out of all range stays so, for the problem's check to find.
Index times(Index stride, Index factor) {
  Index product = 0;
  return __builtin_mul_overflow(stride, factor, &product) ? std::numeric_limits<Index>::max()
                                                          : product;
}

}  // namespace

template <class R>
struct Fftw<R>::Handle {
  std::uint64_t tag;
  fftw::Plan<R> plan;
  Array in;
  Array out;
  int threads;
};

template <class R>
AOCL_INLINE const typename Fftw<R>::Handle& Fftw<R>::handle(const void* plan) {
  if (plan == nullptr) require(false, "the plan is NULL");
  if (is_foreign(plan))
    require(false,
            "the plan is destroyed, of another precision, or made by an FFTW that is linked "
            "statically. To use that FFTW's plans, link libblis and libflame in place of libaocl");
  return *static_cast<const Handle*>(plan);
}

template <class R>
void Fftw<R>::require_list(int count, const void* list) {
  require(count >= 0, "a rank is negative");
  require(count == 0 || list != nullptr, "a list of lengths or kinds is NULL");
}

template <class R>
void* Fftw<R>::plan(const Request& request, Axes dims, Axes loops) {
  fftw::Problem problem{request.kind, std::move(dims), std::move(loops), request.split};
  if (request.kind == fftw::Kind::real_to_real) {
    require_list(static_cast<int>(problem.dims.size()), request.real_kinds);
    for (std::size_t i = 0; i < problem.dims.size(); ++i)
      problem.dims[i].kind =
          static_cast<fftw::RealKind>(std::min<unsigned>(request.real_kinds[i], 255));
  }
  const auto parts = [&](bool output) {
    return problem.is_complex(output) && !request.split ? 2 : 1;
  };
  for (Axes* axes : {&problem.dims, &problem.loops}) {
    for (Axis& axis : *axes)
      axis = {axis.n, times(axis.in, parts(false)), times(axis.out, parts(true)), axis.kind};
  }
  try {
    return new Handle{tag,
                      {std::move(problem), effort_for(request.flags, time_limit)},
                      request.in,
                      request.out,
                      threads};
  } catch (const fftw::MissingWisdom&) {
    return nullptr;
  }
}

/// By default a complex side has only the half that is stored, and a real one that is transformed
/// in place has room for that.
template <class R>
void* Fftw<R>::many(const Request& request, int rank, const int* n, int count, Embedding in,
                    Embedding out) {
  require_list(rank, n);
  const fftw::Problem sides{request.kind, {}, {}};
  Axes dims(rank);
  for (const bool output : {false, true}) {
    const Embedding& given = output ? out : in;
    Index stride = given.stride;
    for (int i = rank - 1; i >= 0; --i) {
      dims[i].n = n[i];
      (output ? dims[i].out : dims[i].in) = stride;
      Index length = n[i];
      if (given.lengths != nullptr) {
        length = given.lengths[i];
      } else if (i == rank - 1 && sides.halves()) {
        if (sides.is_complex(output))
          length = length / 2 + 1;
        else if (request.in.re == request.out.re)
          length = 2 * (length / 2 + 1);
      }
      stride = times(stride, length);
    }
  }
  return plan(request, std::move(dims), {{count, in.distance, out.distance}});
}

template <class R>
void Fftw<R>::execute(const void* plan) {
  const Handle& held = handle(plan);
  held.plan.run(held.in, held.out, held.threads);
}

template <class R>
void Fftw<R>::execute(const void* plan, Array in, Array out) {
  const Handle& held = handle(plan);
  held.plan.run(in, out, held.threads);
}

template <class R>
void Fftw<R>::destroy(void* plan) {
  if (plan != nullptr) delete &handle(plan);
}

template <class R>
char* Fftw<R>::plan_string(const void* plan) {
  return strdup(handle(plan).plan.description.c_str());
}

template <class R>
void Fftw<R>::print(const void* plan, FILE* file) {
  std::fputs(handle(plan).plan.description.c_str(), file);
}

/// 5 n log₂ n for complex data, and half of that for real.
template <class R>
double Fftw<R>::cost(const void* plan) {
  const fftw::Problem& problem = handle(plan).plan.problem;
  const auto n = static_cast<double>(count_of(problem.dims));
  return (problem.kind <= fftw::Kind::backward ? 5 : 2.5) * n * std::log2(n) *
         static_cast<double>(count_of(problem.loops));
}

/// In the proportions of radix 2.
template <class R>
void Fftw<R>::flops(const void* plan, double* add, double* multiply, double* fused) {
  *add = 0.6 * cost(plan);
  *multiply = 0.4 * cost(plan);
  *fused = 0;
}

template <class R>
void Fftw<R>::cleanup() {
  wisdom.forget();
  threads = 1;
}

AOCL_INSTANTIATE_TRANSFORM_CLASS(Fftw);

}  // namespace aocl::abi
