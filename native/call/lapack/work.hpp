// The lengths of LAPACK's work arrays. Our algorithms bring their own memory, but programs count on
// a length of -1 being a query, and on a short one being an error.
#pragma once

#include <initializer_list>

#include "call/checks/checks.hpp"
#include "generated/lapack_options.hpp"

namespace aocl::call {

/// A function of the caller's, whose type the routine knows.
using Callback = void (*)();

/// What a call does with data that its algorithm cannot use. See bad_data.hpp.
enum class BadData : std::uint8_t { refuse, give_no_answer };

struct WorkLengths {
  struct Length {
    /// Without a text for an array that has no such argument, or that this element type lacks.
    Name name;
    Index given;
    Index answer = 1;
  };
  Length of[3];

  struct Need {
    Index least;
    /// What the reference documents or its callers insist on, if that is more.
    Index expected = 1;
  };

  /// Notes the answers to a query. Unless the call is one, it must have the least lengths.
  bool is_query(std::initializer_list<Need> needs);
};

}  // namespace aocl::call
