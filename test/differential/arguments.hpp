// Arguments for any routine of the table. No array's shape is known here: each is larger than any
// call needs, and holds a pattern whose every leading block suits the routine. A parameter's
// `holds` picks the pattern: see `element`, `entry`, `draw_number` and `keep_unchecked_limits`.
#pragma once

#include <algorithm>
#include <complex>
#include <cstdint>
#include <cstring>
#include <sstream>

#include "table.hpp"

namespace differential {

using Number = std::complex<double>;

/// SplitMix64.
struct Random {
  std::uint64_t state;

  std::uint64_t next() {
    std::uint64_t z = state += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return z ^ z >> 31;
  }
  int below(std::size_t count) { return static_cast<int>(next() % count); }
  bool one_in(int count) { return below(count) == 0; }
  double within_one() { return static_cast<double>(next() >> 11) * 0x1p-52 - 1; }
  int among(const std::vector<int>& choices) { return choices[below(choices.size())]; }
};

/// The elements of one argument.
struct Values {
  const Parameter* parameter = nullptr;
  std::vector<char> bytes;

  int size() const { return static_cast<int>(bytes.size()) / parameter->bytes(); }
  void resize(int count) { bytes.resize(static_cast<std::size_t>(count) * parameter->bytes()); }

  Number operator[](int i) const {
    switch (parameter->type) {
      case 'l': return bytes[i];
      case 'i': return as<int>()[i];
      case 's': return as<float>()[i];
      case 'd': return as<double>()[i];
      case 'c': return as<std::complex<float>>()[i];
      default: return as<Number>()[i];
    }
  }

  void set(int i, Number value) {
    switch (parameter->type) {
      case 'l': return store(i, static_cast<char>(value.real()));
      case 'i': return store(i, static_cast<int>(value.real()));
      case 's': return store(i, static_cast<float>(value.real()));
      case 'd': return store(i, value.real());
      case 'c': return store(i, std::complex<float>(value));
      default: return store(i, value);
    }
  }

  bool has_same_bits(const Values& other, int i) const {
    const std::size_t width = parameter->bytes();
    return std::memcmp(&bytes[i * width], &other.bytes[i * width], width) == 0;
  }

 private:
  template <class T>
  const T* as() const {
    return reinterpret_cast<const T*>(bytes.data());
  }
  template <class T>
  void store(int i, T value) {
    std::memcpy(&bytes[i * sizeof value], &value, sizeof value);
  }
};

/// The elements of every work array.
inline constexpr int work_room = 1 << 15;

class Arguments {
 public:
  /// No size exceeds `largest`. Unless the matrices are `tame`, they need pivots and are not
  /// definite.
  Arguments(const Routine& called, Random& random, int largest, bool tame)
      : routine(called), is_tame(tame), largest_(largest), seed_(random.next()) {
    for (const Parameter& parameter : routine.parameters) {
      values.push_back({&parameter, {}});
      values.back().resize(1);
      draw(static_cast<int>(values.size()) - 1, random);
    }
    fill_arrays();
  }

  int integer(int place) const { return static_cast<int>(values[place][0].real()); }
  int integer(const std::string& name, int if_absent) const {
    const int place = routine.find(name);
    return place < 0 ? if_absent : integer(place);
  }

  /// Of an array; 0 unless it is a matrix.
  int leading_dimension(int place) const {
    return integer("ld" + routine.parameters[place].name, 0);
  }

  /// Long reductions magnify the roundings of single precision too much for a comparison.
  bool has_stable_results(const Parameter& result) const {
    return is_tame && (largest_ < 10 || !result.is_floating() || result.part_bytes() == 8);
  }

  bool is_upper() const { return std::toupper(integer("uplo", 'L')) == 'U'; }

  /// Gives another value to an argument that is not an array.
  void draw(int place, Random& random) {
    const Parameter& parameter = routine.parameters[place];
    const std::string& role = parameter.role;
    Number value = unwritten;
    if (role == "letter") value = draw_letter(parameter.holds, random);
    if (role == "size") value = random.one_in(40) ? -1 : random.below(largest_ + 1);
    if (role == "flag") value = random.below(2);
    if (role == "increment") value = random.among({1, 1, 1, 2, -1, -3, 0});
    if (role == "leading") value = 3 * largest_ + 2;
    if (role == "length") value = work_room;
    if (role == "number") value = draw_number(parameter.holds, random);
    values[place].set(0, value);
  }

  /// Follows the sizes, the options and the leading dimensions. Element (i, j) stays the same.
  void fill_arrays() {
    keep_unchecked_limits();
    for (const int place : routine.with_role("array")) fill(place);
  }

