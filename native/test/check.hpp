// Just enough of a test framework for the core to be tested with only a compiler. Vitest lists the
// tests and runs each in a process of its own: `native_tests` prints their names, and
// `native_tests <name>` runs one.
#pragma once

namespace aocl::test {

bool add(const char* name, void (*body)());
[[noreturn]] void fail(const char* condition, const char* file, int line);
/// Ends a test that this machine cannot run, with the status 77.
[[noreturn]] void skip(const char* reason);

}  // namespace aocl::test

#define TEST(name)                                               \
  static void name();                                            \
  static const bool name##_added = aocl::test::add(#name, name); \
  static void name()

#define CHECK(...) ((__VA_ARGS__) ? void() : aocl::test::fail(#__VA_ARGS__, __FILE__, __LINE__))
