// The harness's native side: it loads a library at run time and calls it in a C loop.
#include <dlfcn.h>
#include <napi.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <csignal>
#include <cstring>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "core/settings/settings.hpp"
#include "generated/target_descriptors.hpp"
#include "map.hpp"
#include "peak.hpp"

namespace aocl::bench {
namespace {

using Word = std::uintptr_t;
constexpr std::size_t max_arguments = 24;
using Words = std::array<Word, max_arguments>;

/// A typed array stands for its address, and a bigint for itself.
Word to_word(Napi::Value value) {
  if (value.IsTypedArray()) return reinterpret_cast<Word>(value.As<Napi::Buffer<char>>().Data());
  bool lossless = false;
  return value.As<Napi::BigInt>().Uint64Value(&lossless);
}

template <class Pointer>
Pointer to_pointer(Napi::Value value) {
  return reinterpret_cast<Pointer>(to_word(value));  // NOLINT(performance-no-int-to-ptr)
}

Napi::Value from_word(Napi::Env env, Word word) {
  return Napi::BigInt::New(env, std::uint64_t{word});
}

template <class Body>
double seconds_for(const Body& body) {
  const auto start = std::chrono::steady_clock::now();
  body();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// Passes exactly as many words as the function takes, as a C caller would.
template <class Result, std::size_t... I>
Result repeat_with(void* function, const Words& words, Index times, std::index_sequence<I...>) {
  const auto typed = reinterpret_cast<Result (*)(decltype(Word{I})...)>(function);
  Result result{};
  for (Index call = 0; call < times; ++call) result = typed(words[I]...);
  return result;
}

Words to_words(Napi::Array list) {
  if (list.Length() >= max_arguments) throw Napi::RangeError::New(list.Env(), "too many arguments");
  Words words{};
  for (unsigned i = 0; i < list.Length(); ++i) words[i] = to_word(list[i]);
  return words;
}

/// `repeat_with` for each number of arguments.
template <class Result>
constexpr auto repeaters = []<std::size_t... Count>(std::index_sequence<Count...>) {
  return std::array{+[](void* function, const Words& given, Index times) {
    return repeat_with<Result>(function, given, times, std::make_index_sequence<Count>{});
  }...};
}(std::make_index_sequence<max_arguments>{});

/// (function, arguments, times)
template <class Result>
Result repeat(const Napi::CallbackInfo& info) {
  const auto list = info[1].As<Napi::Array>();
  const Words words = to_words(list);
  return repeaters<Result>[list.Length()](to_pointer<void*>(info[0]), words,
                                          info[2].ToNumber().Int64Value());
}

Napi::Value call(const Napi::CallbackInfo& info) {
  return from_word(info.Env(), repeat<Word>(info));
}

/// The first two floating-point result registers, which hold any real or complex value.
Napi::Value call_for_number(const Napi::CallbackInfo& info) {
  struct Registers {
    double first;
    double second;
  };
  const auto result = repeat<Registers>(info);
  return Napi::Buffer<char>::Copy(info.Env(), reinterpret_cast<const char*>(&result),
                                  sizeof result);
}

/// (a Fortran gemm, its arguments, times, count, bytes): each time, a C loop over `count` products
/// whose matrices lie `bytes` apart.
void gemm_loop(const Napi::CallbackInfo& info) {
  void* function = to_pointer<void*>(info[0]);
  const Words first = to_words(info[1].As<Napi::Array>());
  const Index count = info[3].ToNumber().Int64Value();
  const Word bytes = info[4].ToNumber().Int64Value();
  for (Index time = info[2].ToNumber().Int64Value(); time > 0; --time) {
    Words words = first;
    for (Index call = 0; call < count; ++call) {
      repeat_with<Word>(function, words, 1, std::make_index_sequence<13>{});
      for (const std::size_t matrix : {6, 8, 11}) words[matrix] += bytes;
    }
  }
}

/// (function, arguments, times, [to, from, to, from, ...]): restores arrays before each call, for a
/// routine that destroys its input.
void call_on_copies(const Napi::CallbackInfo& info) {
  const auto list = info[1].As<Napi::Array>();
  const Words words = to_words(list);
  const auto once = repeaters<Word>[list.Length()];
  void* function = to_pointer<void*>(info[0]);
  const auto arrays = info[3].As<Napi::Array>();
  std::vector<std::span<char>> spans;
  for (unsigned i = 0; i < arrays.Length(); ++i) {
    const auto array = arrays.Get(i).As<Napi::Buffer<char>>();
    spans.emplace_back(array.Data(), array.ByteLength());
  }
  for (Index time = info[2].ToNumber().Int64Value(); time > 0; --time) {
    for (std::size_t i = 0; i + 1 < spans.size(); i += 2)
      std::memcpy(spans[i].data(), spans[i + 1].data(), spans[i].size());
    once(function, words, 1);
  }
}

/// (function, [x, y, first, second], times, the bytes of each argument, signature)
void map_over(const Napi::CallbackInfo& info) {
  void* function = to_pointer<void*>(info[0]);
  const auto list = info[1].As<Napi::Array>();
  const auto array = [&](unsigned i) { return to_pointer<char*>(list.Get(i)); };
  const libm::Arrays<char> arrays{array(0), array(1), array(2), array(3)};
  const Index bytes = info[3].ToNumber().Int64Value();
  const Index count = static_cast<Index>(list.Get(0U).As<Napi::TypedArray>().ByteLength()) / bytes;
  const auto signature = static_cast<Signature>(info[4].ToNumber().Int32Value());
  Target wide = host_cpu().widest_target();
  while (wide != baseline_target && descriptor_of(wide).vector_bytes > bytes)
    wide = descriptor_of(wide).fallback;
  for (Index time = info[2].ToNumber().Int64Value(); time > 0; --time) {
    if (bytes == 4) {
      map_values<float>(function, signature, count, arrays);
    } else if (bytes == 8) {
      map_values<double>(function, signature, count, arrays);
    } else {
      with_target(wide, [&]<Target target>() {
        map_registers<target>(function, signature, count, arrays);
      });
    }
  }
}

/// (words, times): what secrng is compared with. It only waits for the success flag.
void bare_rdrand([[maybe_unused]] const Napi::CallbackInfo& info) {
#ifdef __x86_64__
  auto words = info[0].As<Napi::BigUint64Array>();
  for (Index time = info[1].ToNumber().Int64Value(); time > 0; --time) {
    for (std::uint64_t& word : std::span(words.Data(), words.ElementLength()))
      asm volatile("1: rdrand %0; jnc 1b" : "=r"(word) : : "cc");
  }
#endif
}

/// (function, up to four words, two reals, out, times): fills `out` from a function of GSL's, which
/// gives a double or an unsigned. Words and reals travel in registers of their own, so one
/// signature serves all.
void draw_each(const Napi::CallbackInfo& info) {
  const Words words = to_words(info[1].As<Napi::Array>());
  auto reals = info[2].As<Napi::Float64Array>();
  const auto fill = [&, a = reals[0], b = reals[1]]<class T>(Napi::TypedArrayOf<T> out) {
    const auto draw = to_pointer<T (*)(Word, Word, Word, Word, double, double)>(info[0]);
    for (Index time = info[4].ToNumber().Int64Value(); time > 0; --time) {
      for (T& x : std::span(out.Data(), out.ElementLength()))
        x = draw(words[0], words[1], words[2], words[3], a, b);
    }
  };
  if (info[3].As<Napi::TypedArray>().TypedArrayType() == napi_float64_array) {
    fill(info[3].As<Napi::Float64Array>());
  } else {
    fill(info[3].As<Napi::Uint32Array>());
  }
}

Napi::Value open(const Napi::CallbackInfo& info) {
  void* library = dlopen(info[0].ToString().Utf8Value().c_str(), RTLD_NOW | RTLD_LOCAL);
  if (library == nullptr) throw Napi::Error::New(info.Env(), dlerror());
  return from_word(info.Env(), reinterpret_cast<Word>(library));
}

Napi::Value symbol(const Napi::CallbackInfo& info) {
  void* found = dlsym(to_pointer<void*>(info[0]), info[1].ToString().Utf8Value().c_str());
  return from_word(info.Env(), reinterpret_cast<Word>(found));
}

Napi::Value address(const Napi::CallbackInfo& info) {
  return from_word(info.Env(), to_word(info[0]));
}

Napi::Value string_at(const Napi::CallbackInfo& info) {
  return Napi::String::New(info.Env(), to_pointer<const char*>(info[0]));
}

/// The descriptor of an empty file in memory.
Napi::Value memory_file(const Napi::CallbackInfo& info) {
  const int file = memfd_create("inputs", 0);
  if (file < 0) throw Napi::Error::New(info.Env(), "could not create shared memory");
  return Napi::Number::New(info.Env(), file);
}

/// (descriptor, bytes). The file grows as far as it must.
Napi::Value map(const Napi::CallbackInfo& info) {
  const int file = info[0].ToNumber().Int32Value();
  const Index bytes = info[1].ToNumber().Int64Value();
  if (lseek(file, 0, SEEK_END) < bytes && ftruncate(file, bytes) != 0) {
    throw Napi::Error::New(info.Env(), "its inputs need a file in memory of " +
                                           std::to_string(bytes) +
                                           " bytes or more, which `ulimit -f` must allow");
  }
  void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_POPULATE, file, 0);
  if (memory == MAP_FAILED) throw Napi::Error::New(info.Env(), "could not map shared memory");
  return Napi::ArrayBuffer::New(info.Env(), memory, bytes,
                                [bytes](Napi::Env, void* start) { munmap(start, bytes); });
}

void stay_on_last_cpu(const Napi::CallbackInfo& /*info*/) {
  cpu_set_t cpus;
  if (sched_getaffinity(0, sizeof cpus, &cpus) != 0) return;
  for (int cpu = 0; CPU_COUNT(&cpus) > 1; ++cpu) CPU_CLR(cpu, &cpus);
  sched_setaffinity(0, sizeof cpus, &cpus);
}

/// A contender that waits for its turn is stopped, and so could not notice that the harness died.
void end_with_parent(const Napi::CallbackInfo& /*info*/) { prctl(PR_SET_PDEATHSIG, SIGKILL); }

Napi::Value peak(const Napi::CallbackInfo& info) {
  constexpr Index steps = 2'000'000;
  double flops = 0;
  const auto run = [&]<Target target>() { flops = multiply_adds<target>(steps); };
  const Target target = parse_target(info[0].ToString().Utf8Value());
  const double seconds = seconds_for([&] { with_target(target, run); });
  return Napi::Number::New(info.Env(), flops / seconds);
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  exports["open"] = Napi::Function::New<open>(env);
  exports["symbol"] = Napi::Function::New<symbol>(env);
  exports["call"] = Napi::Function::New<call>(env);
  exports["callForNumber"] = Napi::Function::New<call_for_number>(env);
  exports["gemmLoop"] = Napi::Function::New<gemm_loop>(env);
  exports["address"] = Napi::Function::New<address>(env);
  exports["stringAt"] = Napi::Function::New<string_at>(env);
  exports["memoryFile"] = Napi::Function::New<memory_file>(env);
  exports["map"] = Napi::Function::New<map>(env);
  exports["stayOnLastCpu"] = Napi::Function::New<stay_on_last_cpu>(env);
  exports["endWithParent"] = Napi::Function::New<end_with_parent>(env);
  exports["callOnCopies"] = Napi::Function::New<call_on_copies>(env);
  exports["mapOver"] = Napi::Function::New<map_over>(env);
  exports["bareRdrand"] = Napi::Function::New<bare_rdrand>(env);
  exports["drawEach"] = Napi::Function::New<draw_each>(env);
  exports["peak"] = Napi::Function::New<peak>(env);
  return exports;
}

}  // namespace

NODE_API_MODULE(bench, initialize)

}  // namespace aocl::bench
