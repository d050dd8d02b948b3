// Random bytes from an instruction that may fail, and may lie about it.
//
// Some AMD parts report success with all ones, or with 0 from the 16- and 32-bit forms of RDSEED,
// and some only after a resume. So every draw is of 64 bits, and every draw is looked at.
#pragma once

#include <cstring>
#include <span>

#include "core/cancellation.hpp"
#include "core/scalar.hpp"

namespace aocl::secrng {

enum class Outcome : std::uint8_t { success, unsupported, exhausted, repeated };

/// `Hardware` has `bool step(std::uint64_t&)`, and `pause()` for between attempts.
template <class Hardware>
bool draw(Hardware& hardware, unsigned retries, std::uint64_t& value) {
  for (;; --retries) {
    if (hardware.step(value) && value != 0 && value != ~std::uint64_t{0}) return true;
    if (retries == 0 || (retries % 4096 == 0 && cancelled())) return false;
    hardware.pause();
  }
}

/// Each draw gets so many retries, and must differ from the one before. The first is only there to
/// be compared with, so that no call keeps a secret for the next. On failure, `out` is all zeros.
template <class Hardware>
Outcome fill_from(Hardware& hardware, std::span<std::byte> out, unsigned retries) {
  if (out.empty()) return Outcome::success;
  const auto failed = [out](Outcome outcome) {
    std::memset(out.data(), 0, out.size());
    return outcome;
  };
  std::uint64_t before = 0;
  if (!draw(hardware, retries, before)) return failed(Outcome::exhausted);
  for (std::size_t at = 0; at < out.size(); at += sizeof before) {
    std::uint64_t value = 0;
    if (!draw(hardware, retries, value) || (at % 4096 == 0 && cancelled()))
      return failed(Outcome::exhausted);
    if (value == before) return failed(Outcome::repeated);
    if (out.size() - at >= sizeof value) {
      std::memcpy(&out[at], &value, sizeof value);
    } else {
      std::memcpy(&out[at], &value, out.size() - at);
    }
    before = value;
  }
  return Outcome::success;
}

}  // namespace aocl::secrng
