// The bound on a command's memory, and giving up at it.
#pragma once

#include <cstdint>
#include <optional>

namespace gbref::cli {

// Makes a failed allocation end the program with status 3 and a message.
void give_up_without_memory();

// In megabytes; by default three quarters of what the machine has, or the container if that is
// less.
void bound_memory(std::optional<std::uint64_t> megabytes);
// The system counts a thread's whole stack, of which little is used.
void allow_for_stacks(std::size_t threads);

// Sets a part of the bound aside. A thread that needs it is short of memory, and so gives up its
// task at its budget's next look. Neither GMP nor a destructor could throw at once.
void outlive_shortages();

}  // namespace gbref::cli
