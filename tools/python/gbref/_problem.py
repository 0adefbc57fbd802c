"""An ideal and an order, as the program takes them and as a function on trial is given them."""
from __future__ import annotations

import importlib
from dataclasses import dataclass, field
from typing import Any, Iterable, Mapping, Sequence, Union

from ._program import BadInput
from ._spelling import Terms, as_list, names, number_text, order_json, ring_of, to_terms, to_text

Order = Union[str, Mapping[str, Any]]  # A name, or a matrix, weights or blocks as in JSON.


@dataclass(frozen=True)
class Problem:
    generators: Sequence[str]
    variables: Sequence[str]  # From largest to smallest.
    order: Order = "lex"
    characteristic: int = 0
    eliminate: Sequence[str] = ()
    start: Order | None = None  # Where a walk begins.
    other: Sequence[str] | None = None  # The second ideal, or what is to be reduced.
    matrix: Sequence[Sequence[int]] | None = None  # The order spelled out, in a trial.
    # For the Hilbert series: the variables' degrees. None stands for all 1.
    grading: Sequence[int] | None = field(default=None, repr=False)
    # How a function on trial is to go about it, if the trial has `options` or is `seeded`.
    options: Mapping[str, Any] | None = field(default=None, repr=False)
    seed: int | None = field(default=None, repr=False)
    # In a replay: what a new process of the function is given first.
    after: Sequence[Problem] = field(default=(), repr=False)

    def terms(self, polynomials: Iterable[str] | None = None) -> list[Terms]:
        """The generators, or these, as {exponents: coefficient}; Fraction over Q, else int."""
        texts = self.generators if polynomials is None else polynomials
        return [to_terms(text, self.variables, self.characteristic) for text in texts]

    def key(self, exponents: Sequence[int]) -> tuple[int, ...]:
        """Sorts monomials by the order, so that max(f, key=problem.key) is f's leading one."""
        if self.matrix is None:
            raise BadInput("only a problem that comes from gbref.trial has its order's matrix")
        return tuple(sum(w * e for w, e in zip(row, exponents)) for row in self.matrix)

    def sympy(self, polynomials: Iterable[str] | None = None) -> list[Any]:
        """The generators, or these, as sympy.Poly over the problem's field."""
        sympy = importlib.import_module("sympy")
        symbols = [sympy.Symbol(name) for name in self.variables]
        domain = sympy.GF(self.characteristic) if self.characteristic else sympy.QQ
        return [
            sympy.Poly.from_dict(
                {e: sympy.Rational(c.numerator, c.denominator) for e, c in f.items()},
                symbols,
                domain=domain,
            )
            for f in self.terms(polynomials)
        ]


def spelled(polynomials: Iterable[Any], problem: Problem) -> list[str]:
    variables = names(problem.variables)
    return [to_text(f, variables, problem.characteristic) for f in as_list(polynomials)]


def to_json(problem: Problem) -> dict[str, Any]:
    if isinstance(problem.grading, (set, frozenset)):
        raise BadInput("a set of degrees has no sequence; give a list, with one for each variable")
    is_one_name = problem.eliminate in names(problem.variables)  # And so no list of letters.
    eliminate = [problem.eliminate] if is_one_name else problem.eliminate
    json = {
        "characteristic": str(problem.characteristic),
        "variables": names(problem.variables),
        "order": order_json(problem.order),
        "generators": spelled(problem.generators, problem),
        "eliminate": [str(name) for name in eliminate] or None,
        "start": order_json(problem.start),
        "grading": None if problem.grading is None else list(map(number_text, problem.grading)),
    }
    return {key: value for key, value in json.items() if value is not None}


def fields_from(json: Mapping[str, Any]) -> dict[str, Any]:
    fields: dict[str, Any] = {**json, "characteristic": int(json.get("characteristic", 0))}
    if "grading" in json:
        fields["grading"] = [int(degree) for degree in json["grading"]]
    return fields


def take_problem(ideal: Problem | Iterable[Any], options: dict[str, Any]) -> Problem:
    """Takes the keywords that describe the ring out of `options`. SymPy's may stand for them."""
    keys = "variables", "order", "characteristic", "eliminate", "start"
    given = {key: value for key in keys if (value := options.pop(key, None)) is not None}
    if isinstance(ideal, Problem):
        if given:
            raise BadInput(f"a Problem states its own {' and '.join(given)}")
        return ideal
    generators = as_list(ideal)
    rings = [ring for ring in map(ring_of, generators) if ring]
    if "variables" not in given and len({variables for variables, _ in rings}) != 1:
        raise BadInput("give variables=[…], from largest to smallest")
    if rings:
        given = {"variables": rings[0][0], "characteristic": max(p for _, p in rings), **given}
    for key in "variables", "eliminate":
        if isinstance(given.get(key), str):
            raise BadInput(f"expected a list of variables, and got the text {given[key]!r}")
    given["variables"] = names(given["variables"])
    return Problem(generators, **given)
