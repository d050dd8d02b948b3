// The calls of @aocl/rng that draw. packages/rng/src/native.ts is their other side.
#include "core/threads/cancellation.hpp"
#include "node/operation.hpp"
#include "rng/draw.hpp"
#include "rng/stream.hpp"

namespace aocl::node {
namespace {

using RawArray = call::Array<std::byte>;

template <class T>
std::span<T> span_as(RawArray bytes) {
  return {reinterpret_cast<T*>(bytes.data), bytes.length / sizeof(T)};
}

template <class Choice>
Choice read_below(auto& arguments, Index count) {
  const Index index = arguments.integer("a choice");
  if (index < 0 || index >= count) throw Error(ErrorCode::invalid_value, "there is no such choice");
  return static_cast<Choice>(index);
}

/// What every call with a law starts with. Numbers: the law, the output's element, five parameters,
/// and for each of two arrays whether it has floats. Arrays: those two, and the output.
struct Asked {
  Asked(auto& arguments, bool wants_table)
      : law(rng::all_laws()[read_below<Index>(arguments, std::ssize(rng::all_laws()))]),
        element(read_below<rng::Element>(arguments, Index(rng::Element::uint64) + 1)) {
    if ((law->table != nullptr) != wants_table)
      throw Error(ErrorCode::invalid_value, "there is no such law");
    for (double& number : given.numbers) number = arguments.template scalar<double>();
    for (rng::Reals& reals : given.arrays) {
      const bool is_float = arguments.integer("is float") != 0;
      const RawArray bytes = arguments.template array<std::byte>("a parameter");
      reals = {bytes.data, bytes.length / (is_float ? 4 : 8), is_float};
    }
    out = arguments.template array<std::byte>("x");
  }

  const rng::Law* law;
  rng::Element element;
  rng::Parameters given;
  RawArray out{};
};

void require_apart(RawArray output, const char* output_name, const void* start, Index bytes,
                   const char* name) {
  const auto* input = static_cast<const std::byte*>(start);
  if (output.length > 0 && bytes > 0 && std::less{}(output.data, input + bytes) &&
      std::less<const std::byte*>{}(input, output.data + output.length))
    call::fail_overlap(output_name, name);
}

/// With `ldx`, variates are the rows of a column-major matrix. Without, they follow one another.
rng::Output checked_output(const Asked& asked, Index n, Index width, std::optional<Index> ldx) {
  const call::Array<std::byte> x{asked.out.data, asked.out.length / bytes_in(asked.element)};
  const auto describe = [&] { return text(n, " variates"); };
  if (!ldx) {
    call::require_length({"x", 0}, x, n, width, width, describe);
    return {x.data, asked.element, width, 1};
  }
  if (*ldx < n) call::fail_value({"ldx", 0}, "at least n", *ldx);
  call::require_length({"x", 0}, x, width, *ldx, n, describe);
  return {x.data, asked.element, 1, *ldx};
}

/// What the last array is. A user's generator runs between a call that checks everything and
/// counts the draws, and one that is given as many uniforms.
enum class DrawSource : std::uint8_t { state, uniforms, count };

/// After `Asked`, numbers: n, whether there is an ldx, ldx, the source. Arrays: the source.
struct Draw {
  static constexpr const char* name = "rngDraw";
  static constexpr std::size_t arrays = 4;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const Asked asked(arguments, false);
    const Index n = call::size({"n", 0}, arguments.integer("n"));
    const bool has_ldx = arguments.integer("has ldx") != 0;
    const Index ldx = arguments.integer("ldx");
    const auto kind = read_below<DrawSource>(arguments, Index(DrawSource::count) + 1);
    const RawArray source = arguments.template array<std::byte>("state");
    return [=] { run(asked, n, has_ldx ? std::optional(ldx) : std::nullopt, kind, source); };
  }

  static void run(const Asked& asked, Index n, std::optional<Index> ldx, DrawSource kind,
                  RawArray source) {
    const auto sampler = make_sampler(*asked.law, asked.given, asked.element);
    const rng::Output output = checked_output(asked, n, sampler->shape.width, ldx);
    const rng::Reals table = asked.given.arrays[0];
    require_apart(asked.out, "x", table.data, table.length * (table.is_float ? 4 : 8),
                  "a parameter");
    require_apart(asked.out, "x", source.data, source.length, "state");
    if (kind == DrawSource::state) {
      const auto state = span_as<rng::Word>(source);
      const rng::Stream stream = rng::Stream::load(state);
      draw(*sampler, stream.engine(), n, output);
      return stream.save(state.data());
    }
    const auto numbers = span_as<double>(source);
    const double draws = static_cast<double>(n) * static_cast<double>(sampler->shape.draws);
    if (static_cast<double>(numbers.size()) < (kind == DrawSource::count ? 1 : draws))
      throw Error(ErrorCode::array_too_short, "an array changed while the generator ran");
    if (kind == DrawSource::count) {
      numbers[0] = draws;
    } else {
      draw(*sampler, *rng::given_uniforms(numbers), n, output);
    }
  }
};

/// Arrays: the outputs, and the state.
struct Outputs {
  static constexpr const char* name = "rngOutputs";
  static constexpr std::size_t arrays = 2;

  template <Scalar T>
  static auto prepare(auto& arguments) {
    const auto outputs = span_as<rng::Bits>(arguments.template array<std::byte>("out"));
    const auto state = span_as<rng::Word>(arguments.template array<std::byte>("state"));
    return [=] {
      rng::Stream stream = rng::Stream::load(state);
      for (auto rest = outputs; !rest.empty() && !cancelled();) {
        const std::size_t count = std::min<std::size_t>(rest.size(), 2048);
        stream.fill_outputs(rest.first(count));
        rest = rest.subspan(count);
      }
      stream.save(state.data());
    };
  }
};

/// Gives the length of the table, and writes it if there is room.
napi_value rng_table(napi_env env, napi_callback_info info) {
  return bound_call<3>(env, info, "rng", [](auto& arguments) {
    const Asked asked(arguments, true);
    const std::vector<double> table = make_table(*asked.law, asked.given, asked.element);
    const auto write = [&](auto out) {
      if (out.size() >= table.size()) std::ranges::copy(table, out.begin());
    };
    if (asked.element == rng::Element::float32) {
      write(span_as<float>(asked.out));
    } else {
      write(span_as<double>(asked.out));
    }
    arguments.give(table.size());
  });
}

Napi::Value rng_laws(const Napi::CallbackInfo& info) {
  auto names = Napi::Array::New(info.Env());
  for (const rng::Law* law : rng::all_laws()) names.Set(names.Length(), law->name);
  return names;
}

}  // namespace

void export_rng_draws(Napi::Object exports) {
  exports["rngLaws"] = Napi::Function::New<rng_laws>(exports.Env());
  export_function(exports, "rngTable", rng_table);
  export_operation<Draw>(exports);
  export_operation<Outputs>(exports);
}

}  // namespace aocl::node
