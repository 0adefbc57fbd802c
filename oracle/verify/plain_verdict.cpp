// The plain reference's check of the witness against a basis. Each test here shows by itself that
// the claim is wrong, whatever the engine has computed on the way to it.
#include "oracle/verify/plain_side.hpp"
#include "oracle/verify/verdict.hpp"
#include "ref/plain/buchberger.hpp"
#include "ref/plain/division.hpp"

namespace gbref {

namespace {

class WitnessCheck {
 public:
  WitnessCheck(PlainSide& side, const plain::Ideal& claim, const Verdict& verdict)
      : side_(side),
        claim_(claim),
        verdict_(verdict),
        witness_(verdict.witness),
        shown_(witness_.polynomial ? to_plain(*witness_.polynomial).terms : plain::Polynomial()),
        remainder_(witness_.remainder ? to_plain(*witness_.remainder).terms : plain::Polynomial()) {
  }

  bool holds(const VerifyOptions& asked) {
    switch (verdict_.reason) {
      case Reason::outside_ideal:
        return shows_element() && is_outside();
      case Reason::s_pair:
        return is_nonzero(witness_.element) && is_nonzero(witness_.other) &&
               shown_ == plain::s_polynomial(side_.ring, marked(claim_[*witness_.element]),
                                             marked(claim_[*witness_.other])) &&
               leaves_remainder_by_claim();
      case Reason::smaller_ideal:
        return shows_member() && leaves_remainder_by_claim();
      case Reason::missing_leading_term:
        return shows_its_lead() && !has_divisor(marked(claim_)) && shows_member();
      case Reason::not_minimal:
        return asked.level >= Level::minimal && shows_element() &&
               (shown_.empty() || (shows_its_lead() && other_lead_divides()));
      case Reason::not_reduced:
        return asked.level == Level::reduced && shows_element() && witness_.term &&
               shown_.contains(*witness_.term) && other_lead_divides();
      case Reason::not_monic:
        return asked.level == Level::reduced && !asked.any_scaling && shows_element() &&
               !shown_.empty() && marked(shown_).terms != shown_;
      default:
        return false;
    }
  }

 private:
  plain::Marked marked(const plain::Polynomial& f) const {
    return plain::mark(side_.ring, f, side_.problem.order);
  }
  plain::Basis marked(const plain::Ideal& list) const {
    return plain::marked(side_.ring, list, side_.problem.order);
  }
  bool is_nonzero(const std::optional<std::size_t>& i) const {
    return i && *i < claim_.size() && !claim_[*i].empty();
  }
  bool shows_element() const {
    return witness_.element && *witness_.element < claim_.size() &&
           claim_[*witness_.element] == shown_;
  }
  bool shows_its_lead() const { return !shown_.empty() && marked(shown_).lead == witness_.term; }
  bool shows_member() {
    const plain::Ideal& generators = side_.problem.generators;
    const std::optional<std::size_t>& i = witness_.generator;
    return side_.is_kept(shown_) &&
           (i ? *i < generators.size() && generators[*i] == shown_ : side_.contains(shown_));
  }
  bool has_divisor(const plain::Basis& list) const {
    return std::ranges::any_of(
        list, [&](const plain::Marked& g) { return plain::divides(g.lead, *witness_.term); });
  }
  bool other_lead_divides() const {
    return is_nonzero(witness_.other) && witness_.other != witness_.element &&
           has_divisor({marked(claim_[*witness_.other])});
  }

  // A Gröbner basis leaves no remainder of any member of its ideal.
  bool leaves_remainder_by_claim() const {
    return !remainder_.empty() &&
           plain::divide(side_.ring, shown_, claim_, side_.problem.order).remainder == remainder_;
  }

  bool is_outside() {
    if (witness_.term) return shows_its_lead() && !has_divisor(side_.basis());
    if (!witness_.remainder) return !side_.is_kept(shown_);
    if (witness_.modulo != "section") {
      const plain::Ideal forms = side_.residues({shown_, remainder_}, side_.budget);
      return !forms[0].empty() && forms[0] == forms[1];
    }
    return first_to_arrive<bool>(
        {[&](Budget& turn) { return leaves_remainder_in_section(turn); },
         [&](Budget& turn) { return !side_.residues({shown_}, turn)[0].empty(); }},
        side_.budget);
  }

  // A member of the ideal is a combination of its monic basis with no new denominator, so it stays
  // one modulo a prime that divides none of theirs, and with numbers for some variables.
  bool leaves_remainder_in_section(Budget& turn) {
    const plain::Order graded = plain::degrevlex(side_.n);
    PlainProblem section = side_.with({}, graded).problem;
    section.characteristic = witness_.remainder->ring().field.characteristic().to_mpz();
    const mpz_class& p = side_.problem.characteristic;
    if (p != 0 && p != section.characteristic) return false;
    plain::Ideal list = plain::unmarked(
        verdict_.route == Route::direct ? side_.basis_for(graded, turn) : side_.basis_within(turn));
    for (const auto& [i, value] : witness_.values) {
      plain::Exponents x(side_.n);
      x.at(i) = 1;
      list.push_back({{x, 1}, {plain::Exponents(side_.n), -value.to_mpz()}});
    }
    list.push_back(shown_);
    const plain::Ring field = section.ring(turn);
    for (const plain::Polynomial& f : list) {
      plain::Polynomial& image = section.generators.emplace_back();
      for (const auto& [u, c] : f) {
        if (c.get_den() % section.characteristic == 0) return false;
        plain::add_term(field, image, c.get_num() * plain::inverse(field, c.get_den()), u);
      }
    }
    const plain::Polynomial image = section.generators.back();
    section.generators.pop_back();
    PlainSide small(section, turn);
    return !remainder_.empty() && small.normal_form(image, small.basis(), turn) == remainder_;
  }

  PlainSide& side_;
  const plain::Ideal& claim_;
  const Verdict& verdict_;
  const Witness& witness_;
  const plain::Polynomial shown_;
  const plain::Polynomial remainder_;
};

}  // namespace

bool witness_holds(PlainSide& side, const plain::Ideal& claim, const VerifyOptions& asked,
                   const Verdict& verdict) {
  return WitnessCheck(side, claim, verdict).holds(asked);
}

}  // namespace gbref
