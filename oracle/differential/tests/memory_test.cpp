#include "oracle/system/memory.hpp"

#include <gtest/gtest.h>

#include "oracle/differential/tests/scratch.hpp"

namespace gbref {
namespace {

TEST(Memory, AContainerHasTheLeastLimitAboveItsGroup) {
  const Scratch root;
  EXPECT_EQ(container_memory(root.path("")), std::nullopt);
  root.write("proc/self/cgroup", "0::/jobs/mine\n");
  root.write("sys/fs/cgroup/jobs/mine/memory.max", "max\n");
  root.write("sys/fs/cgroup/jobs/other/memory.max", "1000\n");
  EXPECT_EQ(container_memory(root.path("")), std::nullopt);
  root.write("sys/fs/cgroup/memory.max", "9000\n");
  EXPECT_EQ(container_memory(root.path("")), 9000);
  root.write("sys/fs/cgroup/jobs/memory.max", "5000\n");
  EXPECT_EQ(container_memory(root.path("")), 5000);
}

// There a container sees its own group at the top, under the name that it has outside.
TEST(Memory, TheFirstVersionOfTheFilesIsReadToo) {
  const Scratch root;
  root.write("proc/self/cgroup", "5:cpu:/docker/a\n4:memory:/docker/a\n");
  root.write("sys/fs/cgroup/memory/memory.limit_in_bytes", "7000\n");
  EXPECT_EQ(container_memory(root.path("")), 7000);
}

}  // namespace
}  // namespace gbref
