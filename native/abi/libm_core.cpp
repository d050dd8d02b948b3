#include "abi/libm_core.hpp"

#include "generated/target_descriptors.hpp"
#include "libm/arrays.hpp"

namespace aocl::exported {
namespace {

template <class R>
ChosenForms<R> chosen_forms(libm::Name name, std::size_t bytes) {
  const libm::Forms<R>* chosen = &libm::forms_for_width<R>(name, bytes);
#ifdef AOCL_COMMONEST_TARGET
  return {chosen, chosen == &libm::forms_of<R>(name, Target::AOCL_COMMONEST_TARGET)};
#else
  return {chosen, false};
#endif
}

}  // namespace

ChosenForms<float> forms(libm::Name name, std::size_t bytes, float) {
  return chosen_forms<float>(name, bytes);
}

ChosenForms<double> forms(libm::Name name, std::size_t bytes, double) {
  return chosen_forms<double>(name, bytes);
}

void on_arrays(libm::Name name, Index n, libm::Arrays<float> arrays) {
  libm::apply(name, n, arrays);
}

void on_arrays(libm::Name name, Index n, libm::Arrays<double> arrays) {
  libm::apply(name, n, arrays);
}

}  // namespace aocl::exported
