"""Problems of many shapes and of medium size, each drawn from its number alone."""
import random
from collections.abc import Callable
from typing import Any


class Draw(random.Random):
    n = 0

    def monomial(self, degree: int, among: int = 0) -> str:
        chosen = [self.randrange(among or self.n) for _ in range(degree)]
        return "*".join(f"x{i}^{chosen.count(i)}" for i in sorted(set(chosen))) or "1"

    def terms(self, monomials: list[str]) -> str:
        return "".join(f"{self.choice('+-')}{self.randint(1, 9)}*{m}" for m in monomials)

    def polynomial(self, degree: int, length: int, among: int = 0) -> str:
        degrees = [degree, *(self.randint(0, degree) for _ in range(length - 1))]
        return self.terms([self.monomial(d, among) for d in degrees])


def dense(d: Draw) -> list[str]:
    d.n = d.randint(3, 5)
    return [d.polynomial(d.randint(2, 3), 12) for _ in range(d.randint(d.n - 1, d.n + 1))]


def sparse(d: Draw) -> list[str]:
    d.n = d.randint(3, 6)
    return [d.polynomial(d.randint(2, 5), d.randint(2, 4)) for _ in range(d.randint(2, d.n))]


def binomials(d: Draw) -> list[str]:
    d.n = d.randint(4, 8)
    count = d.randint(3, d.n)
    return [d.terms([d.monomial(d.randint(2, 9)) for _ in "ab"]) for _ in range(count)]


def forms(d: Draw) -> list[str]:
    d.n = d.randint(4, 7)
    degrees = [d.randint(2, 4) for _ in range(d.randint(2, 4))]
    return [d.terms([d.monomial(k) for _ in range(d.randint(2, 6))]) for k in degrees]


def high_degree(d: Draw) -> list[str]:
    d.n = 2
    return [d.polynomial(d.randint(20, 120), d.randint(2, 3)), d.polynomial(d.randint(2, 5), 3)]


def many_variables(d: Draw) -> list[str]:
    d.n = d.randint(10, 30)
    return [d.polynomial(2, d.randint(2, 3)) for _ in range(d.randint(5, 12))]


def triangular(d: Draw) -> list[str]:
    d.n = d.randint(3, 6)
    return [f"x{i}^{d.randint(1, 3)}" + d.polynomial(3, 4, i) for i in range(1, d.n)]


def parametrization(d: Draw) -> list[str]:
    d.n = d.randint(3, 5)
    k = 1 if d.n < 5 else 2
    return [f"x{i}" + d.polynomial(d.randint(2, 9 if k == 1 else 4), 3, k) for i in range(k, d.n)]


def monomials(d: Draw) -> list[str]:
    d.n = d.randint(5, 40)
    degree = d.choice([2, 3, 4, 8, 50])
    return [d.monomial(d.randint(degree, degree + 1)) for _ in range(d.randint(10, 150))]


SHAPES: list[Callable[[Draw], list[str]]] = [
    dense, sparse, binomials, forms, high_degree, many_variables, triangular, parametrization,
    monomials,
]


def problem(number: int) -> tuple[str, dict[str, Any]]:
    """The name of its shape, and the problem."""
    d = Draw(number)
    shape = SHAPES[number % len(SHAPES)]
    generators = shape(d)
    names = [f"x{i}" for i in range(d.n)]
    weights = {"weights": [d.randint(0, 9) for _ in names[1:]] + [1], "then": "lex"}
    drawn = {
        "characteristic": d.choice([0, 0, 2, 32003, 32003, 2**31 - 1]),
        "variables": names,
        "order": d.choice(["lex", "lex", "degrevlex", "degrevlex", "deglex", weights]),
        "generators": [g.removeprefix("+") for g in generators],
    }
    if shape is parametrization:
        drawn["eliminate"] = names[: d.n - len(generators)]
    elif d.random() < 0.25:
        drawn["eliminate"] = d.sample(names, d.randint(1, d.n // 2))
    return shape.__name__, drawn


def second_ideal(number: int, variables: int) -> list[str]:
    d = Draw(-number)
    d.n = variables
    sizes = [(d.randint(1, 2), d.randint(1, 3)) for _ in range(d.randint(1, 3))]
    return [d.polynomial(*size).removeprefix("+") for size in sizes]
