// One routine of ours beside the reference's.
#pragma once

#include <cstdio>
#include <set>

#include "guarded_call.hpp"

namespace differential {

class Comparison {
 public:
  Comparison(const Routine& routine, void* ours, void* reference)
      : routine_(routine), ours_(ours), reference_(reference), info_(routine.find("info")) {}

  /// Tries one random call. Returns whether the reference did it.
  bool try_call(Random& random) {
    const int largest = random.one_in(25) ? 34 : random.among({1, 2, 3, 3, 5, 5, 9});
    Arguments arguments(routine_, random, largest, !random.one_in(4));
    if (!redraw_until_accepted(arguments, random)) return false;
    if (random.one_in(2)) shorten_leading_dimensions(arguments);
    if (!routine_.with_role("length").empty() && random.one_in(3)) compare_lengths(arguments);
    if (!compare(arguments)) return false;
    if (random.one_in(2)) compare_on_non_finite(arguments, random);
    return true;
  }

 private:
  /// Prints the first call that shows each fault.
  void report(const std::string& fault, int place, const Arguments& arguments,
              const std::string& detail = "") {
    const std::string what = fault + (place < 0 ? "" : " " + routine_.parameters[place].name);
    if (!reported_.insert(what).second) return;
    std::printf("%s %s%s:%s\n", routine_.name.c_str(), what.c_str(), detail.c_str(),
                arguments.describe().c_str());
  }

  int info_of(const Outcome& outcome) const {
    return info_ < 0 ? 0 : static_cast<int>(outcome.values[info_][0].real());
  }

  /// The reference says which calls are right. What it refuses we must refuse too, unless it is a
  /// letter that the row lists.
  bool redraw_until_accepted(Arguments& arguments, Random& random) {
    const std::vector<int> sizes = routine_.with_role("size");
    for (int tries = 0; tries < 40; ++tries) {
      const Outcome theirs = call(reference_, arguments);
      if (theirs.end == Outcome::returned) return !lacks_option(arguments);
      if (theirs.end == Outcome::faulted || theirs.place < 0) return false;
      if (!has_letter(arguments, theirs.place, routine_.parameters[theirs.place].holds) &&
          call(ours_, arguments).end != Outcome::refused)
        report("accepts a wrong", theirs.place, arguments);
      arguments.draw(theirs.place, random);
      if (!sizes.empty() && random.one_in(3)) arguments.draw(random.among(sizes), random);
      arguments.fill_arrays();
    }
    return false;
  }

  bool has_letter(const Arguments& arguments, int place, const std::string& letters) const {
    return routine_.parameters[place].role == "letter" &&
           letters.find(static_cast<char>(std::toupper(arguments.integer(place)))) != letters.npos;
  }

  /// False for a letter that the row does not list.
  bool is_known(const Arguments& arguments, int place) const {
    return place < 0 || has_letter(arguments, place, routine_.parameters[place].holds);
  }

  bool lacks_option(const Arguments& arguments) const {
    return std::ranges::any_of(routine_.with_role("letter"), [&](int place) {
      return has_letter(arguments, place, routine_.parameters[place].leeway);
    });
  }

  /// Sets an argument to the least value that the reference accepts, and returns that.
  int shorten(Arguments& arguments, int place) const {
    const int array = routine_.find(routine_.parameters[place].name.substr(2));
    const auto set = [&](int value) {
      arguments.values[place].set(0, value);
      if (array >= 0 && value > 0 && routine_.parameters[array].role == "array")
        arguments.fill(array);
    };
    const int before = arguments.integer(place);
    const int least = least_that(0, before, [&](int value) {
      set(value);
      const Outcome theirs = call(reference_, arguments);
      return theirs.end == Outcome::returned || theirs.place != place;
    });
    set(least > 0 ? least : before);  // It takes 0 only if it does not check.
    return least;
  }

  void shorten_leading_dimensions(Arguments& arguments) const {
    for (const int place : routine_.with_role("leading")) shorten(arguments, place);
  }

