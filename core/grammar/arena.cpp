#include "core/grammar/arena.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>

#include "core/grammar/budget.hpp"
#include "core/grammar/lua.hpp"

namespace planloom::grammar {
namespace {

size_t aligned(size_t size) { return (size + 15) / 16 * 16; }

}  // namespace

// Left untouched, so that the system lends only the pages that are used.
Arena::Arena() : memory_(static_cast<std::byte*>(operator new(most_memory_in_a_call))) {}

void* Arena::allocate(void* arena, void* block, size_t old_size, size_t size) {
  Arena& self = *static_cast<Arena*>(arena);
  // For a new block, Lua gives the kind of object in place of the old size.
  constexpr size_t text_header = 32;
  const bool is_text = block == nullptr && old_size == LUA_TSTRING;
  if (size > (is_text ? longest_text + text_header : largest_table)) {
    self.limit_ = is_text ? Limit::text : Limit::table;
    return nullptr;
  }
  return self.resize(static_cast<std::byte*>(block), block == nullptr ? 0 : old_size, size);
}

void* Arena::resize(std::byte* block, size_t old_size, size_t size) {
  const bool is_last = block != nullptr && block + aligned(old_size) == memory_.get() + used_;
  if (!is_last && size <= old_size) return size == 0 ? nullptr : block;
  const size_t start = is_last ? used_ - aligned(old_size) : used_;
  if (start + aligned(size) > most_memory_in_a_call) {
    limit_ = Limit::memory;
    return nullptr;
  }
  used_ = start + aligned(size);
  if (!is_last && block != nullptr) std::memcpy(memory_.get() + start, block, old_size);
  return size == 0 ? nullptr : memory_.get() + start;
}

void Arena::remember() { remembered_.assign(memory_.get(), memory_.get() + used_); }

void Arena::restore() {
  used_ = remembered_.size();
  std::memcpy(memory_.get(), remembered_.data(), used_);
}

std::string Arena::shortage() const {
  if (limit_ == Limit::text) return fmt::format("A text may have at most {} bytes.", longest_text);
  if (limit_ == Limit::table)
    return fmt::format("A table may take at most {} KB of memory.", largest_table >> 10U);
  return fmt::format("It has used its budget of {} MB of memory.", most_memory_in_a_call >> 20U);
}

}  // namespace planloom::grammar
