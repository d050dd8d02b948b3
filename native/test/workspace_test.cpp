#include "core/memory/workspace.hpp"

#include <cstdint>
#include <cstring>
#include <new>

#include "check.hpp"

using namespace aocl;

TEST(workspace_is_aligned_and_reused) {
  const char* first = Workspace(5000).as<char>();
  CHECK(reinterpret_cast<std::uintptr_t>(first) % cache_line_bytes == 0);
  CHECK(Workspace(100).as<char>() == first);
}

TEST(workspaces_nest) {
  const Workspace outer(100);
  std::memset(outer.as<char>(), 'o', 100);
  for (const Index bytes : {100, 5'000'000}) {
    const Workspace inner(bytes);
    std::memset(inner.as<char>(), 'i', bytes);
  }
  CHECK(outer.as<char>()[0] == 'o' && outer.as<char>()[99] == 'o');
}

TEST(workspaces_within_a_reservation_lie_in_it) {
  const Workspace outer(100);
  const Reservation reserved(3'000'000);
  const Workspace first(1'000'000);
  const Workspace second(1'000'000);
  const Index distance = second.as<char>() - first.as<char>();
  CHECK(distance >= 1'000'000 && distance < 2'000'000);
}

TEST(workspace_works_after_a_failed_allocation) {
  bool threw = false;
  try {
    const Workspace impossible(Index{1} << 60);
  } catch (const std::bad_alloc&) {
    threw = true;
  }
  CHECK(threw);
  const Workspace next(100);
  CHECK(next.as<char>() != nullptr);
}
