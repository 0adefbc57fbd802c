"""Computing and judging.

An ideal is a Problem, or a list of polynomials with the keywords `variables`, `order` ("lex" by
default), `characteristic`, `eliminate` and `start`. A polynomial is text, a dictionary from
exponents to coefficients, or one of SymPy's. Any other keyword is a flag of the command, as
max_work=10**6 is --max-work 1000000.
"""
from __future__ import annotations

import json
import os
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Iterable, Iterator, Mapping, NamedTuple, Sequence

from ._problem import Problem, fields_from, spelled, take_problem, to_json
from ._program import BadInput, Error, flags, program, run
from ._spelling import to_number, with_plain_orders


@dataclass(frozen=True)
class Verdict:
    """True if the claim is right."""

    ok: bool
    reason: str | None  # As "s-pair".
    witness: Mapping[str, Any] | None
    explanation: str | None

    def __bool__(self) -> bool:
        return self.ok


@dataclass(frozen=True)
class Case(Problem):
    """A problem with its canonical basis."""

    id: str = ""
    tags: Sequence[str] = ()
    basis: Sequence[str] = ()

    def __str__(self) -> str:
        return self.id


class Interval(NamedTuple):
    """A real number lies from `low` to `high`. float() gives the middle."""

    low: Fraction
    high: Fraction

    def __float__(self) -> float:
        return float((self.low + self.high) / 2)


def basis(ideal: Problem | Iterable[Any], **options: Any) -> list[str]:
    """The canonical basis: reduced, monic, and sorted by increasing leading monomial."""
    problem = take_problem(ideal, options)
    return list(run("basis", "-", *flags(options), given=to_json(problem))["basis"])


def run_with_list(words: list[str], problem: Problem, polynomials: Iterable[Any]) -> Any:
    """The list is the last operand. It may be too long for a command line."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "polynomials.json")
        path.write_text(json.dumps(spelled(polynomials, problem)))
        return run(*words, path, given=to_json(problem))


def verify(ideal: Problem | Iterable[Any], claim: Iterable[Any], **options: Any) -> Verdict:
    """Judges a basis: as reduced and monic, unless `level` or `any_scaling` asks for less."""
    problem = take_problem(ideal, options)
    found = run_with_list(["verify", *flags(options), "-"], problem, claim)
    return Verdict(found["ok"], found["reason"], found["witness"], found.get("explanation"))


def ask(
    operation: str,
    ideal: Problem | Iterable[Any],
    other: Iterable[Any] | None = None,
    **options: Any,
) -> Any:
    """The answer, as ask("dimension", …). If it has several parts, they come as a dictionary.

    For "hilbert-series", grading=[2, 5] gives the degrees of the variables.
    """
    problem = take_problem(ideal, options)
    words = ["ask", operation, "-", *flags(options)]
    other = problem.other if other is None else other
    if other is None:
        answer = run(*words, given=to_json(problem))
    else:
        answer = run_with_list([*words, "--other"], problem, other)
    if "degree" in answer:  # A large one comes as text.
        answer["degree"] = to_number(str(answer["degree"]))
    return answer if len(answer) > 1 else answer.popitem()[1]


def points(ideal: Problem | Iterable[Any], **options: Any) -> list[tuple[Fraction | int, ...]]:
    """The solutions in the ground field, increasing. There must be finitely many in all."""
    return [tuple(map(to_number, point)) for point in ask("points", ideal, **options)]


def real_solutions(ideal: Problem | Iterable[Any], **options: Any) -> list[tuple[Interval, ...]]:
    """Each real solution, as one interval for each variable. `precision` is in bits."""
    return [
        tuple(Interval(Fraction(to_number(low)), Fraction(to_number(high))) for low, high in box)
        for box in ask("real-solutions", ideal, **options)
    ]


def diff(before: str | Path, after: str | Path, **options: Any) -> dict[str, Any]:
    """Compares the `out` folders of two trials. "fixed", "broken" and "still_failing" are lists."""
    return dict(run("diff", os.path.abspath(before), os.path.abspath(after), *flags(options)))


def corpus() -> Path:
    """The folder of the shipped fixtures."""
    for place in ("../share/gbref/fixtures", "share/fixtures"):  # Installed, or in a build.
        if (folder := program().parent / place).is_dir():
            return folder.resolve()
    raise Error(f"the shipped fixtures are not beside {program()}")


def read_cases(folder: Path) -> Iterator[Case]:
    for path in sorted(folder.rglob("*.json")):
        if path.parent.name != "schema":
            fixture = json.loads(path.read_bytes())
            # As for --tag, a folder of the corpus counts as a tag.
            tags = [*fixture.get("tags", ()), fixture["id"].partition("/")[0]]
            fields = fields_from(fixture["problem"])
            yield Case(**fields, id=fixture["id"], tags=tags, basis=fixture["basis"])


def cases(count: int | None = None, *, tag: str | None = None, **options: Any) -> list[Case]:
    """The corpus, or `count` cases of `gbref generate`; with `tag`, those that have it.

    Other keywords are flags of that command, as seed=2, edition=2 or primes=[32003, 65521].
    For pytest.mark.parametrize("case", gbref.cases(50), ids=str).
    """
    if count is None and options:
        raise BadInput(f"{', '.join(options)}: only generated cases take that, so give a count")
    with TemporaryDirectory() as folder:
        if count is not None:
            wanted = {**with_plain_orders(options), "count": count, "out": folder}
            run("generate", *flags(wanted))
        found = read_cases(corpus() if count is None else Path(folder))
        chosen = [case for case in found if tag is None or tag in case.tags]
    if not chosen:  # pytest would skip the test, and the run would look like a pass.
        raise BadInput(f"no case has the tag {tag!r}" if tag else "there are no cases")
    return chosen
