#include "fftw/planning/wisdom.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <mutex>

#include "core/cpu/cpu.hpp"
#include "core/error.hpp"
#include "core/platform.hpp"
#include "fftw/planning/foreign_wisdom.hpp"

namespace aocl::fftw {
namespace {

constexpr std::string_view title = "aocl-fftw-wisdom";
constexpr Index version = 1;

struct Finding {
  Rigor rigor;
  Recipe recipe;
};
using Findings = std::map<Task, Finding>;

/// It is never destroyed, so it serves exit handlers too, and no `fork` finds it locked.
struct Store {
  std::mutex mutex;
  Findings findings;
  std::map<Precision, std::string> foreign;

  static Store& get() {
    static Store* const store = [] {
      const auto unlock = [] { get().mutex.unlock(); };
      around_fork([] { get().mutex.lock(); }, unlock, unlock);
      return new Store;
    }();
    return *store;
  }
};

void add(Findings& findings, const Task& task, const Finding& finding) {
  const auto [place, is_new] = findings.try_emplace(task, finding);
  if (!is_new && place->second.rigor <= finding.rigor) place->second = finding;
}

using Words = std::vector<std::string_view>;

Words split(std::string_view whole, std::string_view separators) {
  Words words;
  for (std::size_t first = 0; (first = whole.find_first_not_of(separators, first)) != whole.npos;
       first += words.back().size())
    words.push_back(whole.substr(first, whole.find_first_of(separators, first) - first));
  return words;
}

/// FNV-1a of the words, each with one space after it, so that line ends and indents may change.
std::string checksum(std::string_view body) {
  std::uint32_t hash = 2166136261U;
  for (const std::string_view word : split(body, " \t\r\n")) {
    for (const char letter : text(word, " "))
      hash = (hash ^ static_cast<unsigned char>(letter)) * 16777619U;
  }
  return text(hash);
}

[[noreturn]] void refuse(const auto&... reason) {
  throw Error(ErrorCode::invalid_value, text("the wisdom is refused: ", reason...));
}

/// The words of one line, read in turn.
class Entry {
 public:
  explicit Entry(std::string_view line) : line_(line), words_(split(line, " \t")) {}

  bool has_more() const { return next_ < words_.size(); }

  Index number(Index least, Index most) {
    const std::string_view word = take();
    Index value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (error != std::errc{} || end != word.data() + word.size() || value < least || value > most)
      fail();
    return value;
  }

  template <class Enum>
  Enum choice(const auto& names) {
    const auto found = std::ranges::find(names, take());
    if (found == names.end()) fail();
    return static_cast<Enum>(found - names.begin());
  }

  [[noreturn]] void fail() const { refuse("'", line_.substr(0, 100), "' is not a plan"); }

 private:
  std::string_view take() { return has_more() ? words_[next_++] : (fail(), ""); }

