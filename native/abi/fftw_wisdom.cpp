#include "abi/fftw_wisdom.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cstring>
#include <filesystem>
#include <system_error>

#include "core/error.hpp"
#include "fftw/planning/foreign_wisdom.hpp"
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

/// All of it, or nothing: a new file takes the place of the old one, unless that is a device or a
/// pipe.
void replace_file(const char* filename, const std::string& contents) {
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

int next_in_file(void* file) { return std::fgetc(static_cast<FILE*>(file)); }

/// It reads no further than the line that ends the wisdom, ours or FFTW's, so a file may hold that
/// of several precisions.
std::string read_wisdom(int (*read)(void*), void* data) {
  std::string wisdom;
  int depth = 0;
  bool is_closed = false;
  for (int letter = 0; wisdom.size() <= fftw::most_wisdom_bytes && (letter = read(data)) != EOF;) {
    wisdom += static_cast<char>(letter);
    depth += static_cast<int>(letter == '(') - static_cast<int>(letter == ')');
    if (letter > ' ') is_closed = letter == ')' && depth == 0;
    if (letter == '\n' && (is_closed || fftw::is_complete_wisdom(wisdom))) break;
  }
  return wisdom;
}

int import_text(fftw::Precision precision, std::string_view wisdom) {
  fftw::check_wisdom_length(wisdom.size());
  const auto [foreign, ours] = fftw::split_wisdom(wisdom);
  if (!foreign.empty()) fftw::keep_foreign_wisdom(precision, foreign);
  fftw::import_wisdom(ours);
  return 1;
}

/// FFTW's wisdom in a file that is about to be replaced. Throws unless we could import all the
/// rest.
std::string foreign_wisdom_in(const char* filename) {
  struct stat status {};
  if (stat(filename, &status) != 0 || !S_ISREG(status.st_mode)) return "";
  const File file(std::fopen(filename, "re"));
  if (!file) fail_on(filename);
  std::string kept;
  try {
    while (std::feof(file.get()) == 0) {
      const std::string part = read_wisdom(next_in_file, file.get());
      if (std::ferror(file.get()) != 0) fail_on(filename);
      if (part.find_first_not_of(" \t\r\n") == part.npos) continue;
      const auto [foreign, ours] = fftw::split_wisdom(part);
      // Only one of FFTW's can be carried over.
      fftw::check_wisdom(kept.empty() ? ours : part);
      kept += foreign;
    }
  } catch (const Error& error) {
    throw Error(error.code,
                text(filename, " is left as it is. Remove it, or export to another file. ",
                     "We cannot read it: ", error.what()));
  }
  return kept;
}

std::string export_text(fftw::Precision precision, std::string_view in_file = "") {
  const std::string foreign = fftw::merge_foreign_wisdom(in_file, fftw::foreign_wisdom(precision));
  return text(foreign, foreign.empty() ? "" : " ", fftw::export_wisdom(precision));
}

}  // namespace

int FftwWisdom::import_string(const char* wisdom) const {
  require_given(wisdom, "string");
  return import_text(precision, {wisdom, strnlen(wisdom, fftw::most_wisdom_bytes + 1)});
}

int FftwWisdom::import_from(int (*read)(void*), void* data) const {
  return import_text(precision, read_wisdom(read, data));
}

int FftwWisdom::import_from(FILE* file) const {
  require_given(file, "file");
  return import_from(next_in_file, file);
}

/// Programs try for a file that their first run has yet to write, so its absence is no news.
int FftwWisdom::import_from(const char* filename) const {
  require_given(filename, "file name");
  const File file(std::fopen(filename, "re"));
  if (!file && errno == ENOENT) return 0;
  if (!file) fail_on(filename);
  return import_from(file.get());
}

char* FftwWisdom::export_string() const { return strdup(export_text(precision).c_str()); }

int FftwWisdom::export_to(const char* filename) const {
  require_given(filename, "file name");
  replace_file(filename, export_text(precision, foreign_wisdom_in(filename)));
  return 1;
}

void FftwWisdom::export_to(FILE* file) const {
  require_given(file, "file");
  std::fputs(export_text(precision).c_str(), file);
}

void FftwWisdom::export_to(void (*write)(char, void*), void* data) const {
  for (const char letter : export_text(precision)) write(letter, data);
}

void FftwWisdom::forget() const { fftw::forget_wisdom(precision); }

}  // namespace aocl::abi
