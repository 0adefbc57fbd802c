// The libraries' headers that most batches read. The sanitizers' build precompiles
// them. The ordinary build does not, and so it shows a missing #include.
#include <gmock/gmock.h>
#include <gmpxx.h>

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <fstream>
#include <functional>
#include <list>
#include <map>
#include <mutex>
#include <nlohmann/json.hpp>
#include <set>
#include <span>
#include <thread>

// Each batch would otherwise instantiate all that these need again.
inline std::string gbref_precompiled_json(const std::string& text) {
  return nlohmann::ordered_json::parse(text).dump();
}
