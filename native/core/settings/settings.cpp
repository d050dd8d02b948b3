#include "core/settings/settings.hpp"

#include <algorithm>
#include <cerrno>
#include <vector>

#include "core/cpu/topology.hpp"
#include "core/error.hpp"
#include "core/settings/environment.hpp"

namespace aocl {

std::atomic<const Settings*> detail::current_settings{nullptr};

namespace {

#ifdef AOCL_WITHOUT_THREADS
constexpr bool has_threads = false;
#else
constexpr bool has_threads = true;
#endif

void override_sizes(BlockTable& blocks, const BlockTable& given) {
  for (std::size_t dtype = 0; dtype < dtype_count; ++dtype) {
    for (const auto& [name, size] : block_fields) {
      if (given[dtype].*size > 0) blocks[dtype].*size = given[dtype].*size;
    }
  }
}

Settings resolve(const Choices& chosen, const Choices& asked) {
  static const int default_threads = std::min(available_parallelism(), max_threads);
  const Cpu& cpu = host_cpu();
  const Profile* profile = chosen.profile.value_or(asked.profile.value_or(&classify(cpu)));
  const Instance instance =
      chosen.instance.value_or(asked.instance.value_or(profile->default_instance));

  const Target target = chosen.target.value_or(asked.target.value_or(cpu.widest_target()));
  const std::optional<Tuning>& tuning = chosen.tuning ? chosen.tuning : asked.tuning;
  const bool is_tuned = tuning && tuning->target == target;

  BlockTable blocks = block_sizes(*profile, instance, cpu.caches);
  if (is_tuned) override_sizes(blocks, tuning->blocks);
  override_sizes(blocks, chosen.blocks);
  const int threads = chosen.threads.value_or(asked.threads.value_or(default_threads));
  return {.chosen = chosen,
          .threads = has_threads ? threads : 1,
          .profile = profile,
          .instance = instance,
          .target = target,
          .blocks = blocks,
          .tuning = is_tuned ? std::optional(tuning->path) : std::nullopt,
          .panel_width = chosen.panel_width ? chosen.panel_width : asked.panel_width,
          .strassen_from = chosen.strassen_from ? chosen.strassen_from : asked.strassen_from};
}

/// The snapshot for these choices. Snapshots are never freed, so equal choices share one. The list
/// takes no lock, which a `fork` on another thread could leave held.
const Settings* snapshot(const Choices& chosen) {
  struct Node {
    Settings settings;
    const Choices* asked;
    const Node* next;
  };
  const Choices& asked = environment().choices;
  static std::atomic<const Node*> head{nullptr};
  for (const Node* node = head; node != nullptr; node = node->next) {
    if (node->settings.chosen == chosen && *node->asked == asked) return &node->settings;
  }
  auto* added = new Node{resolve(chosen, asked), &asked, head};
  while (!head.compare_exchange_weak(added->next, added)) {}
  return &added->settings;
}

template <class Names>
std::size_t index_of(std::string_view setting, const Names& names, std::string_view name) {
  const auto found = std::ranges::find(names, name);
  if (found != names.end()) return found - names.begin();
  std::string known;
  for (const std::string_view& each : names) {
    known += text(known.empty() ? "" : &each == &names.back() ? " or " : ", ", "'", each, "'");
  }
  throw Error(ErrorCode::invalid_value, text(setting, " must be ", known, ", but is '", name, "'"));
}

}  // namespace

const Settings& configure(const std::function<void(Choices&)>& change) {
  const Settings* before = detail::current_settings;
  while (true) {
    Choices chosen = before != nullptr ? before->chosen : Choices{};
    change(chosen);
    const Settings* after = snapshot(chosen);
    if (detail::current_settings.compare_exchange_strong(before, after)) return *after;
  }
}

const Settings& detail::first_settings() {
  // Looking for cgroups sets errno, which a caller of libm would take for its own.
  const int before = errno;
  const Settings& first = configure([](Choices&) {});
  errno = before;
  return first;
}

const Profile* parse_profile(std::string_view name) {
  std::vector<std::string_view> names;
  for (const Profile& profile : profiles()) names.push_back(profile.name);
  return &profiles()[index_of("profile", names, name)];
}

Instance parse_instance(std::string_view name) {
  return static_cast<Instance>(index_of("instance", instance_names, name));
}

Target parse_target(std::string_view name) {
  const auto target = static_cast<Target>(index_of("target", target_names, name));
  if (!host_cpu().supports(target)) {
    const auto widest = static_cast<std::size_t>(host_cpu().widest_target());
    throw Error(ErrorCode::unsupported_target,
                text("target '", name, "' needs instructions that this CPU lacks; the widest it ",
                     "can run is '", target_names[widest], "'"));
  }
  return target;
}

}  // namespace aocl
