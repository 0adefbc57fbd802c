#include "oracle/operations/bases.hpp"
#include "ref/routes/questions.hpp"

namespace gbref::operations {

namespace {

Json change_matrix(Facts& facts, const Polynomials& /*arguments*/) {
  const Problem& problem = facts.problem;
  Json rows = Json::array();
  for (const Polynomials& row : cofactors_of(problem.ring(), facts.basis().elements,
                                             problem.generators, facts.order, facts.budget))
    rows.push_back(facts.texts(row));
  return {{"basis", facts.texts(facts.basis().elements)}, {"cofactors", rows}};
}

// That the row multiplies out to this sum, and so not to its element.
Accusation misses_its_element(const Answer& answer, std::size_t i, const Polynomial& sum) {
  return
      [row = plain_reading(answer.message.at("cofactors").items()[i], answer.spelled),
       basis = plain_reading(answer.message.at("basis"), answer.spelled), i, sum](PlainSide& side) {
        const plain::Ideal factors = row(side);
        plain::Polynomial total;
        for (std::size_t k = 0; k < factors.size(); ++k) {
          for (const auto& [u, c] : factors[k])
            plain::add_multiple(side.ring, total, c, u, side.problem.generators.at(k));
        }
        return total == to_plain(sum).terms && total != basis(side).at(i);
      };
}

// Any factors that multiply out are right, so none are expected.
Judged judge_rows(Facts& facts, const Answer& answer, const Polynomials& basis,
                  const std::vector<Polynomials>& rows) {
  const Problem& problem = facts.problem;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Polynomial sum = combine(problem.ring(), rows[i], problem.generators, facts.budget);
    if (sum == basis[i]) continue;
    const std::string element = "element " + std::to_string(i + 1);
    Discrepancy found = difference(
        "the combination that should give " + element, Json::array({facts.text(basis[i])}),
        Json::array({facts.text(sum)}),
        "the cofactors of " + element + " multiply out to " + abridged(facts.text(sum)),
        {{"element", i}, {"cofactors", facts.texts(rows[i])}, {"polynomial", facts.text(sum)}},
        misses_its_element(answer, i, sum));
    found.contrast->context = {{"cofactors", "[" + join(facts.texts(rows[i]), ", ") + "]"}};
    return found;
  }
  return std::nullopt;
}

Judged judge_cofactors(Facts& facts, const Polynomials& /*arguments*/, Answer& answer) {
  const Polynomials basis = answer.polynomials("basis");
  std::vector<Polynomials> rows;
  Answer::read([&] {
    const Node matrix = answer.message.at("cofactors");
    for (const Node& row : matrix.items())
      rows.push_back(answer.polynomials(row, facts.problem.generators.size()));
    if (rows.size() != basis.size()) matrix.fail("expected one list for each element of the basis");
  });
  const Judged found = judge_listed_basis(facts, answer);
  return judge_steps(facts, answer, found ? found : judge_rows(facts, answer, basis, rows), false);
}

}  // namespace

Definition cofactors_operation() {
  return {.name = "cofactors",
          .meaning = "the basis, with each element written in terms of the generators",
          .form = Form::combinations,
          .keys = {"basis", "cofactors"},
          .optional_keys = keys_of_a_walk,
          .answer = change_matrix,
          .judge = judge_cofactors};
}

}  // namespace gbref::operations
