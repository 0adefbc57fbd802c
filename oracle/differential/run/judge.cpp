#include "oracle/differential/run/judge.hpp"

#include "oracle/operations/asking.hpp"
#include "oracle/verify/confirm.hpp"

namespace gbref {

namespace {

using operations::Discrepancy;

// A tenth of a second, for showing our answer where none came.
constexpr Work work_to_show_an_answer = 10'000'000;

class ReplyJudge {
 public:
  ReplyJudge(const Query& query, const Polynomials& expected, Budget& budget,
             const std::optional<Confirming>& confirming)
      : query_(query),
        asked_(operations::definition(query.operation)),
        expected_(expected),
        budget_(budget),
        confirming_(confirming) {}

  Judgement run(const Reply& reply) const {
    switch (reply.kind) {
      case Reply::Kind::basis:
        return judge_answer(reply);
      case Reply::Kind::unsupported:
        return {Outcome::unsupported, reply.detail};
      case Reply::Kind::error:
        return no_answer(Outcome::crashed, "error", reply.detail);
      case Reply::Kind::died:
        return no_answer(Outcome::crashed, "died", reply.detail);
      case Reply::Kind::noise:
        return no_answer(Outcome::crashed, "noise", reply.detail);
      case Reply::Kind::flood:
        return no_answer(Outcome::crashed, "flood", reply.detail);
      default:
        return no_answer(Outcome::timeout, "timeout", reply.detail);
    }
  }

 private:
  Judgement judge_answer(const Reply& reply) const {
    const Json listed = reply.message ? Json() : Json{{asked_.keys[0], reply.basis}};
    operations::Answer answer{Node(reply.message ? *reply.message : listed, "reply"),
                              query_.problem, reply.promise, reply.leaves_eliminated,
                              reply.remarks};
    if (!reply.names.empty()) answer.spelled.variables = reply.names;
    operations::Facts facts(query_.problem, budget_, expected_);
    Judgement judgement;
    try {
      if (const operations::Judged found = operations::judge(query_, facts, answer))
        judgement = failure(Outcome::wrong, *found, is_confirmed(*found));
    } catch (const operations::Unreadable& error) {
      judgement = no_answer(Outcome::wrong, unreadable_reason, error.what());
    } catch (const operations::Unjudged& why) {
      judgement = {Outcome::undecided, unjudged_reply + ": " + why.what()};
    }
    judgement.remarks = std::move(answer.remarks);
    return judgement;
  }

  bool is_confirmed(const Discrepancy& found) const {
    return confirming_ && found.confirm(confirming_->budget);
  }

  Judgement no_answer(Outcome outcome, const std::string& reason, const std::string& detail) const {
    Discrepancy found{.detail = detail, .witness = nullptr, .reason = reason};
    if (asked_.keys[0] != "basis") {
      Budget unlimited;
      const std::optional<Json> ours =
          attempt(unlimited, work_to_show_an_answer, [&](Budget& share) {
            operations::Facts facts(query_.problem, share, expected_);
            return operations::engine_answer(query_, facts).at(asked_.keys[0]);
          });
      found.contrast = {asked_.meaning, ours.value_or(nullptr).dump()};
    }
    return failure(outcome, found, false);
  }

  Judgement failure(Outcome outcome, const Discrepancy& found, bool independent) const {
    return {
        outcome, found.reason,
        std::make_shared<const Evidence>(Evidence{
            query_.problem, expected_, found.basis, found.detail, found.witness.dump(), independent,
            query_.operation, query_.polynomials, found.basis ? std::nullopt : found.contrast})};
  }

  const Query& query_;
  const operations::Definition& asked_;
  const Polynomials& expected_;
  Budget& budget_;
  const std::optional<Confirming>& confirming_;
};

}  // namespace

Judgement judge_reply(const Request& request, const Polynomials& expected, const Reply& reply,
                      Budget& budget) {
  return judge_reply(request, expected, reply, budget, std::nullopt);
}

Judgement judge_reply(const Query& query, const Polynomials& expected, const Reply& reply,
                      Budget& budget, const std::optional<Confirming>& confirming) {
  Judgement judgement = ReplyJudge(query, expected, budget, confirming).run(reply);
  judgement.operation = query.operation;
  return judgement;
}

}  // namespace gbref
