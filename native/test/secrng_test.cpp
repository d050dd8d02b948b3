// Hardware that fails and lies, played from a script.
#include <algorithm>
#include <optional>
#include <vector>

#include "check.hpp"
#include "secrng/draws.hpp"

namespace {

using aocl::secrng::Outcome;
using Attempt = std::optional<std::uint64_t>;
constexpr std::uint64_t all_ones = ~std::uint64_t{0};

/// An empty step fails, but leaves a value that looks good. The last step repeats for ever.
struct Scripted {
  std::vector<Attempt> script;
  std::size_t steps = 0;
  int pauses = 0;

  bool step(std::uint64_t& value) {
    const Attempt next = script[std::min(steps++, script.size() - 1)];
    value = next.value_or(0xBAD + steps);
    return next.has_value();
  }
  void pause() { ++pauses; }
};

using Drawn = std::array<std::uint64_t, 3>;

/// Fills 20 bytes, and so leaves the top of the last word alone.
Drawn drawn_from(Scripted& hardware, unsigned retries, Outcome expected) {
  Drawn words{all_ones, all_ones, all_ones};
  const auto bytes = std::as_writable_bytes(std::span(words)).first(20);
  CHECK(aocl::secrng::fill_from(hardware, bytes, retries) == expected);
  return words;
}

/// A call of one draw, without retries.
std::uint64_t one_from(Scripted& hardware, Outcome expected) {
  std::uint64_t word = all_ones;
  const auto bytes = std::as_writable_bytes(std::span(&word, 1));
  CHECK(aocl::secrng::fill_from(hardware, bytes, 0) == expected);
  return word;
}

constexpr std::uint64_t with_top_byte(std::uint64_t top, std::uint64_t rest = 0) {
  return top << 56 | rest;
}

constexpr Drawn wiped{0, 0, all_ones << 32};

}  // namespace

TEST(secrng_retries_each_draw_that_fails_or_lies) {
  Scripted hardware{{{}, all_ones, 2, 0, 3, 0, {}, 0x7'0000'0004}};
  CHECK(drawn_from(hardware, 2, Outcome::success) == Drawn{2, 3, all_ones << 32 | 4});
  CHECK(hardware.pauses == 5);
}

TEST(secrng_wipes_its_output_when_retries_run_out) {
  for (const Attempt bad : {Attempt{}, Attempt{0}, Attempt{all_ones}}) {
    Scripted from_the_start{{bad}};
    CHECK(drawn_from(from_the_start, 10, Outcome::exhausted) == wiped);
    CHECK(from_the_start.steps == 11);
    Scripted after_a_resume{{1, 2, bad}};
    CHECK(drawn_from(after_a_resume, 0, Outcome::exhausted) == wiped);
    CHECK(after_a_resume.steps == 3);
  }
}

TEST(secrng_refuses_a_value_that_repeats) {
  for (Scripted hardware : {Scripted{{5}}, Scripted{{2, 3, {}, 3, 4}}})
    CHECK(drawn_from(hardware, 10, Outcome::repeated) == wiped);
}

TEST(secrng_spends_one_draw_on_a_word) {
  aocl::secrng::last_top_byte<Scripted> = 1;
  Scripted hardware{{with_top_byte(2), with_top_byte(3), 4, 5, 6, {}}};
  CHECK(one_from(hardware, Outcome::success) == with_top_byte(2));
  CHECK(one_from(hardware, Outcome::success) == with_top_byte(3));
  CHECK(drawn_from(hardware, 0, Outcome::success) == Drawn{4, 5, all_ones << 32 | 6});
  CHECK(hardware.steps == 5);
}

TEST(secrng_does_not_fail_a_word_for_the_attempt_that_checks_it) {
  aocl::secrng::last_top_byte<Scripted>.reset();
  Scripted hardware{{with_top_byte(2), {}, with_top_byte(2, 1), with_top_byte(2, 2)}};
  CHECK(one_from(hardware, Outcome::success) == with_top_byte(2));
  CHECK(one_from(hardware, Outcome::success) == with_top_byte(2, 1));
  CHECK(hardware.steps == 4);
}

TEST(secrng_refuses_single_words_from_hardware_that_is_stuck) {
  for (const std::uint64_t lie : {std::uint64_t{0}, all_ones, std::uint64_t{5}}) {
    aocl::secrng::last_top_byte<Scripted>.reset();
    Scripted hardware{{lie}};
    for (int call = 0; call < 3; ++call)
      CHECK(one_from(hardware, lie == 5 ? Outcome::repeated : Outcome::exhausted) == 0);
  }
  Scripted after_a_resume{{with_top_byte(7)}};
  CHECK(one_from(after_a_resume, Outcome::success) == with_top_byte(7));
  for (int call = 0; call < 3; ++call) CHECK(one_from(after_a_resume, Outcome::repeated) == 0);
}

TEST(secrng_integers_drop_the_draws_that_would_favour_some) {
  const auto digit_from = [](std::vector<std::uint64_t> draws) {
    std::size_t next = 0;
    return aocl::secrng::integer_below(10, [&](std::span<std::byte> bytes) {
      std::memcpy(bytes.data(), &draws[std::min(next++, draws.size() - 1)], bytes.size());
      return Outcome::success;
    });
  };
  // Of the draws from 1 to 2⁶⁴ - 2, the last four are left over by ten.
  const auto [outcome, digit] = digit_from({all_ones - 1, all_ones - 4, all_ones - 5, 7});
  CHECK(outcome == Outcome::success && digit == 0);
  CHECK(digit_from({all_ones - 1}).outcome == Outcome::biased);
}
