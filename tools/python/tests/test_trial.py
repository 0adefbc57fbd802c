"""Functions on trial. Each fault strikes only where a generator has several terms."""
import ctypes
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
import sympy

import gbref

CASE = gbref.Problem(["x^2 - y^3", "x^3 - y^2 - x"], ["x", "y"])


def faulty(fault):
    return lambda p: fault() if any(len(f) > 1 for f in p.terms()) else gbref.basis(p)


def failure_of(function, *cases, **options):
    with pytest.raises(gbref.Failure) as caught:
        gbref.trial(function, *cases, **options)
    return caught.value


def test_sympy_passes_whatever_it_prints():
    def solve(problem):
        print("not the protocol")
        return sympy.groebner(problem.sympy(), *sympy.symbols(problem.variables), order="lex")

    report = gbref.trial(solve, count=30, order="lex", characteristic=0, any_scaling=True)
    assert report["passed"] >= 15


def test_a_wrong_answer_is_shrunk_and_can_be_replayed():
    failure = failure_of(faulty(lambda: ["1"]), CASE)
    [finding] = failure.report["failures"]
    assert finding["reason"] == "outside-ideal"
    assert len(finding["problem"]["generators"]) == 1
    replay = eval(str(failure).splitlines()[-1])
    assert replay.generators == finding["problem"]["generators"]
    assert failure_of(faulty(lambda: ["1"]), replay).report["wrong"] == 1


def test_shrinking_and_replaying_keep_to_the_chosen_ring():
    ring = {"characteristic": 7, "order": "degrevlex"}
    replay = eval(str(failure_of(lambda p: [], **ring)).splitlines()[-1])
    assert (replay.characteristic, replay.order) == (7, "degrevlex")
    assert gbref.trial(gbref.basis, replay, **ring)["passed"] == 1


@pytest.mark.parametrize(
    "shown, fault",
    [
        ("ZeroDivisionError", lambda: 1 / 0),
        ("SystemExit", sys.exit),
        ("status 7", lambda: os._exit(7)),
        ("Segmentation fault", lambda: ctypes.string_at(0)),
        ("None", lambda: None),
    ],
)
def test_a_crash_is_a_finding(shown, fault):
    failure = failure_of(faulty(fault), CASE, shrink=0)
    assert failure.report["crashed"] == 1
    assert shown in str(failure)


def hang(record):
    with open(record, "a") as file:
        print(os.getpid(), file=file)
    time.sleep(1000)


def have_ended(record):
    return not any(Path("/proc", pid).exists() for pid in record.read_text().split())


def soon(condition):
    return any(condition() or time.sleep(0.05) for _ in range(1200))


def test_a_hang_is_a_finding_and_leaves_no_process(tmp_path):
    record = tmp_path / "pids"
    failure = failure_of(lambda p: hang(record), CASE, timeout=1, startup_timeout=5, shrink=0)
    assert failure.report["timeout"] == 1
    assert have_ended(record)


def test_a_function_ends_with_its_caller(tmp_path):
    record = tmp_path / "pids"
    script = (
        "import gbref, sys; from tests.test_trial import hang;"
        "gbref.trial(lambda p: hang(sys.argv[1]), timeout=1000)"
    )
    with subprocess.Popen(
        [sys.executable, "-B", "-c", script, record], env={**os.environ, "TMPDIR": str(tmp_path)}
    ) as caller:
        started = soon(lambda: record.exists() and record.read_text())
        caller.send_signal(signal.SIGKILL)
    assert started and soon(lambda: have_ended(record))


def test_declining_everything_is_no_pass():
    def decline(problem):
        raise gbref.Unsupported("not today")

    assert failure_of(decline, CASE).report["unsupported"] == 1


def test_giving_up_is_no_pass():
    with pytest.raises(gbref.GaveUp):
        gbref.trial(gbref.basis, CASE, max_work=1)


@pytest.mark.parametrize("operation", ["dimension", "is-groebner", "saturation", "cofactors"])
def test_other_operations(operation):
    report = gbref.trial(lambda p: gbref.ask(operation, p), operation=operation, count=8, jobs=2)
    assert report["passed"] >= 2


def test_a_wrong_saturation_keeps_its_second_ideal():
    case = gbref.Problem(["x^2*y"], ["x", "y"], other=["x"])

    def solve(problem):
        return problem.generators if problem.other else ["1"]

    replay = eval(str(failure_of(solve, case, operation="saturation")).splitlines()[-1])
    assert replay.other
    assert failure_of(solve, replay, operation="saturation").report["wrong"] == 1


