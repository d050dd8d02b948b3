// The native halves of @aocl/fftw's plans and wisdom.
#include <cfloat>

#include "array/copy.hpp"
#include "core/settings/settings.hpp"
#include "fftw/plan.hpp"
#include "generated/operations/fftw_plans.hpp"

namespace aocl::node {
namespace {

/// A plan of any precision.
struct AnyPlan : Resource {
  virtual void execute(const ArrayArgument& input, const ArrayArgument& output) const = 0;
};

bool is_dense_vector(const array::View& view) {
  return view.rank() == 1 && view.axes[0].stride == 1;
}

template <class R>
class PlanOf final : public AnyPlan {
 public:
  PlanOf(const fftw::Problem& problem, fftw::Effort effort)
      : plan(problem, effort),
        input_units_(problem.span_of(false).size * units_in_real),
        output_units_(problem.span_of(true).size * units_in_real) {}

  void execute(const ArrayArgument& input, const ArrayArgument& output) const override {
    R* in = reals_of(input, input_units_);
    if (!is_dense_vector(output)) return execute_packed(in, output);
    R* out = reals_of(output, output_units_);
    if (in != out && input.is_near(output))
      throw Error(ErrorCode::overlap, "output must start where input does, or not overlap it");
    plan.run(fftw::interleaved(in), fftw::interleaved(out), settings().threads);
  }

  fftw::Plan<R> plan;

 private:
  /// What the arrays hold, since JavaScript has no wider numbers.
  using Unit = std::conditional_t<Scalar<R>, R, std::uint8_t>;
  static constexpr Index units_in_real = Scalar<R> ? 1 : bytes_of<R>;

  static R* reals_of(const ArrayArgument& array, Index units) {
    require(array.holds<Unit>() && is_dense_vector(array) && array.axes[0].size == units);
    if (units > 0 && reinterpret_cast<std::uintptr_t>(array.data) % sizeof(R) != 0)
      throw Error(ErrorCode::invalid_value,
                  text(array.name, " must start at a multiple of ", sizeof(R), " bytes"));
    return static_cast<R*>(array.data);
  }

  /// `output` has those of the plan's axes that are longer than 1, and then the parts of an
  /// element.
  void execute_packed(R* in, const ArrayArgument& output) const {
    const Workspace room(output_units_ * bytes_of<Unit>);
    array::View result = array::view_of(room.as<Unit>(), {});
    for (const fftw::Axis& axis : plan.problem.axes_of(true)) {
      if (axis.n == 1) continue;
      require(result.rank() + 1 < output.rank());
      result.axes.push_back({axis.n, axis.out * units_in_real});
    }
    result.axes.push_back({(plan.problem.is_complex(true) ? 2 : 1) * units_in_real, 1});
    require(output.holds<Unit>() && same_shape(result, output));
    plan.run(fftw::interleaved(in), fftw::interleaved(room.as<R>()), settings().threads);
    array::copy(result, output);
  }

  Index input_units_;
  Index output_units_;
};

fftw::Problem problem_of(const MakePlan& call) {
  constexpr Index numbers_in_axis = 4;
  require(call.axes.holds<double>() && is_dense_vector(call.axes));
  const auto* numbers = static_cast<const double*>(call.axes.data);
  const auto next = [&numbers](double most) {
    const double number = *numbers++;
    require(number >= 0 && number <= most);
    return static_cast<Index>(number);
  };
  fftw::Problem problem{call.kind, {}, {}};
  for (Index i = 0; i < call.axes.axes[0].size / numbers_in_axis; ++i) {
    (i < call.rank ? problem.dims : problem.loops)
        .push_back({next(0x1p53), next(0x1p53), next(0x1p53),
                    static_cast<fftw::RealKind>(next(static_cast<int>(fftw::RealKind::rodft11)))});
  }
  return problem;
}

Bytes bytes_of_text(std::string_view text) {
  const auto bytes = std::as_bytes(std::span(text));
  return {bytes.begin(), bytes.end()};
}

}  // namespace

MakePlan::Result run(const MakePlan& call) {
  const fftw::Effort effort{call.rigor, call.time_limit, call.wisdom_only};
  try {
    return fftw::with_precision(call.precision, [&]<class R>() {
      auto made = std::make_unique<PlanOf<R>>(problem_of(call), effort);
      MakePlan::Result result{false, made->plan.needs().tables,
                              bytes_of_text(made->plan.description)};
      call.plan.hold(std::move(made), result.table_bytes);
      return result;
    });
  } catch (const fftw::MissingWisdom&) {
    return {.lacks_wisdom = true};
  }
}

void run(const ExecutePlan& call) { call.plan.as<AnyPlan>().execute(call.input, call.output); }

ExportWisdom::Result run(const ExportWisdom& /*call*/) {
  return {bytes_of_text(fftw::export_wisdom(std::nullopt))};
}

void run(const ImportWisdom& call) {
  require(call.text.holds<std::uint8_t>() && is_dense_vector(call.text));
  fftw::import_wisdom(
      {static_cast<const char*>(call.text.data), static_cast<std::size_t>(call.text.size())});
}

void run(const ForgetWisdom& /*call*/) { fftw::forget_wisdom(std::nullopt); }

WideFormats::Result run(const WideFormats& /*call*/) {
  return {LDBL_MANT_DIG, std::is_same_v<fftw::Widest, long double> ? LDBL_MANT_DIG : 113};
}

}  // namespace aocl::node
