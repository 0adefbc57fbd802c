#include "tools/gbref/shell/memory.hpp"

#include <gmp.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <exception>

#include "oracle/system/memory.hpp"
#include "tools/gbref/shell/command.hpp"

namespace gbref::cli {

namespace {

// In bytes, and 0 if there is none.
rlim_t bound = 0;
rlim_t stacks = 0;
rlim_t reserve = 0;

bool set_limit(rlim_t bytes) {
  rlimit limit = inherited_memory_limit.value();
  limit.rlim_cur = std::min(bytes + stacks, limit.rlim_max);
  return setrlimit(RLIMIT_DATA, &limit) == 0;
}

[[noreturn]] void give_up() {
  std::fputs("gbref: gave up: the memory ran out", stderr);
  if (bound > 0) {
    std::fprintf(stderr, "; the bound is %llu MB, and --max-memory sets it",
                 static_cast<unsigned long long>(bound >> 20));
  }
  std::fputs("\n", stderr);
  std::_Exit(static_cast<int>(ExitStatus::out_of_budget));
}

// Whether that is worth another try. Another thread may have put the reserve aside meanwhile.
bool draws_on_reserve() {
  if (reserve == 0) return false;
  set_limit(bound);
  return !std::exchange(is_short_of_memory, true);
}

void after_failed_new() {
  if (draws_on_reserve()) return;
  if (reserve > 0 && std::uncaught_exceptions() == 0) throw std::bad_alloc();
  give_up();
}

void* reallocate_for_gmp(void* old, std::size_t /*old_size*/, std::size_t size) {
  if (void* memory = std::realloc(old, size)) return memory;
  draws_on_reserve();
  if (void* memory = std::realloc(old, size)) return memory;
  give_up();
}

// Under a sanitizer, more has already been reserved than any machine has.
bool has_room() {
  void* page = mmap(nullptr, 1, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  return page != MAP_FAILED && munmap(page, 1) == 0;
}

}  // namespace

void give_up_without_memory() {
  std::set_new_handler(after_failed_new);
  mp_set_memory_functions([](std::size_t size) { return reallocate_for_gmp(nullptr, 0, size); },
                          reallocate_for_gmp, nullptr);
}

void bound_memory(std::optional<std::uint64_t> megabytes) {
  if (megabytes && (*megabytes < 16 || *megabytes >> 40 != 0))
    throw BadInput("--max-memory: expected a number of megabytes, from 16 to 2^40 - 1");
  rlimit& inherited = inherited_memory_limit.emplace();
  getrlimit(RLIMIT_DATA, &inherited);
  const auto machine = static_cast<rlim_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
  const rlim_t available = std::min<rlim_t>(machine, container_memory().value_or(machine));
  bound = megabytes ? std::min<rlim_t>(*megabytes << 20, inherited.rlim_max)
                    : std::min(available / 4 * 3, inherited.rlim_cur);
  if (set_limit(bound) && has_room()) return;
  bound = 0;
  setrlimit(RLIMIT_DATA, &inherited);
  if (megabytes) throw BadInput("--max-memory: this system does not take that bound");
}

void allow_for_stacks(std::size_t threads) {
  constexpr rlim_t usual_stack = 8 << 20;
  stacks = threads * usual_stack;
  if (bound > 0) set_limit(bound);
}

void outlive_shortages() {
  if (bound == 0) return;
  reserve = bound / 4;
  restore_reserve = [] { set_limit(bound - reserve); };
  restore_reserve();
}

}  // namespace gbref::cli
