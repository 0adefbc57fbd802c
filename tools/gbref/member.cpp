#include <nlohmann/json.hpp>

#include "oracle/format/print.hpp"
#include "ref/routes/questions.hpp"
#include "tools/gbref/shell/common.hpp"

namespace gbref::cli {

namespace {

// Unless they are demanded, cofactors are too long to write if they take more: under a second.
constexpr Work work_for_cofactors = Work{1} << 26;

struct Answer {
  Polynomial normal_form;
  std::optional<Polynomials> cofactors = {};
  std::vector<Lemma> lemmas = {};  // The last is the polynomial itself.
};

Answer answer(const Problem& problem, const Polynomial& f, const Arguments& arguments,
              Budget& budget) {
  const std::optional<std::size_t> proof = arguments.choice("--proof", {"cofactors", "lemmas"});
  Answer found{normal_form_modulo(f, problem.generators, problem.start_order(),
                                  problem.term_order(), budget)};
  if (!found.normal_form.is_zero()) return found;
  const auto cofactors = [&](Budget& share) {
    Polynomials c =
        cofactors_of(problem.ring(), {f}, problem.generators, problem.term_order(), share).front();
    ensure(combine(problem.ring(), c, problem.generators, share) == f, "cofactors multiply out");
    return c;
  };
  if (proof == 1) {
    Derivation derivation = derive({f}, problem.generators, problem.term_order(), budget);
    found.lemmas = std::move(derivation.lemmas);
    found.lemmas.push_back({f, derivation.members.front()});
    return found;
  }
  try {
    found.cofactors = attempt(budget, proof ? unlimited_work : work_for_cofactors, cofactors);
  } catch (const OutOfBudget&) {
    if (proof) throw;
  }
  if (!found.cofactors) {
    remark(
        "the cofactors were too costly; --proof lemmas gives a proof in short steps, and "
        "--proof cofactors goes on looking for them");
  }
  return found;
}

void print_lemmas(const std::vector<Lemma>& lemmas, const Problem& problem, Json* json) {
  const Order order = problem.term_order();
  const auto text = [&](const Polynomial& f) { return to_text(f, problem.variables, order); };
  const auto name = [n = problem.generators.size()](std::size_t i) {
    return i < n ? "[generator " + std::to_string(i + 1) + "]"
                 : "[lemma " + std::to_string(i - n + 1) + "]";
  };
  std::size_t count = 0;
  for (const auto& [polynomial, combination] : lemmas) {
    Json summands = Json::array();
    std::vector<std::string> products;
    for (const auto& [i, factor] : combination) {
      summands.push_back({i, text(factor)});
      products.push_back("(" + summands.back()[1].get<std::string>() + ")*" + name(i));
    }
    if (json != nullptr) {
      (*json)["lemmas"].push_back({{"polynomial", text(polynomial)}, {"combination", summands}});
    } else {
      print("lemma " + std::to_string(++count) + ": " + text(polynomial) + " = " +
            (products.empty() ? "0" : join(products, " + ")) + "\n");
    }
  }
}

ExitStatus run_member(const Arguments& arguments) {
  const std::pair input = problem_and_polynomial_from(arguments);
  const Problem& problem = input.first;
  const Polynomial& f = input.second;
  const auto [form, cofactors, lemmas] = within_budget(
      arguments, [&](Budget& budget) { return answer(problem, f, arguments, budget); });
  const Order order = problem.term_order();
  const std::string form_text = to_text(form, problem.variables, order);
  const std::vector<std::string> texts =
      to_text(cofactors.value_or(Polynomials{}), problem.variables, order);
  if (arguments.has("--json")) {
    Json json{{"member", form.is_zero()},
              {"normal_form", form_text},
              {"cofactors", cofactors ? Json(texts) : Json()}};
    print_lemmas(lemmas, problem, &json);
    print(json);
  } else {
    print(form.is_zero() ? "a member of the ideal\n"
                         : "not a member of the ideal\nnormal form: " + form_text + "\n");
    for (std::size_t i = 0; i < texts.size(); ++i)
      print("cofactor " + std::to_string(i + 1) + ": " + texts[i] + "\n");
    print_lemmas(lemmas, problem, nullptr);
  }
  return form.is_zero() ? ExitStatus::done : ExitStatus::check_failed;
}

}  // namespace

Command member_command() {
  return {"member",
          "Decide ideal membership, with cofactors for the generators",
          problem_operand + "; then POLYNOMIAL",
          2,
          Options{{"--proof", "KIND",
                   "cofactors or lemmas, at any cost; by default, cofactors that come quickly"}} +
              route_options() + problem_options(),
          "gbref member 'xy+y^2' 'x' 'y^2' --variables x,y",
          run_member};
}

}  // namespace gbref::cli