  /// Leaves the least lengths of the work arrays in `arguments`. Each follows its array.
  void compare_lengths(Arguments& arguments) {
    const std::vector<int> lengths = routine_.with_role("length");
    Arguments query = arguments;
    Arguments answered = arguments;
    query.values[lengths[0]].set(0, -1);
    if (!compare(query)) return;
    const Outcome answers = call(ours_, query);
    if (answers.end != Outcome::returned) return;
    const Outcome theirs = call(reference_, query);
    for (const int place : routine_.with_role("work")) {
      if (!routine_.parameters[place].allows("scratch") && theirs.values[place][0].real() >= 1 &&
          answers.values[place][0].real() < 1)
        report("leaves a query unanswered in", place, query);
    }
    for (const int place : lengths) {
      const double answer = answers.values[place - 1][0].real();
      if (answer < shorten(arguments, place))
        report("answers a query with too short an", place, arguments);
      answered.values[place].set(0, answer);
    }
    if (call(ours_, answered).end != Outcome::returned) report("refuses its answer", -1, answered);
  }

  /// Returns whether the reference did the call.
  bool compare(const Arguments& arguments) {
    const Outcome theirs = call(reference_, arguments);
    if (theirs.end != Outcome::returned) return false;
    const Outcome mine = call(ours_, arguments);
    if (mine.end != Outcome::returned) {
      report(mine.end == Outcome::refused ? "refuses" : "runs outside", mine.place, arguments);
      return true;
    }
    // The norm of an unknown kind, or of a negative size, is whatever the reference had at hand.
    const bool has_value = !has_size(arguments, -1) && is_known(arguments, routine_.find("norm"));
    if (arguments.is_tame && has_value && !is_close(mine.value, theirs.value, routine_.returns))
      report("returns another value", -1, arguments, both(mine.value, theirs.value));
    // Where a factorization breaks down, how far it has got is its own affair.
    const bool is_complete = info_of(theirs) == 0 && info_of(mine) == 0;
    for (int place = 0; place < static_cast<int>(routine_.parameters.size()); ++place) {
      if (routine_.parameters[place].role != "work" && (is_complete || place == info_))
        compare_elements(arguments, place, mine.values[place], theirs.values[place]);
      if (is_complete) compare_reach(arguments, place);
    }
    return true;
  }

  static bool is_close(Number mine, Number theirs, char type, double scale = 1) {
    const double tolerance = type == 's' || type == 'c' ? 5e-4 : type == 'i' ? 0 : 1e-10;
    return mine == theirs || (std::isnan(std::abs(mine)) && std::isnan(std::abs(theirs))) ||
           std::abs(mine - theirs) <= tolerance * std::max(scale, std::abs(theirs));
  }

  static std::string both(Number mine, Number theirs) {
    std::ostringstream text;
    text << ", " << mine << " for " << theirs;
    return text.str();
  }

  void compare_elements(const Arguments& arguments, int place, const Values& mine,
                        const Values& theirs) {
    const Parameter& parameter = routine_.parameters[place];
    if (mine.bytes == theirs.bytes) return;
    // The reference forgets to say that an empty problem has a count of 0.
    if (parameter.role == "result" && place != info_ && is_empty(arguments) && mine[0] == 0.0 &&
        theirs.has_same_bits(arguments.values[place], 0))
      return;
    const Values& before = arguments.values[place];
    double scale = 1;
    for (int i = 0; i < before.size(); ++i) {
      if (!theirs.has_same_bits(before, i)) scale = std::max(scale, std::abs(theirs[i]));
    }
    const bool is_scratch = parameter.allows("scratch") || parameter.allows("scratch-triangle");
    const int last = is_scratch ? reach_of(reference_, arguments, place) - 1 : -1;
    const bool is_unique =
        !is_scratch && !parameter.allows("arbitrary") && !parameter.allows("sign");
    for (int i = 0; i < before.size(); ++i) {
      if (is_close(mine[i], theirs[i], parameter.type, scale)) continue;
      if (!is_unique && is_close(std::abs(mine[i]), std::abs(theirs[i]), parameter.type, scale))
        continue;
      if (i <= last && is_within_scratch(arguments, place, i, last)) continue;
      const std::string detail = " at " + std::to_string(i) + both(mine[i], theirs[i]);
      if (theirs.has_same_bits(before, i) && place != info_)
        return report("writes more of", place, arguments, detail);
      const bool must_agree =
          is_unique || (parameter.allows("sign") && !mine.has_same_bits(before, i));
      if (must_agree && arguments.has_stable_results(parameter))
        return report("gives another", place, arguments, detail);
    }
  }

