// The operations of @aocl/rng that draw. Each checks all its arguments before it takes a draw.
#include <bit>

#include "array/converted.hpp"
#include "generated/operations/rng_draws.hpp"
#include "node/rng/dense.hpp"
#include "rng/draw.hpp"
#include "rng/draw_strided.hpp"
#include "rng/long_loops.hpp"
#include "rng/samplers/tables.hpp"
#include "rng/selection.hpp"
#include "rng/stream.hpp"

namespace aocl::node {
namespace {

using rng::DrawSource;
using rng::LawId;

/// Runs `body(engine)`, unless the call is only to be checked. Returns the draws.
double with_engine(const auto& call, double draws, const auto& body) {
  if (call.source == DrawSource::state) {
    const auto state = dense_span<rng::Word>(call.stream);
    const rng::Stream stream = rng::Stream::load(state);
    body(stream.engine());
    stream.save(state.data());
  } else if (call.source == DrawSource::uniforms) {
    const auto uniforms = dense_span<double>(call.stream);
    if (static_cast<double>(uniforms.size()) < draws)
      throw Error(ErrorCode::array_too_short, "an array changed while the generator ran");
    body(*rng::given_uniforms(uniforms));
  }
  return draws;
}

rng::Items items_of(const ArrayArgument& array, rng::Element element) {
  const std::span<std::byte> memory = dense_memory(array);
  const Index bytes = bytes_in(element);
  require((reinterpret_cast<std::uintptr_t>(memory.data()) & (bytes - 1)) == 0);
  return {memory.data(), std::ssize(memory) >> std::countr_zero<rng::Bits>(bytes), bytes};
}

/// A vector or a matrix among the parameters. Only integers are copied.
class RealsArgument {
 public:
  explicit RealsArgument(const ArrayArgument& given) {
    if (!given.is_given()) return;
    require(given.rank() == 1 || given.rank() == 2);
    const bool is_float = given.holds<float>();
    const array::View& view = is_float ? given : doubles_.emplace(given).view();
    const auto [length, stride] = view.axes[view.rank() - 1];
    const auto [rows, row_stride] = view.rank() == 2 ? view.axes[0] : array::Axis{1, 0};
    reals = {view.data, rows > 0 ? length : 0, is_float, stride, rows, row_stride};
  }

  rng::Reals reals{.length = 0};

