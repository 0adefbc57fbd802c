// Includes each header that commit 269f654 installed, apart from the two that need a test library,
// and uses that release's types for trials. It runs in a copy of its folder, with gbref on PATH.
#include <gbref/engine.hpp>
#include <gbref/gbref.hpp>
#include <gbref/internal/oracle/cases/builder.hpp>
#include <gbref/internal/oracle/cases/families.hpp>
#include <gbref/internal/oracle/cases/generate.hpp>
#include <gbref/internal/oracle/cases/probes.hpp>
#include <gbref/internal/oracle/cases/random.hpp>
#include <gbref/internal/oracle/cases/shrink.hpp>
#include <gbref/internal/oracle/cases/small.hpp>
#include <gbref/internal/oracle/check/cross_check.hpp>
#include <gbref/internal/oracle/check/further.hpp>
#include <gbref/internal/oracle/check/statements.hpp>
#include <gbref/internal/oracle/differential/native/native.hpp>
#include <gbref/internal/oracle/differential/peers/orders.hpp>
#include <gbref/internal/oracle/differential/peers/peer.hpp>
#include <gbref/internal/oracle/differential/peers/question.hpp>
#include <gbref/internal/oracle/differential/peers/rings.hpp>
#include <gbref/internal/oracle/differential/process/interrupt.hpp>
#include <gbref/internal/oracle/differential/process/keeper.hpp>
#include <gbref/internal/oracle/differential/process/platform.hpp>
#include <gbref/internal/oracle/differential/process/process.hpp>
#include <gbref/internal/oracle/differential/protocol/protocol.hpp>
#include <gbref/internal/oracle/differential/protocol/reply.hpp>
#include <gbref/internal/oracle/differential/protocol/supports.hpp>
#include <gbref/internal/oracle/differential/records/journal.hpp>
#include <gbref/internal/oracle/differential/records/known_failures.hpp>
#include <gbref/internal/oracle/differential/records/results.hpp>
#include <gbref/internal/oracle/differential/report/finding.hpp>
#include <gbref/internal/oracle/differential/report/render.hpp>
#include <gbref/internal/oracle/differential/report/report.hpp>
#include <gbref/internal/oracle/differential/run/conversation.hpp>
#include <gbref/internal/oracle/differential/run/judge.hpp>
#include <gbref/internal/oracle/differential/run/runner.hpp>
#include <gbref/internal/oracle/differential/run/selection.hpp>
#include <gbref/internal/oracle/differential/run/session.hpp>
#include <gbref/internal/oracle/differential/run/tags.hpp>
#include <gbref/internal/oracle/differential/run/trial.hpp>
#include <gbref/internal/oracle/format/files.hpp>
#include <gbref/internal/oracle/format/json.hpp>
#include <gbref/internal/oracle/format/limits.hpp>
#include <gbref/internal/oracle/format/plain_text.hpp>
#include <gbref/internal/oracle/format/print.hpp>
#include <gbref/internal/oracle/format/source.hpp>
#include <gbref/internal/oracle/format/terms.hpp>
#include <gbref/internal/oracle/model/claimed_walk.hpp>
#include <gbref/internal/oracle/model/expectations.hpp>
#include <gbref/internal/oracle/model/fixture.hpp>
#include <gbref/internal/oracle/model/order_spec.hpp>
#include <gbref/internal/oracle/model/plain_methods.hpp>
#include <gbref/internal/oracle/model/plain_problem.hpp>
#include <gbref/internal/oracle/model/problem.hpp>
#include <gbref/internal/oracle/model/solve.hpp>
#include <gbref/internal/oracle/model/vocabulary.hpp>
#include <gbref/internal/oracle/operations/asking.hpp>
#include <gbref/internal/oracle/operations/bases.hpp>
#include <gbref/internal/oracle/operations/definition.hpp>
#include <gbref/internal/oracle/operations/facts.hpp>
#include <gbref/internal/oracle/operations/query.hpp>
#include <gbref/internal/oracle/operations/two_ideals.hpp>
#include <gbref/internal/oracle/parse/answers.hpp>
#include <gbref/internal/oracle/parse/characters.hpp>
#include <gbref/internal/oracle/parse/draft.hpp>
#include <gbref/internal/oracle/parse/expansion.hpp>
#include <gbref/internal/oracle/parse/fixture_file.hpp>
#include <gbref/internal/oracle/parse/names.hpp>
#include <gbref/internal/oracle/parse/polynomial.hpp>
#include <gbref/internal/oracle/reader/answers.hpp>
#include <gbref/internal/oracle/reader/claim.hpp>
#include <gbref/internal/oracle/reader/draft.hpp>
#include <gbref/internal/oracle/reader/fixture_file.hpp>
#include <gbref/internal/oracle/reader/input.hpp>
#include <gbref/internal/oracle/reader/list/list.hpp>
#include <gbref/internal/oracle/reader/listing.hpp>
#include <gbref/internal/oracle/reader/plain/plain.hpp>
#include <gbref/internal/oracle/reader/plain/words.hpp>
#include <gbref/internal/oracle/reader/polynomial/characters.hpp>
#include <gbref/internal/oracle/reader/polynomial/expansion.hpp>
#include <gbref/internal/oracle/reader/polynomial/names.hpp>
#include <gbref/internal/oracle/reader/polynomial/parse.hpp>
#include <gbref/internal/oracle/reader/polynomial/short_form.hpp>
#include <gbref/internal/oracle/reader/recognize.hpp>
#include <gbref/internal/oracle/reader/script/grammar.hpp>
#include <gbref/internal/oracle/reader/script/ordering.hpp>
#include <gbref/internal/oracle/reader/script/script.hpp>
#include <gbref/internal/oracle/reader/systems/systems.hpp>
#include <gbref/internal/oracle/reader/text/excerpt.hpp>
#include <gbref/internal/oracle/reader/text/reading.hpp>
#include <gbref/internal/oracle/reader/text/scan.hpp>
#include <gbref/internal/oracle/reader/text/tidy.hpp>
#include <gbref/internal/oracle/reader/text/transcript.hpp>
#include <gbref/internal/oracle/render/layout.hpp>
#include <gbref/internal/oracle/render/picture.hpp>
#include <gbref/internal/oracle/render/trace.hpp>
#include <gbref/internal/oracle/system/parallel.hpp>
#include <gbref/internal/oracle/system/signals.hpp>
#include <gbref/internal/oracle/verify/certificate.hpp>
#include <gbref/internal/oracle/verify/confirm.hpp>
#include <gbref/internal/oracle/verify/cross_check.hpp>
#include <gbref/internal/oracle/verify/faces.hpp>
#include <gbref/internal/oracle/verify/further.hpp>
#include <gbref/internal/oracle/verify/probes.hpp>
#include <gbref/internal/oracle/verify/statements.hpp>
#include <gbref/internal/oracle/verify/step_judge.hpp>
#include <gbref/internal/oracle/verify/verdict.hpp>
#include <gbref/internal/oracle/verify/walk_verdict.hpp>
#include <gbref/internal/ref/algebra/accumulator.hpp>
#include <gbref/internal/ref/algebra/budget.hpp>
#include <gbref/internal/ref/algebra/errors.hpp>
#include <gbref/internal/ref/algebra/field.hpp>
#include <gbref/internal/ref/algebra/integer.hpp>
#include <gbref/internal/ref/algebra/monomial.hpp>
#include <gbref/internal/ref/algebra/monomial_table.hpp>
#include <gbref/internal/ref/algebra/order.hpp>
#include <gbref/internal/ref/algebra/polynomial.hpp>
#include <gbref/internal/ref/algebra/vector.hpp>
#include <gbref/internal/ref/algebra/word_prime.hpp>
#include <gbref/internal/ref/f4/exact_echelon.hpp>
#include <gbref/internal/ref/f4/f4.hpp>
#include <gbref/internal/ref/f4/hilbert.hpp>
#include <gbref/internal/ref/f4/matrix.hpp>
#include <gbref/internal/ref/f4/row_block.hpp>
#include <gbref/internal/ref/f4/word_echelon.hpp>
#include <gbref/internal/ref/fan/cone.hpp>
#include <gbref/internal/ref/fan/fan.hpp>
#include <gbref/internal/ref/fan/look_ahead.hpp>
#include <gbref/internal/ref/fglm/fglm.hpp>
#include <gbref/internal/ref/fglm/lifting.hpp>
#include <gbref/internal/ref/fglm/relations.hpp>
#include <gbref/internal/ref/groebner/attempts.hpp>
#include <gbref/internal/ref/groebner/basis.hpp>
#include <gbref/internal/ref/groebner/buchberger.hpp>
#include <gbref/internal/ref/groebner/completion.hpp>
#include <gbref/internal/ref/groebner/division.hpp>
#include <gbref/internal/ref/groebner/fglm.hpp>
#include <gbref/internal/ref/groebner/grading.hpp>
#include <gbref/internal/ref/groebner/homogeneous.hpp>
#include <gbref/internal/ref/groebner/membership.hpp>
#include <gbref/internal/ref/groebner/monomial_index.hpp>
#include <gbref/internal/ref/groebner/pairs.hpp>
#include <gbref/internal/ref/groebner/powering.hpp>
#include <gbref/internal/ref/groebner/textbook.hpp>
#include <gbref/internal/ref/ideal/arithmetic.hpp>
#include <gbref/internal/ref/ideal/criterion.hpp>
#include <gbref/internal/ref/ideal/leading.hpp>
#include <gbref/internal/ref/ideal/section.hpp>
#include <gbref/internal/ref/plain/buchberger.hpp>
#include <gbref/internal/ref/plain/division.hpp>
#include <gbref/internal/ref/plain/ideal.hpp>
#include <gbref/internal/ref/plain/polynomial.hpp>
#include <gbref/internal/ref/plain/walk.hpp>
#include <gbref/internal/ref/proof/derivation.hpp>
#include <gbref/internal/ref/proof/membership.hpp>
#include <gbref/internal/ref/walk/automatic.hpp>
#include <gbref/internal/ref/walk/degree_bound.hpp>
#include <gbref/internal/ref/walk/elimination.hpp>
#include <gbref/internal/ref/walk/generic.hpp>
#include <gbref/internal/ref/walk/marked_basis.hpp>
#include <gbref/internal/ref/walk/perturbed.hpp>
#include <gbref/internal/ref/walk/preorder.hpp>
#include <gbref/internal/ref/walk/standard.hpp>
#include <gbref/internal/ref/walk/step.hpp>
#include <gbref/internal/ref/walk/walk.hpp>
#include <gbref/plain.hpp>
#include <gbref/testing.hpp>
#include <oracle/cases/builder.hpp>
#include <oracle/cases/families.hpp>
#include <oracle/cases/generate.hpp>
#include <oracle/cases/random.hpp>
#include <oracle/cases/shrink.hpp>
#include <oracle/cases/small.hpp>
#include <oracle/differential/conversation.hpp>
#include <oracle/differential/finding.hpp>
#include <oracle/differential/interrupt.hpp>
#include <oracle/differential/journal.hpp>
#include <oracle/differential/keeper.hpp>
#include <oracle/differential/known_failures.hpp>
#include <oracle/differential/peers/orders.hpp>
#include <oracle/differential/peers/peer.hpp>
#include <oracle/differential/peers/question.hpp>
#include <oracle/differential/process.hpp>
#include <oracle/differential/protocol.hpp>
#include <oracle/differential/render.hpp>
#include <oracle/differential/reply.hpp>
#include <oracle/differential/report.hpp>
#include <oracle/differential/results.hpp>
#include <oracle/differential/runner.hpp>
#include <oracle/differential/selection.hpp>
#include <oracle/differential/session.hpp>
#include <oracle/differential/trial.hpp>
#include <oracle/format/characters.hpp>
#include <oracle/format/expansion.hpp>
#include <oracle/format/expectations.hpp>
#include <oracle/format/files.hpp>
#include <oracle/format/fixture.hpp>
#include <oracle/format/input.hpp>
#include <oracle/format/json.hpp>
#include <oracle/format/layout.hpp>
#include <oracle/format/limits.hpp>
#include <oracle/format/listing.hpp>
#include <oracle/format/names.hpp>
#include <oracle/format/order_spec.hpp>
#include <oracle/format/parse.hpp>
#include <oracle/format/picture.hpp>
#include <oracle/format/print.hpp>
#include <oracle/format/problem.hpp>
#include <oracle/format/source.hpp>
#include <oracle/format/trace.hpp>
#include <oracle/format/vocabulary.hpp>
#include <oracle/parallel.hpp>
#include <oracle/signals.hpp>
#include <oracle/verify/certificate.hpp>
#include <oracle/verify/cross_check.hpp>
#include <oracle/verify/solve.hpp>
#include <oracle/verify/statements.hpp>
#include <oracle/verify/verdict.hpp>
#include <ref/algebra/accumulator.hpp>
#include <ref/algebra/budget.hpp>
#include <ref/algebra/errors.hpp>
#include <ref/algebra/field.hpp>
#include <ref/algebra/integer.hpp>
#include <ref/algebra/monomial.hpp>
#include <ref/algebra/order.hpp>
#include <ref/algebra/polynomial.hpp>
#include <ref/algebra/vector.hpp>
#include <ref/fan/cone.hpp>
#include <ref/fan/fan.hpp>
#include <ref/fan/look_ahead.hpp>
#include <ref/groebner/attempts.hpp>
#include <ref/groebner/basis.hpp>
#include <ref/groebner/buchberger.hpp>
#include <ref/groebner/division.hpp>
#include <ref/groebner/fglm.hpp>
#include <ref/groebner/membership.hpp>
#include <ref/groebner/pairs.hpp>
#include <ref/groebner/textbook.hpp>
#include <ref/walk/automatic.hpp>
#include <ref/walk/degree_bound.hpp>
#include <ref/walk/elimination.hpp>
#include <ref/walk/generic.hpp>
#include <ref/walk/perturbed.hpp>
#include <ref/walk/preorder.hpp>
#include <ref/walk/standard.hpp>
#include <ref/walk/step.hpp>
#include <ref/walk/walk.hpp>

