// The routines to compare, as table.ts writes them from spec/.
#pragma once

#include <istream>
#include <string>
#include <vector>

namespace differential {

/// One argument of a Fortran routine. table.ts says what the words mean.
struct Parameter {
  std::string name;
  std::string role;
  /// `i` for an integer, `l` for a letter, or else LAPACK's prefix.
  char type = 'i';
  std::string holds;
  std::string leeway;

  int parts() const { return type == 'c' || type == 'z' ? 2 : 1; }
  int part_bytes() const { return type == 'l' ? 1 : type == 'd' || type == 'z' ? 8 : 4; }
  int bytes() const { return parts() * part_bytes(); }
  bool is_floating() const { return type != 'i' && type != 'l'; }
  bool allows(const std::string& word) const {
    return ("," + leeway + ",").find("," + word + ",") != std::string::npos;
  }
  bool is_array() const { return role == "array" || role == "work"; }
};

struct Routine {
  std::string name;
  /// The type of a function's value, or `-`.
  char returns = '-';
  std::vector<Parameter> parameters;

  /// The place of a parameter, or -1.
  int find(const std::string& wanted) const {
    for (std::size_t i = 0; i < parameters.size(); ++i) {
      if (parameters[i].name == wanted) return static_cast<int>(i);
    }
    return -1;
  }

  std::vector<int> with_role(const std::string& role) const {
    std::vector<int> places;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
      if (parameters[i].role == role) places.push_back(static_cast<int>(i));
    }
    return places;
  }
};

inline std::istream& operator>>(std::istream& in, Routine& routine) {
  std::size_t count = 0;
  in >> routine.name >> routine.returns >> count;
  routine.parameters.resize(count);
  for (Parameter& each : routine.parameters)
    in >> each.name >> each.role >> each.type >> each.holds >> each.leeway;
  return in;
}

}  // namespace differential
