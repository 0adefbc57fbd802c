// What an implementation says about itself.
#pragma once

#include <map>
#include <stdexcept>

#include "oracle/differential/protocol/supports.hpp"
#include "oracle/operations/query.hpp"

namespace gbref {

// What it takes and what it promises, for one operation.
struct Undertaking {
  Promise promise = {};
  Supports supports = {};
};

// A way in which it can go about a query. The values are JSON, and the first is the default.
struct Option {
  std::string name;
  std::vector<std::string> values;
};

struct Greeting {
  std::string name;
  std::string version;
  Promise promise = {};
  Supports supports = {};
  bool terms = false;                      // Whether requests hold lists of terms, and not text.
  std::vector<Operation> operations = {};  // With none listed, it is asked for bases alone.
  std::string build = {};                  // Changes whenever the program does, if it is given.
  std::vector<std::string> remarks = {};   // On keys that gbref does not know.
  std::map<Operation, Undertaking> per_operation = {};  // In place of `promise` and `supports`.
  std::vector<Option> options = {};
  bool seeded = false;  // Whether it takes a seed.

  Undertaking undertaking(Operation operation) const {
    const auto own = per_operation.find(operation);
    return own == per_operation.end() ? Undertaking{promise, supports} : own->second;
  }
  std::vector<Operation> offered() const {
    return operations.empty() ? std::vector{default_operation} : operations;
  }
};

// The problem lies outside what an implementation claims to do.
struct Unsupported : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace gbref
