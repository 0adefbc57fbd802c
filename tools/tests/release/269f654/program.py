"""Uses every public name of the Python package of commit 269f654, and prints what it is told."""
import os
import subprocess
import sys
from fractions import Fraction

import sympy

import gbref

XY = {"variables": ["x", "y"]}
IDEAL = ["x^2 - y^3", "x^3 - y^2 - x"]
x, y = sympy.symbols("x y")


def raised(kind, call, *arguments, **options):
    try:
        call(*arguments, **options)
    except kind as error:
        return error
    sys.exit(f"no {kind.__name__} was raised")


def counts(report):
    return [report[key] for key in ("passed", "wrong", "crashed", "timeout", "unsupported")]


def solve(p):
    leads = [max(f, key=p.key) for f in p.terms() if f]
    assert all(len(row) == len(p.variables) for row in [*p.matrix, *leads])
    return sympy.groebner(p.sympy(), *sympy.symbols(p.variables), order="lex")


def decline(p):
    raise gbref.Unsupported("not this one")


problem = gbref.Problem(IDEAL, ["x", "y"], "lex", 0, (), "degrevlex", ["x"], [[1, 0], [0, 1]])
print("problem", problem.generators, problem.variables, problem.order, problem.characteristic)
print("its rest", problem.eliminate, problem.start, problem.other, problem.matrix)
print("terms", problem.terms(["1/2*x - y"]), problem.key((2, 3)))
print("sympy", [f.as_expr() for f in problem.sympy() + problem.sympy(["x*y"])])

print("basis", gbref.basis(problem, max_work=10**6))
print("of terms", gbref.basis([{(1, 0): 2, (0, 1): Fraction(1, 3)}], **XY, start="deglex"))
print("of sympy", gbref.basis([sympy.Poly(2 * y - x, y, x, modulus=7)]))
print("weighted", gbref.basis([x**2 - y], **XY, order={"weights": [0, 1], "then": "lex"}))
print("eliminated", gbref.basis(IDEAL, **XY, characteristic=7, eliminate=["x"]))

verdict = gbref.verify(problem, IDEAL)
assert isinstance(verdict, gbref.Verdict) and verdict.explanation
print("verdict", bool(verdict), verdict.ok, verdict.reason, verdict.witness["remainder"])
lenient = {"level": "groebner", "any_scaling": True}
print("lenient", bool(gbref.verify(["x"], ["2*x", "x^2"], **XY, **lenient)))
print("ask", gbref.ask("degree", IDEAL, **XY), gbref.ask("saturation", ["x^2*y"], other=[x], **XY))
print("in parts", gbref.ask("cofactors", ["2*x"], **XY)["cofactors"])

case = gbref.cases(2, seed=3)[1]
assert isinstance(case, gbref.Case) and isinstance(case, gbref.Problem) and str(case) == case.id
print("case", case.id, case.tags, case.generators, case.basis)
print("corpus", [c.basis for c in gbref.cases(tag="papers") if c.id == "papers/fjlt-5"])

fixture = gbref.corpus() / "papers/fjlt-5.json"
print("path", counts(gbref.trial(solve, fixture, **lenient, supports={"max_variables": 3})))
print("generated", counts(gbref.trial(gbref.basis, count=5, tag=None, characteristic=7)))
print("degree", counts(gbref.trial(lambda p: gbref.ask("degree", p), problem, operation="degree")))
for function in lambda p: ["1"], lambda p: os._exit(7), decline:
    failure = raised(gbref.Failure, gbref.trial, function, problem, shrink=0, fail_fast=False)
    assert isinstance(failure, AssertionError)
    print("failure", counts(failure.report), [f["outcome"] for f in failure.report["failures"]])

bad = raised(gbref.BadInput, gbref.basis, ["x"], **XY, characteristic=6)
spent = raised(gbref.GaveUp, gbref.basis, problem, max_work=1)
print("errors", isinstance(bad, ValueError), [isinstance(e, gbref.Error) for e in (bad, spent)])
command = [sys.executable, "-B", "-m", "gbref", "basis", "2*x - 1"]
print("command", subprocess.run(command, capture_output=True, text=True).stdout, end="")
