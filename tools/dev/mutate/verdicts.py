"""Tests the verdicts: no fault in the judge may get a right answer called wrong independently.

Only the commands run, on answers made beforehand. The tests run where a spoiled answer passes.
"""
import argparse
import json
import os
import resource
import shutil
import subprocess
import sys
from collections import Counter

from exams import Exam, all_exams, gbref
from mutants import Mutant, drawn
from mutate import SUITES, passes
from workshop import BUILD, COPY, applied, build, prepare

SOURCES = ["oracle/verify/*.cpp", "ref/ideal/*.cpp", "ref/routes/*.cpp"]
LIBRARIES = ["gbref_ref", "gbref_oracle"]
SECONDS_FOR_AN_EXAM = 0.2  # Every mutant sits them all.
# From the worst to the most harmless.
FATES = [
    "false independent finding",
    "false pass",
    "false finding marked engine",
    "own fault",
    "no verdict",
    "changed nothing",
]


def fate_of(exam: Exam) -> str:
    done = gbref(*exam.arguments, "--max-work", "2e7")
    if done.returncode == -9:
        raise TimeoutError
    if done.returncode == 0:
        return FATES[5] if exam.is_right else FATES[1]
    if "its basis is not" in done.stderr:
        return FATES[2] if "evidence: engine" in done.stderr else FATES[0]
    if done.returncode != 1:
        return FATES[3] if done.returncode == 4 else FATES[4]
    verdict = json.loads(done.stdout)
    findings = verdict.get("failures", [verdict])
    if not findings:
        return FATES[4]
    if not exam.is_right:
        return FATES[5]
    return FATES[0] if findings[0].get("evidence") == "independent" else FATES[2]


def seconds_of_children() -> float:
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def is_sound(exam: Exam) -> bool:
    """Whether the unchanged program judges it quickly. Some spoilings happen to leave it right."""
    before = seconds_of_children()
    try:
        fate = fate_of(exam)
    except TimeoutError:
        return False
    if exam.is_right and fate in FATES[:4]:
        sys.exit(f"before any change: {fate} on {exam.arguments}")
    return fate == FATES[5] and seconds_of_children() - before < SECONDS_FOR_AN_EXAM


def tests_pass() -> bool:
    walks = subprocess.run(
        ["/usr/bin/python3", "-B", "-m", "unittest", "test_verify_walk"],
        cwd=COPY / "tools/tests",
        env={**os.environ, "GBREF_BUILD": str(BUILD)},
        capture_output=True,
    )
    return walks.returncode == 0 and all(map(passes, SUITES["ref"]))


def fate(mutant: Mutant, exams: list[Exam]) -> str | None:
    with applied(mutant):
        if not build(LIBRARIES):
            return None
        fates: list[str] = []
        hangs = 0
        for exam in exams:
            try:
                fates.append(fate_of(exam))
            except TimeoutError:
                fates.append(FATES[4])
                hangs += 1
                if hangs == 3:
                    break
        worst = min(fates, key=FATES.index)
        if worst != FATES[1]:
            return worst
        return worst + (", missed" if tests_pass() else ", caught") + " by tests"


def unreduced_constant() -> Mutant:
    """Powering leaves a constant as it is, even modulo the unit ideal."""
    path = "ref/groebner/powering.cpp"
    lines = enumerate((COPY / path).read_text().splitlines(), 1)
    [(number, line)] = [(number, line) for number, line in lines if "power = one;" in line]
    return Mutant(path, number, line, "Polynomial power = Polynomial::constant(f.ring(), {1});")


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/dev/mutate/verdicts", description=__doc__)
    parser.add_argument("--count", type=int, default=100, help="mutants that compile")
    parser.add_argument("--seed", type=int, default=3)
    arguments = parser.parse_args()
    prepare(["ref/groebner/powering.cpp", *(pattern.split("*")[0] for pattern in SOURCES)])
    if not build(["gbref", *(suite.split("/")[1] for suite in SUITES["ref"])], os.cpu_count() or 1):
        sys.exit("gbref and its tests must build before any change")
    if not tests_pass():
        sys.exit("the tests must pass before any change, or they would seem to catch every fault")
    shutil.rmtree(BUILD / "exams", ignore_errors=True)
    exams = list(filter(is_sound, all_exams()))
    print(f"{len(exams)} answers, {sum(exam.is_right for exam in exams)} of them right", flush=True)
    planted = fate(unreduced_constant(), exams)
    print(f"a constant that powering leaves unreduced: {planted}", flush=True)
    mutants = drawn(COPY, SOURCES, arguments.seed)
    fates: Counter[str] = Counter()
    while mutants and fates.total() < arguments.count:
        batch = mutants[: arguments.count - fates.total()]
        del mutants[: len(batch)]
        # File by file, so that restoring one change and making the next is one compilation.
        for mutant in sorted(batch, key=lambda mutant: mutant.path):
            if outcome := fate(mutant, exams):
                fates[outcome] += 1
                print(f"{mutant.id} {mutant.path}:{mutant.line} {outcome}", flush=True)
    print(", ".join(f"{count} {outcome}" for outcome, count in fates.most_common()))
    sys.exit(1 if {planted, *fates} & {FATES[0], f"{FATES[1]}, missed by tests"} else 0)


if __name__ == "__main__":
    main()
