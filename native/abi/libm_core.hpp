// What libm's entry points ask of the core library, which has the settings and the threads.
#pragma once

#include "libm/functions.hpp"

namespace aocl::exported {

template <class R>
struct ChosenForms {
  const libm::Forms<R>* forms;
  /// Whether they are those that an entry point can jump to directly.
  bool are_commonest;
};

/// `libm::forms_for_width`. The last argument is there for its type.
[[gnu::visibility("default")]] ChosenForms<float> forms(libm::Name name, std::size_t bytes, float);
[[gnu::visibility("default")]] ChosenForms<double> forms(libm::Name name, std::size_t bytes,
                                                         double);

[[gnu::visibility("default")]] void on_arrays(libm::Name name, Index n, libm::Arrays<float> arrays);
[[gnu::visibility("default")]] void on_arrays(libm::Name name, Index n,
                                              libm::Arrays<double> arrays);

}  // namespace aocl::exported
