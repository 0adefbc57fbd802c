// What the operations that make an ideal from I and a second ideal J have in common.
#pragma once

#include "oracle/operations/definition.hpp"
#include "ref/ideal/arithmetic.hpp"
#include "ref/plain/ideal.hpp"
#include "ref/routes/questions.hpp"

namespace gbref::operations {

struct TwoIdeals {
  std::string name;
  std::string symbol;  // As "I : J".
  std::string meaning;
  Polynomials (*engine)(const Ring&, const Polynomials&, const Polynomials&, Budget&);
  plain::Ideal (*plain)(const plain::Ring&, const plain::Ideal&, const plain::Ideal&, std::size_t);
  // From the definition, why g is a member of the result, or why it is none.
  std::string (*why)(Facts&, const Polynomials& j, const Polynomial& g, bool is_member);
};

Definition operation_on(const TwoIdeals& ideals);

}  // namespace gbref::operations
