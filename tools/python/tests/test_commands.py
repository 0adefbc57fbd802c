"""Computing and judging from Python."""
import subprocess
import sys
from fractions import Fraction

import pytest
import sympy

import gbref

XY = {"variables": ["x", "y"]}
IDEAL = ["x^2 - y^3", "x^3 - y^2 - x"]
LEX = ["y^9 - 2*y^6 - y^4 + y^3", "x - y^7 + y^4 + y^2"]
x, y = sympy.symbols("x y")


@pytest.mark.parametrize(
    "generators",
    [
        IDEAL,
        [x**2 - y**3, x**3 - y**2 - x],
        [{(2, 0): Fraction(1, 2), (0, 3): Fraction(-1, 2)}, {(3, 0): 1, (0, 2): -1, (1, 0): -1}],
    ],
)
def test_each_spelling_gives_the_papers_basis(generators):
    assert gbref.basis(generators, **XY) == LEX


def test_sympys_polynomials_bring_their_ring():
    assert gbref.basis([sympy.Poly(2 * y - x, y, x, modulus=7)]) == ["y + 3*x"]
    _, u, v = sympy.ring("u,v", sympy.QQ)
    assert gbref.basis([2 * u - v]) == ["u - 1/2*v"]


def test_coefficients_have_any_length():
    f = {(1,): 1, (0,): Fraction(-(10**5000), 3)}
    problem = gbref.Problem([f], ["x"])
    assert problem.terms(gbref.basis(problem)) == [f]


def test_sympys_coefficients_have_any_length():
    c = sympy.Rational(10**5000, 3)
    for f in x - c, sympy.Poly(x - c, x):
        assert gbref.points([f], variables=[x]) == [(Fraction(10**5000, 3),)]


def test_sympys_expressions_keep_their_meaning():
    u = sympy.IndexedBase("u")
    xy = sympy.Symbol("xy")
    assert gbref.basis([sympy.Eq((x - y / 2) ** 2, 1)], **XY) == ["x^2 - x*y + 1/4*y^2 - 1"]
    assert gbref.basis([2 * u[1] ** 2 - 1], variables=["u_1"]) == ["u_1^2 - 1/2"]
    assert gbref.basis([xy - x * y], variables=[xy, x, y]) == ["xy - x*y"]
    assert gbref.basis([x - 1], variables={x}) == ["x - 1"]
    assert gbref.basis(gbref.Problem([xy - x, xy - y], [xy, x, y], eliminate="xy")) == ["x - y"]


@pytest.mark.parametrize("order", [sympy.lex, sympy.grlex, sympy.grevlex], ids=str)
def test_sympys_orders(order):
    variables = sympy.symbols("x y z")
    ideal = [x * variables[2] - y**2, x - y**2 + 1]
    theirs = sympy.groebner(ideal, *variables, order=order, domain="QQ")
    assert gbref.verify(ideal, theirs, variables=variables, order=order)
    assert gbref.verify(gbref.Problem(ideal, variables, order), theirs)


def test_weights_may_be_fractions():
    # With the weights 1/2 and 1/3, x^2 weighs less than y^4, and more than y^2.
    half, third = Fraction(1, 2), sympy.Rational(1, 3)
    for order in {"weights": [half, third], "then": sympy.lex}, {"matrix": [[half, third], [1, 0]]}:
        assert gbref.basis(["x^2 - y^4"], **XY, order=order) == ["y^4 - x^2"]
        assert gbref.basis(["x^2 - y^2"], **XY, order=order) == ["x^2 - y^2"]


def test_orders_and_elimination():
    weighted = {"weights": [0, 1], "then": "lex"}
    assert gbref.basis(["x^2 - y"], **XY, order=weighted) == ["y - x^2"]
    assert gbref.basis(IDEAL, **XY, eliminate=["x"]) == LEX[:1]


def test_a_verdict_has_its_reason():
    assert gbref.verify(IDEAL, sympy.groebner([x**2 - y**3, x**3 - y**2 - x], x, y), **XY)
    verdict = gbref.verify(IDEAL, IDEAL, **XY)
    assert not verdict and verdict.reason == "s-pair" and verdict.witness
    assert not gbref.verify(["x"], ["2*x"], **XY)
    assert gbref.verify(["x"], ["2*x"], **XY, any_scaling=True)


def test_ask():
    assert gbref.ask("dimension", ["x*y"], **XY) == 1
    assert gbref.ask("degree", IDEAL, **XY) == 9
    assert gbref.ask("degree", [f"x^{2**60}"], **XY) == 2**60
    assert gbref.ask("is-groebner", IDEAL, **XY) is False
    assert gbref.ask("saturation", ["x^2*y", "x*y^2"], [x], **XY) == ["y"]
    assert set(gbref.ask("cofactors", IDEAL, **XY)) == {"basis", "cofactors"}