  std::string_view line_;
  Words words_;
  std::size_t next_ = 0;
};

std::pair<Task, Finding> parse(Entry entry) {
  constexpr Index most = Index{1} << 42;
  const Task task{entry.choice<Precision>(precision_names), entry.choice<Target>(target_names),
                  entry.number(1, most), entry.number(0, 64)};
  Finding finding{entry.choice<Rigor>(rigor_names),
                  {entry.choice<Method>(method_names), entry.number(1, 64), entry.number(0, most),
                   entry.number(0, most)}};
  while (entry.has_more())
    finding.recipe.radices.push_back(static_cast<int>(entry.number(1, 1024)));
  // That of a CPU with other targets is kept, and never used.
  if (host_cpu().supports(task.target) && !is_sound(task, finding.recipe)) entry.fail();
  return {task, finding};
}

Findings parse_wisdom(std::string_view wisdom) {
  check_wisdom_length(wisdom.size());
  if (wisdom.starts_with("\xEF\xBB\xBF")) wisdom.remove_prefix(3);
  const Words words = split(wisdom, " \t\r\n");
  if (words.empty()) refuse("it is empty");
  if (words[0].starts_with("(fftw-")) refuse("it is FFTW's own, whose plans mean nothing here");
  if (words[0] != title || words.size() < 2)
    refuse("it does not start with '", title, "' and a version, in UTF-8");
  if (words[1] != text(version))
    refuse("its version is ", words[1].substr(0, 20), ", and this release reads ", version);
  const std::string_view end = words[words.size() - 2];
  if (end != "end") refuse("it does not finish with 'end' and a checksum");
  const std::string_view body = wisdom.substr(0, end.data() - wisdom.data());
  if (checksum(body) != words.back()) refuse("it is damaged, since its checksum does not match");

  Findings fresh;
  for (const std::string_view line :
       split(body.substr(words[1].data() + words[1].size() - body.data()), "\r\n")) {
    if (const Entry entry(line); entry.has_more())
      std::apply([&](const auto&... found) { add(fresh, found...); }, parse(entry));
  }
  return fresh;
}

}  // namespace

std::optional<Recipe> recall(const Task& task, Rigor rigor) {
  Store& store = Store::get();
  const std::lock_guard lock(store.mutex);
  const auto found = store.findings.find(task);
  if (found == store.findings.end() || found->second.rigor < rigor) return std::nullopt;
  return found->second.recipe;
}

void remember(const Task& task, Rigor rigor, const Recipe& recipe) {
  Store& store = Store::get();
  const std::lock_guard lock(store.mutex);
  add(store.findings, task, {rigor, recipe});
}

void forget_wisdom(std::optional<Precision> precision) {
  Store& store = Store::get();
  const std::lock_guard lock(store.mutex);
  std::erase_if(store.findings, [&](const auto& entry) {
    return !precision || entry.first.precision == precision;
  });
  std::erase_if(store.foreign,
                [&](const auto& entry) { return !precision || entry.first == precision; });
}

std::string describe(const Recipe& recipe) {
  std::string words = text(method_names[static_cast<int>(recipe.method)], " ", recipe.lanes, " ",
                           recipe.size, " ", recipe.width);
  for (const int radix : recipe.radices) words += text(" ", radix);
  return words;
}

std::string export_wisdom(std::optional<Precision> precision) {
  Store& store = Store::get();
  const std::lock_guard lock(store.mutex);
  std::string body = text(title, " ", version, "\n");
  for (const auto& [task, finding] : store.findings) {
    if (precision && task.precision != precision) continue;
    body += text(precision_names[static_cast<int>(task.precision)], " ",
                 target_names[static_cast<int>(task.target)], " ", task.n, " ", task.lanes, " ",
                 rigor_names[static_cast<int>(finding.rigor)], " ", describe(finding.recipe), "\n");
  }
  return text(body, "end ", checksum(body), "\n");
}

bool is_complete_wisdom(std::string_view start) {
  if (!start.ends_with('\n')) return false;
  const Words words = split(start.substr(start.rfind('\n', start.size() - 2) + 1), " \t\r\n");
  return !words.empty() && words[0] == "end";
}

void check_wisdom_length(std::size_t length) {
  if (length > most_wisdom_bytes) refuse("it is longer than ", most_wisdom_bytes, " bytes");
}

void check_wisdom(std::string_view wisdom) { parse_wisdom(wisdom); }

void keep_foreign_wisdom(Precision precision, std::string_view wisdom) {
  Store& store = Store::get();
  const std::lock_guard lock(store.mutex);
  std::string& kept = store.foreign[precision];
  kept = merge_foreign_wisdom(wisdom, kept);
}

std::string foreign_wisdom(Precision precision) {
  Store& store = Store::get();
  const std::lock_guard lock(store.mutex);
  return store.foreign[precision];
}

void import_wisdom(std::string_view wisdom) {
  const Findings fresh = parse_wisdom(wisdom);
  Store& store = Store::get();
  const std::lock_guard lock(store.mutex);
  Findings merged = store.findings;
  for (const auto& [task, finding] : fresh) add(merged, task, finding);
  store.findings.swap(merged);
}

}  // namespace aocl::fftw
