// The native halves of @aocl/fftw's plans and wisdom.
#include <cfloat>
#include <cstring>

#include "core/settings/settings.hpp"
#include "fftw/plan.hpp"
#include "node/arguments.hpp"
#include "node/job.hpp"

namespace aocl::node {
namespace {

using Bytes = call::Array<char>;

/// A plan of any precision.
struct AnyPlan {
  virtual ~AnyPlan() = default;
  virtual void run(char* in, char* out) const = 0;

  Index real_bytes = 0;
  /// Of the input and of the output.
  Index reals[2]{};
  /// The axes of the output, with the parts of a complex number as one more.
  fftw::Axes output_axes;
  Index table_bytes = 0;
  std::string description;
};

template <class R>
struct PlanOf final : AnyPlan {
  PlanOf(const fftw::Problem& problem, fftw::Effort effort) : plan(problem, effort) {
    real_bytes = sizeof(R);
    for (const bool output : {false, true}) reals[output ? 1 : 0] = problem.span_of(output).size;
    output_axes = problem.axes_of(true);
    if (problem.is_complex(true)) output_axes.push_back({2, 1, 1});
    for (fftw::Axis& axis : output_axes) axis.in = axis.out;
    output_axes = fftw::simplified(output_axes);
    table_bytes = plan.needs().tables;
    description = plan.description;
  }

  void run(char* in, char* out) const override {
    plan.run(fftw::interleaved(reinterpret_cast<R*>(in)),
             fftw::interleaved(reinterpret_cast<R*>(out)), settings().threads);
  }

  fftw::Plan<R> plan;
};

/// What JavaScript holds. It is empty until planning has ended, and stays so if wisdom was missing.
struct Box {
  std::unique_ptr<const AnyPlan> plan;
  /// What the garbage collector has been told of.
  Index reported_bytes = 0;
};

Napi::Value create_box(const Napi::CallbackInfo& info) {
  return Napi::External<Box>::New(info.Env(), new Box, [](Napi::Env env, Box* box) {
    Napi::MemoryManagement::AdjustExternalMemory(env, -box->reported_bytes);
    delete box;
  });
}

/// (box) => the description and the bytes of its plan, if it has one.
Napi::Value adopt_plan(const Napi::CallbackInfo& info) {
  const Napi::Env env = info.Env();
  Box& box = *info[0].As<Napi::External<Box>>().Data();
  if (!box.plan) return env.Undefined();
  box.reported_bytes = box.plan->table_bytes;
  Napi::MemoryManagement::AdjustExternalMemory(env, box.reported_bytes);
  Napi::Object facts = Napi::Object::New(env);
  facts["description"] = box.plan->description;
  facts["bytes"] = static_cast<double>(box.reported_bytes);
  return facts;
}

template <class Enum>
Enum read_choice(auto& arguments, const char* name, Enum last) {
  const Index value = arguments.integer(name);
  if (value < 0 || value > static_cast<Index>(last))
    call::fail_value({name, 0}, "one of its choices", value);
  return static_cast<Enum>(value);
}

fftw::Axes read_axes(auto& arguments) {
  fftw::Axes axes(read_choice<Index>(arguments, "a rank", 32));
  for (fftw::Axis& axis : axes) {
    constexpr Index most = Index{1} << 53;
    axis = {arguments.integer("a length"), read_choice(arguments, "a stride", most),
            read_choice(arguments, "a stride", most),
            read_choice(arguments, "a kind", fftw::RealKind::dst4)};
  }
  return axes;
}

struct Planning {
  static constexpr const char* name = "plan";
  static constexpr std::size_t values = 1;

  static auto prepare(auto& arguments) {
    Box* box = arguments.template external<Box>();
    const auto precision = read_choice(arguments, "precision", fftw::Precision::quad);
    const fftw::Effort effort{read_choice(arguments, "rigor", fftw::Rigor::exhaustive),
                              arguments.template scalar<double>(),
                              arguments.integer("wisdomOnly") != 0};
    const fftw::Problem problem{read_choice(arguments, "kind", fftw::Kind::real_to_real),
                                read_axes(arguments), read_axes(arguments)};
    return [=] {
      try {
        fftw::with_precision(precision, [&]<class R>() {
          box->plan = std::make_unique<PlanOf<R>>(problem, effort);
        });
      } catch (const fftw::MissingWisdom&) {
        box->plan = nullptr;
      }
    };
  }
};

struct Execution {
  static constexpr const char* name = "execute";
  static constexpr std::size_t values = 3;

