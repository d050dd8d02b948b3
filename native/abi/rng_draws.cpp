#include <algorithm>

#include "abi/rng.hpp"

namespace aocl::abi {

int rng_draw(const rng::Law& law, int n, const rng::Parameters& given, int count, int* state,
             void* x, rng::Element element, const int* ldx) {
  const int at_state = count + 2;
  const auto body = [&] {
    if (n < 0) return -1;
    const auto sampler = make_sampler(law, given, element);
    std::optional<rng::Stream> stream;
    if (!is_user_state(state)) stream = rng_stream(state);
    if (x == nullptr && n > 0) return -(at_state + 1);
    if (ldx != nullptr && *ldx < n) return -(at_state + 2);
    const rng::Output output{x, element, 1, ldx == nullptr ? 1 : *ldx};
    if (stream) {
      draw(*sampler, stream->engine(), n, output);
      stream->save(rng_words(state));
    } else {
      const std::vector<double> uniforms = user_uniforms(state, n * sampler->shape.draws);
      draw(*sampler, *rng::given_uniforms(uniforms), n, output);
    }
    return 0;
  };
  return rng_info(body, [&](int at) { return at == rng::of_state ? at_state : at + 1; });
}

template <class R>
int rng_table(const rng::Law& law, const rng::Parameters& given, int count, R* ref, int* lref) {
  const auto body = [&] {
    const auto element = std::is_same_v<R, float> ? rng::Element::float32 : rng::Element::float64;
    const std::vector<double> table = make_table(law, given, element);
    if (lref == nullptr || std::ssize(table) > std::numeric_limits<int>::max()) return -(count + 2);
    if (*lref == -1) {
      *lref = static_cast<int>(table.size());
      return RNG_LENGTHS_GIVEN;
    }
    if (ref == nullptr) return -(count + 1);
    if (*lref < std::ssize(table)) return -(count + 2);
    std::ranges::copy(table, ref);
    return 0;
  };
  return rng_info(body, [](int at) { return at; });
}

AOCL_INSTANTIATE_FOR_REALS(rng_table);

}  // namespace aocl::abi
