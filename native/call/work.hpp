// The lengths of LAPACK's work arrays. Our algorithms bring their own memory, but programs count on
// a length of -1 being a query, and on a short one being an error.
#pragma once

#include <initializer_list>

#include "call/checks.hpp"
#include "generated/lapack_options.hpp"

namespace aocl::call {

/// A function of the caller's, whose type the routine knows.
using Callback = void (*)();

struct WorkLengths {
  struct Length {
    /// Without a text for an array that this element type does not have.
    Name name;
    Index given;
    Index least = 1;
  };
  Length of[3];

  /// Notes the least lengths. Unless the call only asks for them, it must have them.
  bool is_query(std::initializer_list<Index> least);
};

}  // namespace aocl::call
