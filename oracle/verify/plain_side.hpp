// The engine may be as clever as it likes in finding a fault. Before anything is called wrong, the
// plain reference checks the accusation, with its own reading and its own arithmetic.
#pragma once

#include "oracle/model/plain_methods.hpp"
#include "ref/plain/ideal.hpp"

namespace gbref {

// An ideal as the plain reference sees it. Its bases are computed when first needed, and kept.
class PlainSide {
 public:
  PlainSide(PlainProblem given, Budget& allowed);
  // Another ideal in the same ring, with nothing to eliminate.
  PlainSide with(plain::Ideal generators, const plain::Order& order) const;
  PlainSide with_basis(const plain::Basis& basis, const plain::Order& order) const;

  plain::Basis basis() { return basis_within(budget); }  // What the problem asks for.
  plain::Basis basis_within(Budget& share);
  const plain::Basis& basis_for(const plain::Order& order, Budget& share);  // Of the whole ideal.
  // For the problem's order or for degrevlex, whichever is found first.
  plain::Basis some_basis();

  // The normal forms of them all, for whichever order gives them first.
  plain::Ideal residues(const plain::Ideal& list, Budget& share);
  bool contains(const plain::Polynomial& f) { return residues({f}, budget)[0].empty(); }
  // By division or by powering, whichever ends first.
  plain::Polynomial normal_form(const plain::Polynomial& f, const plain::Basis& modulo,
                                Budget& share) const;
  bool is_kept(const plain::Polynomial& f) const;  // Whether it has no eliminated variable.

  const PlainProblem problem;
  Budget& budget;
  const plain::Ring ring;
  const std::size_t n;
  // A check that has had to take something on the engine's word clears this.
  bool is_independent = true;

 private:
  std::map<plain::Order, plain::Basis> bases_;
};

// A statement about someone's answer that makes it wrong; true if the plain side finds it to hold.
using Accusation = std::function<bool(PlainSide&)>;

// About a second of the plain reference.
inline constexpr Work work_for_an_accusation = 100'000'000;

// Whether the evidence is independent. It is not if the check cannot be afforded, or rests on the
// engine. InternalFault, which quotes the words, if the plain side refutes the accusation. The
// check is made aside, and spends nothing of the budget.
bool is_upheld(const Accusation& accusation, const std::string& words, const Problem& problem,
               const Written* written, Budget& budget);

// "independent: …" or "engine: …", with what that means for the witness.
std::string evidence_text(bool independent, const std::string& checked = "the witness");
// A fault in words. If only the engine vouches for it, a further line says so.
std::string with_evidence(const std::string& words, bool independent);

}  // namespace gbref
