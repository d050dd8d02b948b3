#include "core/cpu/openmp.hpp"

#ifdef __linux__

#include <dlfcn.h>
#include <link.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <string>

// These are null unless the program itself is linked with a runtime, statically or not.
extern "C" {
[[gnu::weak, gnu::visibility("default")]] int omp_get_place_num_procs(int place);
[[gnu::weak, gnu::visibility("default")]] void omp_get_place_proc_ids(int place, int* ids);
}

namespace aocl {
namespace {

std::vector<int> cpus_of_places(int (*size_of)(int), void (*ids_of)(int, int*)) {
  std::vector<int> ids;
  if (size_of == nullptr || ids_of == nullptr) return ids;
  // Past the last place, the size is 0.
  for (int place = 0; size_of(place) > 0; ++place) {
    const std::size_t known = ids.size();
    ids.resize(known + size_of(place));
    ids_of(place, ids.data() + known);
  }
  return ids;
}

/// For a runtime that came with a plug-in, such as a Python extension or another Node addon.
std::vector<int> cpus_of_library(const std::string& path) {
  void* library = dlopen(path.c_str(), RTLD_LAZY | RTLD_NOLOAD);
  if (library == nullptr) return {};
  std::vector<int> ids = cpus_of_places(
      reinterpret_cast<int (*)(int)>(dlsym(library, "omp_get_place_num_procs")),
      reinterpret_cast<void (*)(int, int*)>(dlsym(library, "omp_get_place_proc_ids")));
  dlclose(library);
  return ids;
}

std::vector<std::string> loaded_libraries() {
  std::vector<std::string> paths;
  dl_iterate_phdr(
      [](dl_phdr_info* library, std::size_t /*size*/, void* found) {
        static_cast<decltype(paths)*>(found)->emplace_back(library->dlpi_name);
        return 0;
      },
      &paths);
  return paths;
}

}  // namespace

std::vector<int> openmp_cpus() {
  // A question would start LLVM's runtime, so none is asked unless it was told to bind.
  constexpr std::array variables{"OMP_PROC_BIND", "OMP_PLACES", "GOMP_CPU_AFFINITY",
                                 "KMP_AFFINITY"};
  if (std::ranges::none_of(variables, [](auto name) { return std::getenv(name) != nullptr; }))
    return {};
  std::vector<int> ids = cpus_of_places(omp_get_place_num_procs, omp_get_place_proc_ids);
  for (const std::string& path : loaded_libraries()) {
    // libgomp, libomp, libiomp5, and the renamed copies in Python's wheels.
    if (ids.empty() && path.find("omp", path.rfind('/')) != std::string::npos)
      ids = cpus_of_library(path);
  }
  return ids;
}

}  // namespace aocl

#else

std::vector<int> aocl::openmp_cpus() { return {}; }

#endif