def test_a_hilbert_series_may_be_graded():
    # (1 - t^6)(1 - t^10), since the generators are a regular sequence of those degrees.
    ideal = ["x^3", "y^2"]
    series = gbref.ask("hilbert-series", ideal, **XY, grading=[2, 5])
    assert series == gbref.ask("hilbert-series", gbref.Problem(ideal, ["x", "y"], grading=[2, 5]))
    assert series == gbref.ask("hilbert-series", ["x^6", "y^10"], **XY)
    assert series != gbref.ask("hilbert-series", ideal, **XY)


def test_cases_of_the_second_edition():
    graded = gbref.cases(3, edition=2, family="graded")
    assert any(case.grading for case in graded)
    assert all(gbref.basis(case) == case.basis for case in graded)
    with pytest.raises(gbref.BadInput, match="15"):
        gbref.cases(1, edition=2, primes=[7, 15])


def test_solving():
    system = ["x^2 - 2", "3*y - 1"]
    assert gbref.points(system, **XY) == []
    assert gbref.points(system, **XY, characteristic=7) == [(3, 5), (4, 5)]
    assert gbref.points(["x - 10^5000", "3*y - 1"], **XY) == [(10**5000, Fraction(1, 3))]
    [_, (root, third)] = gbref.real_solutions(system, **XY, precision=100)
    assert (float(root), float(third)) == (2**0.5, 1 / 3)
    assert root.low**2 < 2 < root.high**2 and root.high - root.low <= Fraction(1, 2**100)
    assert gbref.ask("parametrization", system, **XY)["minimal"] == "t^2 - 2"


@pytest.mark.parametrize(
    "message, call",
    [
        ("variables", lambda: gbref.basis(["x"])),
        ("list of polynomials", lambda: gbref.basis("x + y", **XY)),
        ("list of variables", lambda: gbref.basis(["x"], variables="xy")),
        ("got False", lambda: gbref.basis([x**2 == y], **XY)),
        ("set of variables", lambda: gbref.basis([x - y], variables={x, y})),
        ("set of variables", lambda: gbref.basis(gbref.Problem([x - y], {x, y}))),
        ("set of degrees", lambda: gbref.basis(gbref.Problem([x], [x, y], grading={5, 2}))),
        ("'_x' is not one of", lambda: gbref.basis([sympy.Dummy("x") - x], **XY)),
        ("'xy' is not one of", lambda: gbref.basis([sympy.Symbol("xy") - 1], **XY)),
        ("'xy' is not one of", lambda: gbref.verify([x * y], [sympy.Symbol("xy")], **XY)),
        ("exact", lambda: gbref.basis([sympy.pi - 1], variables=["p", "i"])),
        ("ilex", lambda: gbref.basis([x], **XY, order=sympy.ilex)),
        ("exact", lambda: gbref.basis([x - 0.1], **XY)),
        ("prime", lambda: gbref.basis(["x"], **XY, characteristic=6)),
        ("modulo 7", lambda: gbref.basis([sympy.Poly(x, modulus=7)], characteristic=5)),
        ("max-wrok", lambda: gbref.basis(["x"], **XY, max_wrok=5)),
        ("generators", lambda: gbref.basis(["$(touch made)"], **XY)),
        ("no-such-tag", lambda: gbref.cases(tag="no-such-tag")),
    ],
)
def test_bad_input_names_its_cause(message, call):
    with pytest.raises(gbref.BadInput, match=message):
        call()


def test_giving_up_is_no_answer():
    with pytest.raises(gbref.GaveUp):
        gbref.basis(IDEAL, **XY, max_work=1)
    with pytest.raises(gbref.GaveUp):
        gbref.verify(IDEAL, LEX, **XY, max_work=1)


@pytest.mark.parametrize("case", gbref.cases(12, seed=3), ids=str)
def test_a_case_comes_back_from_its_terms(case):
    assert gbref.verify(case, case.terms(case.basis))
    assert gbref.basis(case) == case.basis


def test_the_corpus_by_tag():
    assert [c.basis for c in gbref.cases(tag="papers") if c.id == "papers/fjlt-5"] == [LEX]


def test_the_package_runs_as_the_program():
    command = [sys.executable, "-B", "-m", "gbref", "basis", "2*x - 1"]
    assert subprocess.run(command, capture_output=True, text=True).stdout == "x - 1/2\n"
