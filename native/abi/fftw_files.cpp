// Memory, strings and files as C programs have them.
#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <system_error>

#include "abi/fftw.hpp"
#include "core/error.hpp"
#include "fftw/planning/wisdom.hpp"

namespace aocl::abi {
namespace {

struct Close {
  void operator()(FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<FILE, Close>;

void require_given(const void* pointer, const char* name) {
  if (pointer == nullptr) throw Error(ErrorCode::invalid_value, text("the ", name, " is NULL"));
}

[[noreturn]] void fail_on(const char* filename) {
  throw std::system_error(errno, std::generic_category(), filename);
}

}  // namespace

void report_to_fftw(const char* function) noexcept {
  try {
    throw;
  } catch (const std::bad_alloc&) {
    std::fprintf(stderr, "aocl: %s: could not allocate memory\n", function);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "aocl: %s: %s\n", function, error.what());
  }
}

void* AnyFftw::allocate(std::size_t count, std::size_t bytes_each) {
  void* memory = nullptr;
  std::size_t bytes = 0;
  const bool failed = __builtin_mul_overflow(count, bytes_each, &bytes) ||
                      posix_memalign(&memory, cache_line_bytes, bytes) != 0;
  return failed ? nullptr : memory;
}

void AnyFftw::release(void* memory) { std::free(memory); }

char* AnyFftw::for_free(const std::string& string) { return strdup(string.c_str()); }

int AnyFftw::import_string(const char* wisdom) {
  require_given(wisdom, "string");
  fftw::import_wisdom({wisdom, strnlen(wisdom, fftw::most_wisdom_bytes + 1)});
  return 1;
}

/// It reads no further than the end of the wisdom, so a file may hold that of several precisions.
int AnyFftw::import_from(int (*read)(void*), void* data) {
  std::string wisdom;
  for (int letter = 0; wisdom.size() <= fftw::most_wisdom_bytes &&
                       !fftw::is_complete_wisdom(wisdom) && (letter = read(data)) != EOF;)
    wisdom += static_cast<char>(letter);
  fftw::import_wisdom(wisdom);
  return 1;
}

int AnyFftw::import_from(FILE* file) {
  require_given(file, "file");
  return import_from([](void* stream) { return std::fgetc(static_cast<FILE*>(stream)); }, file);
}

/// Programs try for a file that their first run has yet to write, so its absence is no news.
int AnyFftw::import_from(const char* filename) {
  require_given(filename, "file name");
  const File file(std::fopen(filename, "re"));
  if (!file && errno == ENOENT) return 0;
  if (!file) fail_on(filename);
  return import_from(file.get());
}

/// A new file takes the place of the old one, unless that is a device or a pipe.
void AnyFftw::write_file(const char* filename, const std::string& contents) {
  require_given(filename, "file name");
  static std::atomic<int> serial{0};
  struct stat old {};
  const bool exists = stat(filename, &old) == 0;
  const bool replaces = !exists || S_ISREG(old.st_mode);
  const std::string target =
      exists && replaces ? std::filesystem::canonical(filename).string() : filename;
  const std::string fresh = replaces ? text(target, ".", getpid(), ".", serial++) : target;
  if (exists && access(filename, W_OK) != 0) fail_on(filename);
  File file(std::fopen(fresh.c_str(), replaces ? "wxe" : "we"));
  if (!file) fail_on(filename);
  if (exists && replaces) fchmod(fileno(file.get()), old.st_mode & 0777);
  const bool is_written = std::fputs(contents.c_str(), file.get()) >= 0;
  if (std::fclose(file.release()) == 0 && is_written &&
      (!replaces || std::rename(fresh.c_str(), target.c_str()) == 0))
    return;
  const int reason = errno;
  if (replaces) std::remove(fresh.c_str());
  errno = reason;
  fail_on(filename);
}

}  // namespace aocl::abi