 private:
  std::optional<array::Converted<double>> doubles_;
};

/// Calls `body(parameters)`.
auto with_parameters(const auto& call, const auto& body) {
  const RealsArgument first(call.first);
  const RealsArgument second(call.second);
  return body(
      rng::Parameters{{call.p0, call.p1, call.p2, call.p3, call.p4}, {first.reals, second.reals}});
}

const rng::Law& checked_law(Index id, bool makes_table) {
  const rng::Law* law = rng::find_law(id);
  require(law != nullptr && (law->table != nullptr) == makes_table);
  return *law;
}

/// Making a sampler, and above all a table of counts, takes longer than a few draws do. So each
/// thread keeps the last one of each law whose parameters are all numbers. None is over 32 KiB.
const rng::Sampler& remembered_sampler(const rng::Law& law, const DrawVariates& call) {
  struct Remembered {
    std::array<rng::Bits, 5> numbers;
    rng::Element element;
    rng::SamplerPointer sampler;
  };
  thread_local std::vector<Remembered> by_law;
  if (std::ssize(by_law) <= call.law) by_law.resize(call.law + 1);
  Remembered& last = by_law[call.law];
  const std::array numbers{call.p0, call.p1, call.p2, call.p3, call.p4};
  const auto bits = std::bit_cast<std::array<rng::Bits, 5>>(numbers);
  const bool is_same = std::ranges::mismatch(bits, last.numbers).in1 == bits.end();
  if (!last.sampler || !is_same || last.element != call.element) {
    constexpr rng::Reals none{.length = 0};
    last = {bits, call.element, make_sampler(law, {numbers, {none, none}}, call.element)};
  }
  return *last.sampler;
}

rng::Output checked_output(const DrawVariates& call, Index width) {
  const rng::Items items = items_of(call.x, call.element);
  const call::Array<std::byte> x{static_cast<std::byte*>(items.data), items.count};
  const auto describe = [&] { return text(call.n, " variates"); };
  if (!call.has_ldx) {
    call::require_length({call.x.name, 0}, x, call.n, width, width, describe);
    return {x.data, call.element, width, 1};
  }
  if (call.ldx < call.n) call::fail_value({"ldx", 0}, "at least n", call.ldx);
  call::require_length({call.x.name, 0}, x, width, call.ldx, call.n, describe);
  return {x.data, call.element, 1, call.ldx};
}

DrawVariates::Result draw_variates(const DrawVariates& call, const rng::Sampler& sampler) {
  const rng::Shape& shape = sampler.shape;
  require(call.n >= 0 && (call.x.is_given() || (call.n == 1 && shape.width == 1)));
  require_apart(call.x, call.stream);
  const double draws = static_cast<double>(call.n) * static_cast<double>(shape.draws);
  if (!is_row_major(call.x)) {
    require(array::bytes_in(call.x.element) == bytes_in(call.element));
    require(shape.width == 1 || call.x.axes[call.x.rank() - 1].size == shape.width);
    require(call.n == call.x.size() / shape.width);
    return {with_engine(
                call, draws,
                [&](rng::Engine& engine) { draw_strided(sampler, engine, call.element, call.x); }),
            0};
  }
  DrawVariates::Result result;
  const rng::Output output = call.x.is_given() ? checked_output(call, shape.width)
                                               : rng::Output{&result.value, rng::Element::float64};
  result.draws =
      with_engine(call, draws, [&](rng::Engine& engine) { draw(sampler, engine, call.n, output); });
  return result;
}

/// Checks a choice. Then calls `body(draws, choose)`, where `choose(engine, places)` makes it.
double with_method_of_choice(const ChooseItems& call, const auto& body) {
  const Index count = call.count;
  require(call.population >= (call.replace ? smaller(count, 1) : count));
  const RealsArgument p(call.p);
  const auto population = static_cast<double>(call.population);
  const rng::Parameters weighted{{population, 0, static_cast<double>(count)}, {p.reals}};
  if (call.replace) {
    const rng::SamplerPointer sampler =
        call.p.is_given()
            ? make_sampler(law_of(LawId::weighted_choice), weighted, rng::Element::float64)
            : make_sampler(law_of(LawId::integers), {{0, std::max(population, 1.0)}},
                           rng::Element::float64);
    return body(count, [&](rng::Engine& engine, std::span<double> places) {
      draw(*sampler, engine, count, {places.data(), rng::Element::float64});
    });
  }
  if (!call.p.is_given()) {
    return body(count, [&](rng::Engine& engine, std::span<double> places) {
      choose(engine, call.population, places);
    });
  }
  const std::vector<double> weights = read_probabilities(weighted, 1, call.population);
  Index possible = 0;
  rng::until_cancelled(call.population, [&](Index i) { possible += weights[i] > 0 ? 1 : 0; });
  weighted.integer(2, 0, static_cast<double>(possible));
  return body(call.population, [&](rng::Engine& engine, std::span<double> places) {
    choose_by_weight(engine, weights, places);
  });
}

}  // namespace

DrawVariates::Result run(const DrawVariates& call) {
  const rng::Law& law = checked_law(call.law, false);
  if (!call.first.is_given()) return draw_variates(call, remembered_sampler(law, call));
  // The others have copied what they need before they write.
  if (law.id == LawId::generaldiscrete) require_apart(call.x, call.first);
  return with_parameters(call, [&](const rng::Parameters& given) {
    return draw_variates(call, *make_sampler(law, given, call.element));
  });
}

DrawOutputs::Result run(const DrawOutputs& call) {
  if (call.source != DrawSource::state)
    throw Error(ErrorCode::invalid_value, "the generator must be a built-in one, but is a user's");
  constexpr std::size_t block = 2048;
  const auto state = dense_span<rng::Word>(call.stream);
  const auto outputs = dense_span<rng::Bits>(call.x);
  rng::Stream stream = rng::Stream::load(state);
  for (std::size_t first = 0; first < outputs.size() && !cancelled(); first += block)
    stream.fill_outputs(outputs.subspan(first, std::min(block, outputs.size() - first)));
  stream.save(state.data());
  return {static_cast<double>(outputs.size()) / 2};
}

ShuffleItems::Result run(const ShuffleItems& call) {
  const rng::Items items = items_of(call.items, call.element);
  return {with_engine(call, static_cast<double>(items.count),
                      [&](rng::Engine& engine) { shuffle(engine, items); })};
}

ChooseItems::Result run(const ChooseItems& call) {
  const bool has_items = call.items.is_given();
  const std::span<std::byte> all = dense_memory(call.items);
  const rng::Items items{
      all.data(), call.population,
      has_items ? std::ssize(all) / larger(call.population, 1) : bytes_of<double>};
  const std::span<std::byte> out = dense_memory(call.x);
  Index needed = 0;
  require(call.count >= 0 && !__builtin_mul_overflow(call.count, items.bytes_each, &needed));
  require(needed == std::ssize(out));
  const Workspace room(has_items ? call.count * bytes_of<double> : 0);
  const auto places =
      has_items ? std::span(room.as<double>(), call.count) : dense_span<double>(call.x);
  return {with_method_of_choice(call, [&](Index draws, const auto& choose) {
    return with_engine(call, static_cast<double>(draws), [&](rng::Engine& engine) {
      choose(engine, places);
      if (has_items) gather(items, places, out.data());
    });
  })};
}

SpawnStates::Result run(const SpawnStates& call) {
  const auto states = dense_span<rng::Word>(call.states);
  require(call.count >= 0);
  return {
      with_engine(call, static_cast<double>(call.count * rng::draws_per_child),
                  [&](rng::Engine& engine) { spawn(engine, call.engine, call.count, states); })};
}

MakeTable::Result run(const MakeTable& call) {
  const rng::Law& law = checked_law(static_cast<Index>(call.law), true);
  const std::vector<double> table = with_parameters(
      call, [&](const rng::Parameters& given) { return make_table(law, given, call.element); });
  const auto stored_as = [&]<class R>(R) {
    Bytes bytes(table.size() * sizeof(R));
    std::ranges::copy(table, reinterpret_cast<R*>(bytes.data()));
    return bytes;
  };
  return {call.element == rng::Element::float32 ? stored_as(float{}) : stored_as(double{})};
}

}  // namespace aocl::node