  void fill(int place) {
    const int ld = leading_dimension(place);
    const int columns = largest_ + 1;
    const int count = ld > 0 ? ld * columns : (largest_ + 6) * columns;
    const Shape shape{integer("n", 0), is_upper(), routine.find("uplo") >= 0, diagonal_row()};
    const std::string& holds = routine.parameters[place].holds;
    values[place].resize(count);
    for (int at = 0; at < count; ++at) {
      const auto [i, j] = ld > 0 ? std::pair{at % ld, at / ld} : std::pair{at, -1};
      Random random{seed_ + 1'000'003ULL * place + 1009ULL * i + j};
      values[place].set(at, routine.parameters[place].is_floating()
                                ? element(holds, shape, i, j, random)
                                : entry(holds, shape, i, random));
    }
  }

  std::string describe() const {
    std::ostringstream text;
    for (const Values& each : values) {
      const Parameter& parameter = *each.parameter;
      if (parameter.is_array() || parameter.role == "result") continue;
      text << ' ' << parameter.name << '=';
      parameter.type == 'l' ? text << each.bytes[0] : text << each[0].real();
    }
    return text.str();
  }

  const Routine& routine;
  bool is_tame;
  std::vector<Values> values;

 private:
  static constexpr int unwritten = -7777;

  struct Shape {
    int n;
    bool is_upper;
    bool has_triangle;
    int diagonal_row;
  };

  static char draw_letter(const std::string& letters, Random& random) {
    const char letter = random.one_in(12) ? static_cast<char>('A' + random.below(26))
                                          : letters[random.below(letters.size())];
    return static_cast<char>(random.one_in(4) ? std::tolower(letter) : letter);
  }

  Number draw_number(const std::string& holds, Random& random) const {
    if (holds == "tolerance") return random.one_in(2) ? 0 : 1e-30;
    if (holds == "bound") return (random.within_one() + 1) * largest_ / 2 + 1;
    return random.one_in(3) ? Number(random.below(2))
                            : Number(2 * random.within_one(), random.within_one());
  }

  /// What a size `holds` is the list of the sizes that it may not exceed, and of its least value.
  void keep_unchecked_limits() {
    for (const int place : routine.with_role("size")) {
      std::istringstream limits(routine.parameters[place].holds);
      for (std::string limit; std::getline(limits, limit, ',');) {
        const int value = integer(place);
        values[place].set(0, std::isdigit(limit[0]) != 0 ? std::max(value, std::stoi(limit))
                                                         : std::min(value, integer(limit, value)));
      }
    }
  }

  /// In band storage.
  int diagonal_row() const {
    if (routine.find("uplo") < 0) return integer("kl", 0) + integer("ku", 0);
    return is_upper() ? integer("kd", integer("k", 0)) : 0;
  }

  /// Rising, and so far apart that the rest of a tame matrix moves no eigenvalue past another.
  static Number on_diagonal(int i, Random& random) {
    return {2 + i + random.within_one() / 8, random.within_one() / 8};
  }

  /// j is -1 in a vector.
  Number element(const std::string& holds, const Shape& shape, int i, int j, Random& random) const {
    const Number any(random.within_one(), random.within_one());
    const Number off_diagonal = is_tame ? any / (largest_ + 1.0) : any;
    const auto unless = [&](bool is_diagonal, int row) {
      return is_diagonal && is_tame ? on_diagonal(row, random) : off_diagonal;
    };
    if (holds == "diagonal") return on_diagonal(i, random);
    if (holds == "scales") return 1 + (shape.n > 1 ? random.below(2) : 0);
    if (holds == "flagged") return i == 0 ? Number(random.below(4) - 2) : any;
    if (holds == "real-diagonal" && i == j) return unless(true, i).real();
    if (holds == "band") return unless(i == shape.diagonal_row, j);
    if (holds == "packed") {
      int column = 0;
      int diagonal = 0;
      for (; diagonal < i && column < shape.n; ++column)
        diagonal += shape.is_upper ? column + 2 : shape.n - column;
      return unless(i == diagonal, column);
    }
    if (holds == "schur" || holds == "triangular") {
      // A real Schur form has a block of order 2 in rows 1 and 2 of every four.
      const int first = std::min(i, j);
      const bool in_block = first % 4 == 1 && std::abs(i - j) == 1;
      if (in_block) return holds == "schur" ? j - i : 0;
      if (i != j) return i > j ? 0 : off_diagonal;
      return holds == "schur" ? 2 + i - (i % 4 == 2 ? 1 : 0) : 1.5;
    }
    return j < 0 ? any / 2.0 : unless(i == j, i);
  }

  /// Of an array of integers.
  static int entry(const std::string& holds, const Shape& shape, int i, Random& random) {
    if (holds == "flags") return random.below(2);
    if (holds == "ones") return 1;
    if (holds == "order") return shape.n;
    if (holds != "pivots") return unwritten;
    const int first = i - i % 4 + 1;
    if (shape.has_triangle && (i == first || i == first + 1) && first + 1 < shape.n)
      return -(shape.is_upper ? first : first + 1) - 1;
    const int neighbour = std::clamp(i + (shape.is_upper ? -1 : 1), 0, std::max(shape.n - 1, 0));
    return 1 + (random.one_in(2) ? neighbour : i);
  }

  int largest_;
  std::uint64_t seed_;
};

}  // namespace differential