  static auto prepare(auto& arguments) {
    const AnyPlan* plan = arguments.template external<Box>()->plan.get();
    const Bytes in = arguments.template array<char>("input");
    const Bytes out = arguments.template array<char>("output");
    const Index in_bytes = require_room("input", in, plan->reals[0], plan->real_bytes);
    const Index out_bytes = require_room("output", out, plan->reals[1], plan->real_bytes);
    if (in.data != out.data && in.data < out.data + out_bytes && out.data < in.data + in_bytes)
      throw Error(ErrorCode::overlap, "output must start where input does, or not overlap it");
    return [=] { plan->run(in.data, out.data); };
  }

  static Index require_room(const char* array, Bytes given, Index reals, Index real_bytes) {
    if (given.length < reals * real_bytes)
      throw Error(ErrorCode::array_too_short,
                  text(array, " needs ", reals, " elements, but has ", given.length / real_bytes));
    if (reals > 0 && (reinterpret_cast<std::uintptr_t>(given.data) & (real_bytes - 1)) != 0)
      throw Error(ErrorCode::invalid_value,
                  text(array, " must start at a multiple of ", real_bytes, " bytes"));
    return reals * real_bytes;
  }
};

void copy_reals(const char* from, char* to, std::span<const fftw::Axis> axes, Index real_bytes) {
  if (axes.empty() || (axes.size() == 1 && axes[0].out == 1)) {
    std::memcpy(to, from, (axes.empty() ? 1 : axes[0].n) * real_bytes);
    return;
  }
  const Index step = axes[0].out * real_bytes;
  for (Index i = 0; i < axes[0].n; ++i)
    copy_reals(from + i * step, to + i * step, axes.subspan(1), real_bytes);
}

/// (box, from, to) copies the elements of the plan's output, and not the gaps between them.
napi_value copy_output(napi_env env, napi_callback_info info) {
  return bound_call<3>(env, info, "executeAsync", [](Arguments<3>& arguments) {
    const AnyPlan* plan = arguments.external<Box>()->plan.get();
    const Bytes from = arguments.array<char>("the result");
    const Bytes to = arguments.array<char>("output");
    const Index bytes = plan->reals[1] * plan->real_bytes;
    if (from.length < bytes || to.length < bytes)
      call::fail_count({"output", 0}, plan->reals[1], to.length / plan->real_bytes, 1);
    if (bytes > 0) copy_reals(from.data, to.data, plan->output_axes, plan->real_bytes);
  });
}

template <class Work>
void export_work(Napi::Object exports) {
  export_function(exports, text(Work::name, "FftNow"), [](napi_env env, napi_callback_info info) {
    return bound_call<Work::values>(env, info, Work::name,
                                    [](auto& arguments) { Work::prepare(arguments)(); });
  });
  export_function(exports, text(Work::name, "FftLater"), [](napi_env env, napi_callback_info info) {
    napi_value cancel = nullptr;
    bound_call<Work::values + 1>(env, info, Work::name, [&](auto& arguments) {
      const auto values = arguments.values();
      cancel = start_job(Work::name, Work::prepare(arguments), values.first(Work::values),
                         Napi::Function(env, values.back()));
    });
    return cancel;
  });
}

template <class Body>
void export_simple(Napi::Object exports, const char* name, Body body) {
  exports[name] =
      Napi::Function::New(exports.Env(), [=](const Napi::CallbackInfo& info) -> Napi::Value {
        try {
          return body(info);
        } catch (...) {
          throw_to_javascript(info.Env(), name);
          return {};
        }
      });
}

}  // namespace

void export_fftw_plans(Napi::Object exports) {
  exports["createFftBox"] = Napi::Function::New<create_box>(exports.Env());
  exports["adoptFftPlan"] = Napi::Function::New<adopt_plan>(exports.Env());
  export_work<Planning>(exports);
  export_work<Execution>(exports);
  export_function(exports, "copyFftOutput", copy_output);
  export_simple(exports, "exportWisdom", [](const Napi::CallbackInfo& info) {
    return Napi::String::New(info.Env(), fftw::export_wisdom(std::nullopt));
  });
  export_simple(exports, "importWisdom", [](const Napi::CallbackInfo& info) {
    std::size_t characters = 0;
    napi_get_value_string_utf16(info.Env(), info[0], nullptr, 0, &characters);
    fftw::check_wisdom_length(characters);
    fftw::import_wisdom(info[0].As<Napi::String>().Utf8Value());
    return info.Env().Undefined();
  });
  export_simple(exports, "forgetWisdom", [](const Napi::CallbackInfo& info) {
    fftw::forget_wisdom(std::nullopt);
    return info.Env().Undefined();
  });
  // Of the significands of long double and of the widest type.
  export_simple(exports, "wideBits", [](const Napi::CallbackInfo& info) {
    const bool has_quad = !std::is_same_v<fftw::Widest, long double>;
    return Napi::Number::New(info.Env(), info[0].ToBoolean() && has_quad ? 113 : LDBL_MANT_DIG);
  });
}

}  // namespace aocl::node
