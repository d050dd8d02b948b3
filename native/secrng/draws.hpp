// Random bytes from an instruction that may fail, and may lie about it.
//
// Some AMD parts report success with all ones, or with 0 from the 16- and 32-bit forms of RDSEED,
// and some only after a resume. So every draw is of 64 bits, and every draw is looked at.
#pragma once

#include <algorithm>
#include <cstring>
#include <optional>
#include <span>
#include <utility>

#include "core/scalar.hpp"
#include "core/threads/cancellation.hpp"
#include "generated/enums/secrng_outcome.hpp"

namespace aocl::secrng {

/// `Hardware` has `bool step(std::uint64_t&)`, and `pause()` for between attempts. An attempt that
/// fails gives 0.
template <class Hardware>
AOCL_INLINE std::uint64_t attempt(Hardware& hardware) {
  std::uint64_t value = 0;
  if (!hardware.step(value) || value + 1 <= 1) [[unlikely]]
    return 0;
  return value;
}

template <class Hardware>
[[gnu::cold, gnu::noinline]] std::uint64_t retry(Hardware& hardware, unsigned retries) {
  for (; retries > 0 && (retries % 4096 != 0 || !cancelled()); --retries) {
    hardware.pause();
    if (const std::uint64_t value = attempt(hardware)) return value;
  }
  return 0;
}

/// Replaces `word` with a draw, which must differ from it. Nothing overlaps with the microcode of
/// these instructions, so every other instruction on the usual path adds to the time.
template <class Hardware>
AOCL_INLINE Outcome draw(Hardware& hardware, unsigned retries, std::uint64_t& word) {
  std::uint64_t value = attempt(hardware);
  if (value == 0) value = retry(hardware, retries);
  if (value == 0) return Outcome::exhausted;
  return std::exchange(word, value) == value ? Outcome::repeated : Outcome::success;
}

/// All that a thread keeps of its last call of one draw.
template <class Hardware>
inline thread_local std::optional<std::uint8_t> last_top_byte;

/// A lone draw has no neighbour to be compared with, and a second one each time would use up
/// RDSEED's entropy twice as fast. So there is one more attempt only if the top byte has not
/// changed since the last call. An attempt that fails is no repeat.
template <class Hardware>
bool seems_stuck_at(Hardware& hardware, std::uint64_t word) {
  const auto top_byte = static_cast<std::uint8_t>(word >> 56);
  const auto before = std::exchange(last_top_byte<Hardware>, top_byte);
  return before.value_or(top_byte) == top_byte && attempt(hardware) == word;
}

template <class Hardware>
Outcome try_to_fill(Hardware& hardware, std::span<std::byte> out, unsigned retries) {
  std::uint64_t word = 0;
  if (out.size() <= sizeof word) {
    if (draw(hardware, retries, word) != Outcome::success) return Outcome::exhausted;
    std::memcpy(out.data(), &word, out.size());
    return seems_stuck_at(hardware, word) ? Outcome::repeated : Outcome::success;
  }
  while (out.size() >= sizeof word) {
    if (cancelled()) return Outcome::exhausted;
    const std::size_t bytes = std::min<std::size_t>(out.size() - out.size() % sizeof word, 4096);
    for (std::byte* to = out.data(); to != out.data() + bytes; to += sizeof word) {
      const Outcome outcome = draw(hardware, retries, word);
      if (outcome != Outcome::success) [[unlikely]]
        return outcome;
      std::memcpy(to, &word, sizeof word);
    }
    out = out.subspan(bytes);
  }
  if (out.empty()) return Outcome::success;
  const Outcome outcome = draw(hardware, retries, word);
  std::memcpy(out.data(), &word, out.size());
  return outcome;
}

/// Each draw gets so many retries. On failure, `out` is all zeros.
template <class Hardware>
Outcome fill_from(Hardware& hardware, std::span<std::byte> out, unsigned retries) {
  if (out.empty()) return Outcome::success;
  const Outcome outcome = try_to_fill(hardware, out, retries);
  // Nobody sees the output of a cancelled call, and clearing it could take seconds.
  if (outcome != Outcome::success && !cancelled()) std::memset(out.data(), 0, out.size());
  return outcome;
}

struct Integer {
  Outcome outcome;
  std::uint64_t value;
};

/// Each integer under `range` is equally likely. `fill(bytes)` makes a draw, and gives its outcome.
Integer integer_below(std::uint64_t range, const auto& fill) {
  // Up to a range of 2⁵⁴, honest hardware needs another draw one time in a thousand at most.
  constexpr int most_draws = 16;
  // No draw is 0 or all ones.
  constexpr std::uint64_t count = UINT64_MAX - 1;
  for (int draws = 0; draws < most_draws; ++draws) {
    std::uint64_t word = 0;
    const Outcome outcome = fill(std::as_writable_bytes(std::span(&word, 1)));
    if (outcome != Outcome::success || word <= count - count % range)
      return {outcome, word % range};
  }
  return {Outcome::biased, 0};
}

}  // namespace aocl::secrng
