#include "core/cpu/profile.hpp"

#include "check.hpp"

using namespace aocl;

namespace {

std::string_view profile_of(int family, int model, const char* vendor = "AuthenticAMD") {
  return classify({vendor, "", family, model, {}, {}}).name;
}

}  // namespace

TEST(profiles_change_at_the_edges_of_their_model_ranges) {
  for (const int model : {0x00, 0x2F, 0x50, 0x5F}) CHECK(profile_of(0x17, model) == "zen");
  for (const int model : {0x30, 0x4F, 0x60, 0xFF}) CHECK(profile_of(0x17, model) == "zen2");
  for (const int model : {0x00, 0x0F, 0x20, 0x5F}) CHECK(profile_of(0x19, model) == "zen3");
  for (const int model : {0x10, 0x1F, 0x60, 0xAF}) CHECK(profile_of(0x19, model) == "zen4");
  for (const int model : {0x00, 0x4F, 0x60, 0x7F, 0xD0, 0xD7})
    CHECK(profile_of(0x1A, model) == "zen5");
  for (const int model : {0x50, 0x5F, 0x80, 0xAF, 0xC0, 0xCF, 0xD8, 0xEF})
    CHECK(profile_of(0x1A, model) == "zen6");
  for (const int model : {0xB0, 0xBF, 0xF0}) CHECK(profile_of(0x1A, model) == "generic");
  CHECK(profile_of(0x19, 0xB0) == "generic");
  CHECK(profile_of(0x1B, 0x00) == "generic");
  CHECK(profile_of(0x17, 0x01, "GenuineIntel") == "generic");
}

TEST(sizes_from_caches_fit_them) {
  constexpr Index kib = 1024;
  for (const Caches caches :
       {Caches{32 * kib, 256 * kib, 8192 * kib}, Caches{48 * kib, 2048 * kib, 32768 * kib}}) {
    for (const Instance instance : {Instance::single, Instance::multi}) {
      const auto [mc, kc, nc] = block_sizes(profiles().back(), instance, caches)[1];
      CHECK(mc * kc * 8 > caches.l2 / 4 && mc * kc * 8 < caches.l2);
      CHECK(kc * nc * 8 <= caches.l3 / (instance == Instance::single ? 2 : 8));
    }
  }
  for (const auto [mc, kc, nc] : block_sizes(profiles().back(), Instance::multi, {})) {
    CHECK(mc > 0 && kc > 0 && nc > 0);
  }
}
