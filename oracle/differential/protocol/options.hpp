// The options and the seed of an implementation: those that it lists, and those that a case gets.
#pragma once

#include "oracle/differential/protocol/greeting.hpp"

namespace gbref::differential {

// Of a request whose setting has no seed.
inline constexpr std::uint32_t default_seed = 1;

// Nothing unless it is an object of lists that are not empty.
std::optional<std::vector<Option>> read_options(const Json& listed);
Json options_json(const std::vector<Option>& options);

// A function of its arguments alone. Each case first draws the share of options that leave their
// defaults, so that rare pairs meet (Groce et al., "Swarm testing").
Setting draw_setting(const Greeting& greeting, std::uint64_t seed, const std::string& case_name);
// The k-th of some seeds for experiments.
std::uint32_t other_seed(std::size_t k);

std::map<std::string, std::string> defaults_of(const Greeting& greeting);
// The same query, in which no option is stated that has its default.
Query without_defaults(Query query, const Greeting& greeting);

// Why the implementation cannot be asked with this setting, if it cannot.
std::optional<std::string> objection_to_setting(const Greeting& greeting, const Setting& setting);

// The keys that a request gets: a value for every option, and a seed, if the greeting asks.
Json setting_in_full(const Greeting& greeting, const Setting& setting);

// "threads = 5, seed 12", or nothing for the default.
std::string setting_text(const Setting& setting);

}  // namespace gbref::differential
