#include "node/flame/extras.hpp"

#include <cstring>

#include "array/stack.hpp"

namespace aocl::node {
namespace {

Index entry_bytes(Index bytes) { return round_up(bytes, bytes_of<Index>) + bytes_of<Index>; }

}  // namespace

std::byte* ExtrasWriter::add(Index index, Index bytes) {
  Bytes entry(entry_bytes(bytes));
  std::memcpy(entry.data() + entry.size() - sizeof index, &index, sizeof index);
  const std::scoped_lock lock(mutex_);
  return (entries_[index] = std::move(entry)).data();
}

Bytes ExtrasWriter::take_all() {
  if (entries_.empty()) return {};
  Bytes all = std::move(entries_.begin()->second);
  all.reserve(all.size() * entries_.size());
  for (auto next = entries_.erase(entries_.begin()); next != entries_.end();
       next = entries_.erase(next))
    all.insert(all.end(), next->second.begin(), next->second.end());
  return all;
}

std::byte* find_extra(const ArrayArgument& extras, Index index, Index bytes) {
  if (!extras.is_given()) return nullptr;
  const auto integers = array::vector_of<std::int32_t>(extras);
  auto* const all = reinterpret_cast<std::byte*>(integers.data);
  require(integers.stride == 1 && reinterpret_cast<std::uintptr_t>(all) % alignof(double) == 0);
  const Index step = entry_bytes(bytes);
  for (Index low = 0, high = integers.size * bytes_of<std::int32_t> / step; low < high;) {
    const Index middle = (low + high) / 2;
    Index number = 0;
    std::memcpy(&number, all + (middle + 1) * step - sizeof number, sizeof number);
    if (number == index) return all + middle * step;
    number < index ? low = middle + 1 : high = middle;
  }
  return nullptr;
}

}  // namespace aocl::node
