// How much memory there is, and what a command's bound on it means to the code that it calls.
#pragma once

#include <sys/resource.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <new>
#include <optional>
#include <utility>

namespace gbref {

// The least limit in bytes on this process's control group and those above it, in either version
// of Linux's files. A container has one.
inline std::optional<std::uint64_t> container_memory(const std::filesystem::path& root = "/") {
  std::optional<std::uint64_t> least;
  std::ifstream groups(root / "proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    const bool is_unified = line.starts_with("0::");
    if (!is_unified && line.find(":memory:") == std::string::npos) continue;
    std::filesystem::path folder = root / (is_unified ? "sys/fs/cgroup" : "sys/fs/cgroup/memory");
    const std::filesystem::path group = "." + line.substr(std::min(line.find('/'), line.size()));
    for (const std::filesystem::path& part : group) {
      folder /= part;
      std::ifstream file(folder / (is_unified ? "memory.max" : "memory.limit_in_bytes"));
      if (std::uint64_t bytes = 0; file >> bytes) least = std::min(bytes, least.value_or(bytes));
    }
  }
  return least;
}

// The limit that a command found before it set its own. Programs that it starts get this one back.
inline std::optional<rlimit> inherited_memory_limit;

// Set by a command whose allocation, in this thread, has had to draw on the reserve.
inline thread_local bool is_short_of_memory = false;
// What that command does to put the reserve aside again.
inline void (*restore_reserve)() = nullptr;

// Called as a task begins, and the other as it works.
inline void forget_shortage() {
  if (std::exchange(is_short_of_memory, false)) restore_reserve();
}
inline void throw_if_short_of_memory() {
  if (is_short_of_memory) throw std::bad_alloc();
}

}  // namespace gbref
