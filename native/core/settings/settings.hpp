// The process-wide settings that routines run with: what the user chose, else what the environment
// asks for, else what suits the CPU.
#pragma once

#include <atomic>
#include <functional>
#include <optional>
#include <string_view>

#include "core/cpu/profile.hpp"
#include "core/settings/tuning.hpp"
#include "core/target.hpp"

namespace aocl {

inline constexpr int max_threads = 1024;
inline constexpr int max_panel_width = 256;

/// Overrides. Whatever is empty (or 0, among the block sizes) is left to the defaults.
struct Choices {
  std::optional<int> threads;
  std::optional<const Profile*> profile;
  std::optional<Instance> instance;
  std::optional<Target> target;
  std::optional<Tuning> tuning;
  /// These win over those of `tuning`.
  BlockTable blocks{};
  /// How many columns a blocked factorization takes at a step. By default it depends on the size.
  std::optional<int> panel_width;
  /// The least m, n and k of a product that takes Strassen's method. By default none does.
  std::optional<int> strassen_from;
  bool operator==(const Choices&) const = default;
};

/// Set while a thread does its part of a job that keeps the others busy too.
inline thread_local bool works_alone = false;

struct Settings {
  Choices chosen;
  int threads;
  const Profile* profile;
  Instance instance;
  Target target;
  BlockTable blocks;
  /// The path of the tuning file that is in force, if any.
  std::optional<std::string> tuning;
  std::optional<int> panel_width;
  std::optional<int> strassen_from;

  /// Among how many threads to divide work that starts here.
  int usable_threads() const { return threads == 1 || works_alone ? 1 : threads; }

  template <Scalar T>
  const BlockSizes& blocks_for() const {
    return blocks[static_cast<std::size_t>(dtype_of<T>)];
  }
};

/// Applies `change` to the user's choices. If it throws, nothing changes.
const Settings& configure(const std::function<void(Choices&)>& change);

namespace detail {
extern std::atomic<const Settings*> current_settings;
const Settings& first_settings();
}  // namespace detail

/// A snapshot that never changes and stays valid for good. A routine takes one when it starts, so
/// another thread may call `configure` at any time.
inline const Settings& settings() {
  const Settings* current = detail::current_settings.load(std::memory_order_acquire);
  return current != nullptr ? *current : detail::first_settings();
}

// Each throws an Error that lists the names it knows. `parse_target` also refuses a target that
// this CPU cannot run.
const Profile* parse_profile(std::string_view name);
Instance parse_instance(std::string_view name);
Target parse_target(std::string_view name);

}  // namespace aocl
