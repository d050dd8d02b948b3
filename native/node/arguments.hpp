// The hot call path. Numbers arrive in the addon's slots and arrays as the call's arguments, each
// read in order. Nothing here allocates, and nothing can run the user's code, so no buffer can be
// detached or resized between its check and its use.
#pragma once

#include <array>
#include <bit>
#include <span>

#include "call/checks/checks.hpp"
#include "node/addon.hpp"
#include "node/errors.hpp"

namespace aocl::node {

/// Throws unless the value is a safe integer.
[[gnu::cold]] Index to_integer(const char* name, double value);
[[noreturn, gnu::cold]] void fail_not_array(const char* name);
[[gnu::cold]] void refuse_immutable(napi_env env, napi_value array, const char* name);

AOCL_INLINE Index integer_from(const char* name, double value) {
  // This sum has a small integer in its low bits. Any other value differs from what those hold.
  const auto small = static_cast<std::int32_t>(std::bit_cast<std::uint64_t>(value + 0x1.8p52));
  const bool is_small = std::bit_cast<Index>(double(small)) == std::bit_cast<Index>(value);
  return is_small ? small : to_integer(name, value);
}

/// The values of a call that has at most `Count` arguments.
template <std::size_t Count>
class Arguments {
 public:
  using Values = std::array<napi_value, Count>;

  /// Node writes into `values`. Were they a member, the others would have to stay in memory too.
  AOCL_INLINE Arguments(napi_env env, napi_callback_info info, Values& values)
      : env_(env), values_(values) {
    std::size_t count = Count;
    void* slots = nullptr;
    napi_get_cb_info(env, info, &count, values_.data(), nullptr, &slots);
    slots_ = static_cast<double*>(slots);
  }

  AOCL_INLINE Index integer(const char* name) { return integer_from(name, slots_[next_slot_++]); }
  AOCL_INLINE bool flag() { return slots_[next_slot_++] != 0; }

  /// One of the first `count` values of an enum.
  template <class Enum>
  AOCL_INLINE Enum word(const char* name, Index count) {
    const Index code = integer(name);
    if (code < 0 || code >= count) call::fail_value({name, 0}, "one of its choices", code);
    return static_cast<Enum>(code);
  }

  template <Scalar T>
  AOCL_INLINE T scalar() {
    const auto re = static_cast<Real<T>>(slots_[next_slot_++]);
    if constexpr (ComplexScalar<T>) {
      return {re, static_cast<Real<T>>(slots_[next_slot_++])};
    } else {
      return re;
    }
  }

  /// The wrapper has checked the kind of array. The length comes from its bytes, so memory stays
  /// safe even if that check was fooled.
  template <class T>
  AOCL_INLINE call::Array<T> array(const char* name) {
    if constexpr (!std::is_const_v<T>) require_mutable(name);
    void* data = nullptr;
    std::size_t bytes = 0;
    if (napi_get_buffer_info(env_, values_[next_value_++], &data, &bytes) != napi_ok) {
      fail_not_array(name);
    }
    return {static_cast<T*>(data), static_cast<Index>(bytes / sizeof(T))};
  }

  /// Of the next array.
  AOCL_INLINE void require_mutable(const char* name) const {
    if (buffers_can_be_immutable.load(std::memory_order_relaxed)) [[unlikely]]
      refuse_immutable(env_, values_[next_value_], name);
  }

  /// Numbers go back through the slots too, once all arguments have been read.
  template <class T>
  AOCL_INLINE void give(T value) {
    if constexpr (ComplexScalar<T>) {
      give(value.real());
      give(value.imag());
    } else {
      slots_[next_result_++] = static_cast<double>(value);
    }
  }

  napi_env env() const { return env_; }
  napi_value next_value() { return values_[next_value_++]; }

  double* slots() const { return slots_; }
  const double* next_slots() const { return slots_ + next_slot_; }
  void skip(std::size_t slots, std::size_t values) {
    next_slot_ += slots;
    next_value_ += values;
  }

  std::span<const napi_value> values() const { return values_; }

 private:
  napi_env env_;
  Values& values_;
  double* slots_;
  std::size_t next_slot_ = 0;
  std::size_t next_value_ = 0;
  std::size_t next_result_ = 0;
};

/// Runs `body(arguments)` as the JavaScript function `routine`.
template <std::size_t Count, class Body>
AOCL_INLINE napi_value bound_call(napi_env env, napi_callback_info info, const char* routine,
                                  const Body& body) {
  try {
    typename Arguments<Count>::Values values;
    Arguments<Count> arguments(env, info, values);
    body(arguments);
  } catch (...) {
    throw_to_javascript(env, routine);
  }
  return nullptr;
}

/// Offers a callback that reads its arguments through `Arguments`, for `createFunction` to find.
void export_function(Napi::Object exports, const std::string& name, napi_callback callback);

}  // namespace aocl::node
