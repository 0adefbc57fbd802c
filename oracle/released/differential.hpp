// Each released path of gbref::differential includes this, and so gives every name that it once
// gave.
#pragma once

#include "oracle/differential/native/native.hpp"
#include "oracle/released/oracle.hpp"
#include "oracle/released/report.hpp"
#include "oracle/released/trial.hpp"

namespace gbref {

inline NativeTests native_tests(const std::vector<Fixture>& fixtures, const TestStyle& style) {
  return native_tests(fixtures, style, {}, unlimited_work);
}

}  // namespace gbref
