#include "oracle/differential/protocol/options.hpp"

#include <nlohmann/json.hpp>

#include "oracle/cases/random.hpp"

namespace gbref::differential {

namespace {

constexpr std::size_t seed_bound = std::size_t{1} << 31;

Random stream_for(std::uint64_t seed, const std::string& name) {
  return {seed, std::stoull(digest_of(name), nullptr, 16)};
}

}  // namespace

std::optional<std::vector<Option>> read_options(const Json& listed) {
  if (!listed.is_object()) return std::nullopt;
  std::vector<Option> options;
  for (const auto& item : listed.items()) {
    if (!item.value().is_array() || item.value().empty()) return std::nullopt;
    options.push_back({item.key(), {}});
    for (const Json& value : item.value()) {
      std::vector<std::string>& values = options.back().values;
      if (std::ranges::count(values, value.dump()) == 0) values.push_back(value.dump());
    }
  }
  return options;
}

Json options_json(const std::vector<Option>& options) {
  Json json = Json::object();
  for (const Option& option : options) {
    for (const std::string& value : option.values) json[option.name].push_back(Json::parse(value));
  }
  return json;
}

Setting draw_setting(const Greeting& greeting, std::uint64_t seed, const std::string& case_name) {
  if (greeting.options.empty() && !greeting.seeded) return {};
  Setting setting{.is_chosen = true};
  Random random = stream_for(seed, case_name);
  const std::size_t quarters = random.below(5);
  if (greeting.seeded && quarters > 0)
    setting.seed = static_cast<std::uint32_t>(random.below(seed_bound));
  for (const auto& [name, values] : greeting.options) {
    // A stream of its own, so that a new option leaves the others' values as they were.
    Random own = stream_for(seed, case_name + name);
    if (values.size() > 1 && own.below(4) < quarters)
      setting.options[name] = values[1 + own.below(values.size() - 1)];
  }
  return setting;
}

std::uint32_t other_seed(std::size_t k) {
  return static_cast<std::uint32_t>(Random(default_seed, k).below(seed_bound));
}

std::map<std::string, std::string> defaults_of(const Greeting& greeting) {
  std::map<std::string, std::string> defaults;
  for (const auto& [name, values] : greeting.options) defaults[name] = values.front();
  return defaults;
}

Query without_defaults(Query query, const Greeting& greeting) {
  for (const Option& option : greeting.options) {
    std::erase_if(query.setting.options, [&](const auto& stated) {
      return stated.first == option.name && stated.second == option.values.front();
    });
  }
  for (Query& earlier : query.after) earlier = without_defaults(std::move(earlier), greeting);
  return query;
}

std::optional<std::string> objection_to_setting(const Greeting& greeting, const Setting& setting) {
  if (setting.seed && !greeting.seeded) return "it takes no seed";
  for (const auto& [name, value] : setting.options) {
    const auto option = std::ranges::find(greeting.options, name, &Option::name);
    if (option == greeting.options.end() || std::ranges::count(option->values, value) == 0)
      return "it does not list the option " + abridged(setting_text({{{name, value}}}));
  }
  return std::nullopt;
}

Json setting_in_full(const Greeting& greeting, const Setting& setting) {
  Json json = Json::object();
  for (const auto& [name, values] : greeting.options) {
    const auto chosen = setting.options.find(name);
    json["options"][name] =
        Json::parse(chosen == setting.options.end() ? values.front() : chosen->second);
  }
  if (greeting.seeded) json["seed"] = setting.seed.value_or(default_seed);
  return json;
}

std::string setting_text(const Setting& setting) {
  std::vector<std::string> parts;
  for (const auto& [name, value] : setting.options)
    parts.emplace_back(name).append(" = ").append(value);
  if (setting.seed) parts.push_back("seed " + std::to_string(*setting.seed));
  return join(parts, ", ");
}

}  // namespace gbref::differential