def test_two_errors_are_two_findings_and_a_rerun_shows_one_fixed(tmp_path):
    def solve(problem, is_mended=False):
        if len(problem.variables) >= 3 and not is_mended:
            raise ValueError(f"{problem.variables} are too many")
        if len(problem.variables) == 2:
            raise ValueError(f"{problem.variables} are too few")
        return gbref.basis(problem)

    cases = [gbref.Problem(["x*y - 1"], list(names)) for names in ("xyz", "xy", "xyzw")]
    before, after = tmp_path / "before", tmp_path / "after"
    report = failure_of(solve, *cases, fail_fast=False, out=before, build="a").report
    assert [(f["count"], len(f["problem"]["variables"])) for f in report["failures"]] == [
        (2, 3),
        (1, 2),
    ]
    failure_of(lambda p: solve(p, True), rerun=before, out=after, build="b", count=30)
    change = gbref.diff(before, after)
    assert [len(change[key]) for key in ("fixed", "still_failing", "broken")] == [2, 1, 0]
    assert '"build": "b"' in (after / "run.json").read_text()


def test_a_numerical_solver_joins_by_widening_its_answers():
    case = gbref.Problem(["x^2 - 2"], ["x"])

    def solver(margin):
        return lambda p: [[(root - margin, root + margin)] for root in (2**0.5, -(2**0.5))]

    assert gbref.trial(solver(1e-9), case, operation="real-solutions")["passed"] == 1
    assert gbref.trial(solver(sympy.Float(0.1)), case, operation="real-solutions")["passed"] == 1
    assert "is lost" in str(failure_of(solver(0.0), case, operation="real-solutions", shrink=0))


def test_solutions_may_come_as_numbers_and_as_terms_in_t():
    case = gbref.Problem(["4*x^2 - 1", "y - 2*x"], ["x", "y"])
    by_y = {"minimal": {(2,): 1, (0,): -1}, "denominator": 2, "numerators": [{(1,): 1}, "2*t"]}
    for operation, function in (
        ("points", gbref.points),
        ("points", lambda p: [(k * sympy.S.Half, sympy.Integer(k)) for k in (1, -1)]),
        ("degree", lambda p: sympy.Integer(2)),
        ("real-solutions", gbref.real_solutions),
        ("parametrization", lambda p: by_y),
    ):
        assert gbref.trial(function, case, operation=operation)["passed"] == 1


def test_cases_may_come_in_a_list():
    cases = gbref.cases(3, seed=3, order=sympy.grevlex)
    assert gbref.trial(gbref.basis, cases, CASE, supports={"elimination": True})["passed"] == 4
    with pytest.raises(gbref.BadInput, match="got \\[\\]"):
        gbref.trial(gbref.basis, [])


def test_a_fault_that_needs_two_options_is_shown_with_just_those():
    options = {"threads": [1, 2, 5], "sugar": [True, False], "pairs": ["normal", "random"]}

    def solve(p):
        assert set(p.options) == set(options) and 0 <= p.seed < 2**31
        return [] if p.options["threads"] == 5 and not p.options["sugar"] else gbref.basis(p)

    failure = failure_of(solve, options=options, seeded=True, order=sympy.lex, shrink=100)
    [finding] = failure.report["failures"]
    assert finding["options"] == {"threads": 5, "sugar": False} and "seed" not in finding
    replay = eval(str(failure).splitlines()[-1])
    assert failure_of(solve, replay, options=options, seeded=True, shrink=0).report["wrong"] == 1


def test_a_replay_keeps_its_seed():
    def solve(p):
        return [] if p.seed == 77 else gbref.basis(p)

    case = gbref.Problem(["x"], ["x"], seed=77)
    assert eval(str(failure_of(solve, case, seeded=True)).splitlines()[-1]).seed == 77


def test_a_fault_of_state_is_replayed_after_the_problem_that_it_needs():
    seen = set()

    def solve(p):
        assert p.options is None and p.seed is None
        seen.add(p.characteristic)
        return [] if len(seen) > 1 else gbref.basis(p)

    cases = [gbref.Problem(["x"], ["x"], characteristic=p) for p in (7, 0)]
    replay = eval(str(failure_of(solve, cases)).splitlines()[-1])
    [earlier] = replay.after
    assert earlier.characteristic != replay.characteristic
    assert failure_of(solve, replay, shrink=0).report["wrong"] == 1


@pytest.mark.parametrize("values", [2, "ab", [], {1, 2}, [[1], [2]]])
def test_options_that_could_not_be_varied_are_refused(values):
    with pytest.raises(gbref.BadInput, match="'threads' needs a list"):
        gbref.trial(gbref.basis, CASE, options={"threads": values})


def test_a_grading_reaches_the_function_and_its_replay():
    def ungraded(p):
        return gbref.ask("hilbert-series", p, grading=[1] * len(p.variables))

    asked = {"operation": "hilbert-series", "supports": {"gradings": True}}
    drawn = {"count": 6, "family": "graded", "edition": 2, "primes": [65521], **asked}
    assert gbref.trial(lambda p: gbref.ask("hilbert-series", p), **drawn)["passed"] >= 2
    case = gbref.Problem(["x^3", "y^2"], ["x", "y"], grading=[2, 5])
    replay = eval(str(failure_of(ungraded, case, **asked, shrink=0)).splitlines()[-1])
    assert replay.grading == [2, 5]
    assert failure_of(ungraded, replay, **asked, edition=2, shrink=0).report["wrong"] == 1
