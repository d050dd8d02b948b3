// The exception that the core throws for a wrong call. Each boundary turns it into its own kind of
// report: a JavaScript error, or a call to xerbla.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace aocl {

enum class ErrorCode : std::uint8_t {
  invalid_type,
  invalid_value,
  array_too_short,
  shape_mismatch,
  overlap,
  unsupported_target,
  non_finite,
  no_mpi,
};

class Error : public std::runtime_error {
 public:
  Error(ErrorCode error_code, const std::string& message, int argument_position = 0)
      : std::runtime_error(message), code(error_code), position(argument_position) {}

  ErrorCode code;
  /// The argument at fault, counted from 1 in the C signature; 0 if it has no such place.
  int position;
};

/// Joins strings and integers into a message.
template <class... Pieces>
std::string text(const Pieces&... pieces) {
  std::string joined;
  const auto append = [&]<class Piece>(const Piece& piece) {
    if constexpr (std::is_integral_v<Piece>) {
      joined += std::to_string(piece);
    } else {
      joined += piece;
    }
  };
  (append(pieces), ...);
  return joined;
}

}  // namespace aocl