#include <iostream>
#include <nlohmann/json.hpp>

#define CHECK(...) check(static_cast<bool>(__VA_ARGS__), #__VA_ARGS__, __LINE__)

using namespace gbref;
using Texts = std::vector<std::string>;

namespace {

int failures = 0;

void check(bool holds, const char* text, int line) {
  if (holds) return;
  std::cerr << "line " << line << ": " << text << "\n";
  ++failures;
}

bool has(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

const Operation degree_operation = named<Operation>("degree");
const Subject spoiler{.command = "sh adapter.sh",
                      .operations = {Operation::basis, Operation::walk, degree_operation}};

// The adapter gets the basis of this one right, and its walk and degree wrong.
const Problem curves = make_problem({"x", "y"}, {"x^2 - y^3", "x^3 - y^2 - x"});
const Polynomials curves_basis = canonical_basis(curves);
const Texts curves_texts{"y^9 - 2*y^6 - y^4 + y^3", "x - y^7 + y^4 + y^2"};

void use_the_engine() {
  Budget budget;
  const Order lex = curves.term_order();
  const auto by = [&](auto method) {
    return [&, method](Budget& share) { return method(curves.generators, lex, share); };
  };
  const Work turn = trivial_work(curves.generators);
  CHECK(canonical(usually(by(f4_homogenized), by(buchberger), turn, budget, odds::fair)) ==
        curves_basis);
  CHECK(canonical(buchberger_beside_monomials({}, curves.generators, lex, budget)) == curves_basis);
  CHECK(is_groebner(curves_basis, lex, budget));
  CHECK(Membership(curves.ring(), curves.generators, budget).contains(curves_basis[0], budget));
  CHECK(!operations::is_homogeneous(curves.generators));
  CHECK(operations::picture_of(curves, Json::object(), budget).empty());
  CHECK(verify_promptly(curves, {curves_basis[0]}, {}, budget, curves_basis).reason ==
        Reason::smaller_ideal);
  CHECK(list_families().size() > list_large_families().size());
  Remarks remarks;
  CHECK(read_arguments({"x^2 - y^3", "x^3 - y^2 - x"}, {}, remarks) == curves);
  CHECK(draft_claim({"claim", "x, y"}, curves.variables).generators.size() == 2);
  CHECK(native_tests({load_fixture("fixture.json")}, singular_style()).written == 2);
  using namespace operations;
  CHECK(plain_terms(curves_basis).size() == 2);
}

void judge_replies_made_by_hand() {
  Budget budget;
  const Request request{Operation::basis, curves};
  CHECK(Reply().kind == Reply::Kind::basis && Judgement().outcome == Outcome::passed);
  CHECK(judge_reply(request, curves_basis, {.basis = curves_texts}, budget).outcome ==
        Outcome::passed);

  const Reply too_short{.basis = {curves_texts[0]}};
  const Judgement wrong = judge_reply(request, curves_basis, too_short, budget);
  CHECK(wrong.sort() == Judgement::Sort(Operation::basis, {Outcome::wrong, "smaller-ideal"}));
  CHECK(headline(wrong) == "wrong (smaller-ideal)" && is_graver(wrong, {}));
  const Evidence& evidence = *wrong.evidence;
  CHECK(evidence.expected == curves_basis && evidence.actual == Polynomials{curves_basis[0]});
  CHECK(!evidence.contrast && !evidence.independent);
  for (const Work work : {Work{1}, unlimited_work}) {
    Budget plain(work);
    CHECK(judge_reply(request, curves_basis, too_short, budget, Confirming{plain})
              .evidence->independent == (work > 1));
  }

  Evidence altered = evidence;
  altered.actual = curves.generators;
  CHECK(to_json(altered)["actual"][0] == "x^2 - y^3");
  CHECK(evidence_rows({curves, curves_basis}).at(2) == Rows::value_type("actual", "no basis"));

  const Judgement died = judge_reply(request, curves_basis, {Reply::Kind::died, "why"}, budget);
  CHECK(died.kind() == Judgement::Kind(Outcome::crashed, "died") && !died.evidence->actual);
  CHECK(judge_reply(request, curves_basis, {.basis = {"x +"}}, budget).reason == unreadable_reason);

  CHECK(has(request_line(3, curves), "\"id\":3"));
  CHECK(read_reply(R"({"id": 3, "basis": ["x"]})", 3).basis == Texts{"x"});
  CHECK(read_reply(R"({"id": 3, "error": "no"})", 3, Operation::walk).kind == Reply::Kind::error);
}

void ask_by_hand() {
  Child child({"sh", "adapter.sh"});
  CHECK(greet_command(child, 60).name == "gbref");
  CHECK(ask_command(child, 1, curves, 60).basis == curves_texts);
  CHECK(Question(curves).names == Names{"x1", "x2"});

  // A peer that prints what it is told to.
  Peer echo;
  echo.end_case = "end of case\n";
  Child cat({"sh", "-c", "sed -u 's/^say //'"});
  const auto listed = [&](const char* operation, const std::string& list) {
    return ask_peer(cat, echo, "say basis: " + list + "\n", {named<Operation>(operation), curves},
                    60)
        .basis;
  };
  CHECK(ask_peer(cat, echo, "say basis: 0\n", 60).basis.empty());
  CHECK(listed("degree", "9") == Texts{"9"} && listed("is-groebner", "1") == Texts{"1"});
  CHECK(listed("hilbert-series", "1, 0, -1") == Texts{"1", "0", "-1"});
  CHECK(listed("cofactors", "x1, 1, 0") == Texts{"x1", "1", "0"});
}

void use_a_session() {
  Session session(spoiler);
  CHECK(session.greeting().name == "gbref" && session.operations() == spoiler.operations);
  const Reply reply = session.ask(curves, curves_basis, 60);
  CHECK(reply.basis == curves_texts && reply.names == curves.variables);
  CHECK(session.ask({degree_operation, curves}, curves_basis, 60).message->at("degree") == 19);
  CHECK(!session.declines(curves, curves_basis));
  CHECK(session.declines(Query{Operation::cofactors, curves}, curves_basis));
  session.stop();
  CHECK(session.seconds_waited() > 0 && session.take_errors().empty());

  Budget budget;
  const TrialLimits limits{60};
  const Fixture fixture{"curves", "", "", {}, curves};
  CHECK(queries_for(session, fixture, curves_basis, budget).size() == 3);
  const std::vector<Judgement> judgements = try_case(session, fixture, limits);
  CHECK(judgements.size() == 3 && judgements.at(0).outcome == Outcome::passed);
  CHECK(try_problem(session, curves, {}, limits).reason == "walk-lift");
  CHECK(try_within(session, curves, {}, 60, budget).reason == "walk-lift");
  Budget none(1);
  CHECK(try_within(session, curves, {}, 60, none).outcome == Outcome::undecided);

  const Query query{degree_operation, curves};
  CHECK(!try_query(session, query, std::nullopt, 60, budget).evidence->independent);
  Record record{0, "curves", "mine", "", try_query(session, query, curves_basis, limits)};
  CHECK(record.judgement.evidence->independent);
  CHECK(record.judgement.evidence->contrast->actual == "19");
  shrink_failure(session, record, limits);
  CHECK(record.reproduced && complexity(record.shrunk->problem) < complexity(curves));

  confirm_basis(curves, curves_basis, "right.json", limits);
  std::string refusal;
  try {
    confirm_basis(curves, curves.generators, "wrong.json", limits);
  } catch (const BadInput& error) {
    refusal = error.what();
  }
  CHECK(refusal.starts_with("wrong.json: its basis is not"));
}

void run_a_trial() {
  const Cases cases({.count = 3, .generator = {.families = {"cyclic"}, .field = Field(7)}});
  Texts seen;
  const Run run = run_tests(cases, {.subject = spoiler, .shrink_limit = 1, .folder = "fresh"},
                            [&](const Record& record, bool resumed) {
                              CHECK(!resumed && record.parts().size() == 3);
                              seen.push_back(record.id);
                            });
  CHECK(run.finished && run.records.size() == 3 && seen.size() == 3);
  CHECK(run.records.at(2).id == cases.at(2)->fixture.id && run.records.at(2).field == "GF(7)");
  const Report report = make_report(run, {});
  CHECK(!report.ok() && !report.is_undecided() && report.tally.total() == 3);
  CHECK(report_json(report) == report_json(make_report(std::vector{read_run("fresh")}, {})));
  CHECK(make_report(run, updated_known_failures(report), {.min_passed = 0}).ok());
}

void read_the_stored_run() {
  const Run run = read_run("run");
  Report report = make_report(run, {});
  Standing& standing = report.standings.at(0);
  CHECK(standing.records.size() == 6 && standing.operations.size() == 4);
  CHECK(operation_counts(standing).size() == 4 && has(remarks_on(standing).back(), "not shrunk"));
  const Implementation& tested = standing.implementation;
  std::map<Operation, Finding> findings;
  for (const Finding& finding : standing.findings) {
    findings[finding.evidence().operation] = finding;
    CHECK(finding_fixture(tested, finding) ==
          read_source("run/findings/" + finding.id + ".json").text);
    CHECK(certificate_for(finding) == finding.certificate &&
          picture_for(finding) == finding.picture);
    CHECK(caveat(finding).empty() && !finding_script(tested, finding));
    CHECK(has(replay_command(tested, finding.evidence()), "adapter.sh"));
  }
  CHECK(!findings.at(Operation::basis).certificate.empty());
  CHECK(findings.at(Operation::walk).evidence().contrast);
  const std::optional<Script> script =
      finding_script({.name = "singular", .peer = "singular"}, findings.at(Operation::basis));
  CHECK(script && has(script->text, "The answer was"));

  const KnownFailures known = read_known_failures(read_source("known.json"));
  CHECK(make_report(run, known).ok());
  CHECK(known_failures_text(updated_known_failures(report)) == read_source("known.json").text);
  for (const Record& record : run.records) {
    CHECK(record_line(read_record({"line", record_line(record)})) == record_line(record));
    for (const Record* part : record.parts()) {
      const bool fails = is_failure(part->judgement.outcome);
      CHECK(is_known(known, "gbref", record, *part) == fails);
      CHECK((find_known(known, "gbref", *part) != nullptr) == fails);
    }
    CHECK((find_known(known, "gbref", record.id) != nullptr) == is_known(known, "gbref", record));
  }
  CHECK(KnownFailure().describes({Outcome::wrong, "any"}));

  write_report(report, "written");
  CHECK(read_source("written/junit.xml").text == report_junit(report));
  standing.findings.clear();
  standing.new_failures = 0;
  CHECK(report.ok());
  standing.objections.emplace_back("<mine>");
  standing.shortfalls = 1;
  CHECK(report.is_undecided() && report_text(report).ends_with("  <mine>\nUNDECIDED\n"));
  CHECK(has(report_html(report), markup_text("<mine>")) && printable_text("\033") == "?");
}

void keep_a_journal() {
  const Plan plan{{"mine", "1"}, "by hand"};
  const Record passed{0, "only", "mine", "", {}};
  const Record declined{0, "only", "mine", "", {Outcome::unsupported, "no", {}, Operation::walk}};
  Journal("journal", plan, false).append(whole_record({passed, declined}));
  Journal journal("journal", plan, false);
  CHECK(!journal.replaced_unfinished() && journal.earlier_records().size() == 1);
  journal.log_errors("only", "noise\n");
  journal.finish();
  const Run run = read_run("journal");
  CHECK(run.finished && run.records.at(0).judgement.reason == "no");
  CHECK(run.records.at(0).others.at(0).judgement.outcome == Outcome::passed);
}

}  // namespace

int main() {
  use_the_engine();
  judge_replies_made_by_hand();
  ask_by_hand();
  use_a_session();
  run_a_trial();
  read_the_stored_run();
  keep_a_journal();
  return failures == 0 ? 0 : 1;
}