  /// The `last` element that the reference touches is the far corner of a matrix.
  bool is_within_scratch(const Arguments& arguments, int place, int at, int last) const {
    const Parameter& parameter = routine_.parameters[place];
    const int ld = arguments.leading_dimension(place);
    if (ld == 0) return true;
    const auto [i, j] = std::pair{at % ld, at / ld};
    if (parameter.holds == "band") {
      const int width = arguments.integer("kd", 0);
      return i <= width && (arguments.is_upper() ? i + j >= width : i + j <= last / ld);
    }
    return i <= last % ld &&
           (parameter.allows("scratch") || (arguments.is_upper() ? i <= j : i >= j));
  }

  /// An array that the reference happens to skip, because of what it holds or because it has one
  /// row and is its own answer, must still be there. Numbers are read before the sizes are looked
  /// at.
  void compare_reach(const Arguments& arguments, int place) {
    const Parameter& parameter = routine_.parameters[place];
    if (!arguments.is_tame || has_size(arguments, 1) || parameter.role == "callback") return;
    if (!parameter.is_array() && (is_empty(arguments) || has_shortcut(arguments))) return;
    // A work array with a length has a first element, for the length that would be best.
    const bool has_length = routine_.find("l" + parameter.name) >= 0;
    const int granted = parameter.role == "work" && has_length ? 1 : 0;
    const int reach = reach_of(ours_, arguments, place, granted);
    if (reach == granted || call(reference_, arguments, {place, reach - 1}).end == Outcome::faulted)
      return;
    if (parameter.allows("read") && !is_empty(arguments)) return;
    report(reach_of(reference_, arguments, place) == 0 ? "references" : "reaches further into",
           place, arguments, ", to " + std::to_string(reach));
  }

  static bool has_size(const Arguments& arguments, int size) {
    return std::ranges::any_of(std::array{"m", "n", "k", "p", "nrhs"}, [&](const char* name) {
      return arguments.integer(name, 2) == size;
    });
  }

  static bool is_empty(const Arguments& arguments) {
    return has_size(arguments, 0) || has_size(arguments, -1);
  }

  bool has_shortcut(const Arguments& arguments) const {
    const auto is_unknown = [&](int place) { return !is_known(arguments, place); };
    return std::ranges::any_of(routine_.with_role("letter"), is_unknown) ||
           std::ranges::any_of(arguments.values, [](const Values& each) {
             const std::string& role = each.parameter->role;
             return (role == "number" && each[0] == 0.0 && each.parameter->holds != "tolerance") ||
                    ((role == "length" || role == "increment") && each[0].real() <= 0);
           });
  }

  /// The reference may never return from an infinity, so it is asked only if we refuse.
  void compare_on_non_finite(Arguments arguments, Random& random) {
    std::vector<int> places;
    for (const char* role : {"array", "number"}) {
      for (const int place : routine_.with_role(role)) {
        const Parameter& parameter = routine_.parameters[place];
        if (parameter.is_floating() && parameter.holds != "scales") places.push_back(place);
      }
    }
    if (places.empty()) return;
    const int place = random.among(places);
    Values& spoiled = arguments.values[place];
    const double value = random.one_in(2) ? NAN : INFINITY;
    const int step = random.among({1, 1, 5, spoiled.size()});
    for (int i = 0; i < spoiled.size(); i += step) spoiled.set(i, value);

    const Outcome mine = call(ours_, arguments);
    if (mine.end == Outcome::faulted)
      return report("is led astray by a non-finite", place, arguments);
    if (mine.end == Outcome::returned && info_of(mine) >= 0) return;
    const Outcome theirs = call(reference_, arguments);
    if (theirs.end == Outcome::returned && info_of(theirs) >= 0)
      report("refuses a non-finite", place, arguments);
  }

  const Routine& routine_;
  void* ours_;
  void* reference_;
  int info_;
  std::set<std::string> reported_;
};

}  // namespace differential
