// A problem as the plain reference gets it: read a second time, from the user's own words.
#pragma once

#include "oracle/model/problem.hpp"
#include "ref/plain/polynomial.hpp"

namespace gbref {

// The words of an input, kept beside what the engine's reader made of them.
struct Written {
  Problem as_read;             // The words stand for a problem only while it is still this one.
  std::string characteristic;  // Digits.
  std::string order;           // JSON.
  Names eliminate;
  std::vector<std::string> generators;
  std::optional<Polynomials> basis_as_read = {};
  std::vector<std::string> basis = {};
};

// A problem that a program has made has no other words than its canonical spelling.
Written spelled_out(const Problem& problem);
// The same, but with these texts for the generators.
Written spelled_out(const Problem& problem, std::vector<std::string> generators);

struct PlainProblem {
  mpz_class characteristic;
  Names variables;
  plain::Order order;
  plain::Order start;
  plain::Weight eliminated;  // 1 on the variables to eliminate and 0 on the others; or empty.
  std::vector<plain::Polynomial> generators = {};

  // Its step counter spends the budget, which must outlive it.
  plain::Ring ring(Budget& budget) const;
  plain::Order target() const;
  // BadInput for a spelling that the plain reader does not know.
  std::vector<plain::Polynomial> read(const std::vector<std::string>& texts, Budget& budget) const;
};

// From the user's words, if they are given and are about this problem. BadInput if the plain reader
// does not know their spelling.
PlainProblem plain_problem(const Problem& problem, const Written* written, Budget& budget);

// FJLT §2.2 give an order by a basis of Q^n.
plain::Order without_dependent_rows(const plain::Order& rows, std::size_t n);

// These copy terms, and compute nothing. Marks are kept.
plain::Weight to_plain(const Vector& v);
plain::Marked to_plain(const Polynomial& f);
std::vector<plain::Polynomial> plain_terms(const Polynomials& polynomials);
Vector from_plain(const plain::Weight& w);
Polynomials from_plain(const plain::Basis& basis, const Ring& ring);

}  // namespace gbref
