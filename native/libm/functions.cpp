#include "libm/functions.hpp"

#include <utility>

#include "core/settings/settings.hpp"
#include "generated/target_descriptors.hpp"

namespace aocl::libm {
namespace {

template <class R, Name name, Target target>
constexpr const Forms<R>* address_of_forms() {
  // NOLINTNEXTLINE(clang-diagnostic-undefined-var-template)
  constexpr const Function<name>* table = &KernelsOf<Function<name>, target>::table;
  if constexpr (std::same_as<R, float>) {
    return &table->in_single;
  } else {
    return &table->in_double;
  }
}

template <class R, Target target>
constexpr auto all_forms = []<std::size_t... I>(std::index_sequence<I...>) {
  return std::array{address_of_forms<R, static_cast<Name>(I), target>()...};
}(std::make_index_sequence<function_count>{});

}  // namespace

template <class R>
const Forms<R>& forms_of(Name name, Target target) {
  const auto index = static_cast<std::size_t>(name);
  return *with_target(target, [&]<Target chosen>() { return all_forms<R, chosen>[index]; });
}

template <class R>
const Forms<R>& forms_for_width(Name name, std::size_t bytes) {
  const Target target = settings().target;
  const TargetDescriptor& descriptor = descriptor_of(target);
  const bool is_narrower =
      descriptor.rounds_like_fallback && std::cmp_less(bytes, descriptor.vector_bytes);
  return forms_of<R>(name, is_narrower ? descriptor.fallback : target);
}

AOCL_INSTANTIATE_FOR_REALS(forms_of);
AOCL_INSTANTIATE_FOR_REALS(forms_for_width);

}  // namespace aocl::libm
