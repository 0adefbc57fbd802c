"""Tests the tests: makes one small change at a time, and sees whether a test notices."""
import argparse
import os
import resource
import subprocess
import sys
from collections import Counter
from pathlib import Path

from mutants import Mutant, drawn
from workshop import BUILD, COPY, ROOT, applied, build, prepare

SOURCES = [
    "ref/*/*.cpp",
    "oracle/verify/verdict.cpp",
    "oracle/verify/certificate.cpp",
    "oracle/check/cross_check.cpp",
    "tools/checker/checker.cpp",
]
# The quickest first, since most mutants die at once.
SUITES = {
    "ref": ["ref/ref_tests", "oracle/oracle_tests", "properties/properties"],
    "oracle": ["oracle/oracle_tests", "properties/properties"],
    "tools": ["tools/checker/checker_tests", "properties/properties"],
}
LIBRARIES = {
    "ref": ["gbref_ref", "gbref_fan", "gbref_plain"],
    "oracle": ["gbref_oracle"],
    "tools": ["gbref_checker_code"],
}


def passes(suite: str) -> bool:
    def cap() -> None:
        resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))
        seconds = 900 if "properties" in suite else 60
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    return (
        subprocess.run(
            [BUILD / suite, "--gtest_fail_fast"],
            capture_output=True,
            preexec_fn=cap,
            env={**os.environ, "RC_PARAMS": "noshrink=1"},
        ).returncode
        == 0
    )


def fate(mutant: Mutant) -> str:
    with applied(mutant):
        # Every library is built, so that the one changed before is whole again.
        if not build([library for each in LIBRARIES.values() for library in each]):
            return "did not compile"
        return "survived" if all(map(passes, SUITES[mutant.path.split("/")[0]])) else "killed"


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/dev/mutate/run", description=__doc__)
    parser.add_argument("--count", type=int, default=160, help="mutants that compile")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", nargs="+", metavar="ID", help="try just these again")
    arguments = parser.parse_args()
    prepare(["ref/", "oracle/verify/"])
    suites = sorted({suite for part in SUITES.values() for suite in part})
    names = [Path(suite).name for suite in suites]
    if not build(names, os.cpu_count() or 1) or not all(map(passes, suites)):
        sys.exit("the tests must build and pass before any change")
    mutants = drawn(COPY, SOURCES, arguments.seed)
    mutants = [mutant for mutant in mutants if not arguments.only or mutant.id in arguments.only]
    harmless = {
        line.split()[0] for line in (ROOT / "tools/dev/mutate/harmless.txt").open() if line.strip()
    }
    print(f"drawing from {len(mutants)} possible changes", flush=True)
    fates: Counter[str] = Counter()
    while mutants and fates.total() - fates["did not compile"] < arguments.count:
        batch = mutants[: arguments.count - fates.total() + fates["did not compile"]]
        del mutants[: len(batch)]
        # File by file, so that restoring one change and making the next is one compilation.
        for mutant in sorted(batch, key=lambda mutant: mutant.path):
            outcome = fate(mutant)
            outcome = "harmless" if outcome == "survived" and mutant.id in harmless else outcome
            fates[outcome] += 1
            print(f"{mutant.id} {mutant.path}:{mutant.line} {outcome}", flush=True)
            if outcome == "survived":
                print(f"  - {mutant.before.strip()}\n  + {mutant.after.strip()}", flush=True)
    print(", ".join(f"{count} {outcome}" for outcome, count in fates.most_common()))
    sys.exit(1 if fates["survived"] else 0)


if __name__ == "__main__":
    main()
