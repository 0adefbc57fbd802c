"""Polynomials as text, as dictionaries of terms, and as SymPy's objects."""
from __future__ import annotations

import math
import numbers
import operator
import re
from decimal import Decimal
from fractions import Fraction
from typing import Any, Dict, Iterable, Mapping, Sequence, Tuple, Union

from ._program import BadInput

Terms = Dict[Tuple[int, ...], Union[Fraction, int]]


def as_list(polynomials: Iterable[Any]) -> list[Any]:
    # Text and dictionaries can be iterated too, and would be read as a list of other polynomials.
    listed = isinstance(polynomials, Iterable) and not isinstance(polynomials, (str, Mapping))
    if not listed:
        raise BadInput(f"expected a list of polynomials, and got {polynomials!r:.200}")
    return list(getattr(polynomials, "polys", polynomials))  # A GroebnerBasis has them.


def ring_of(f: Any) -> tuple[tuple[str, ...], int] | None:
    """The variables and the characteristic, if f is one of SymPy's polynomials."""
    ring = getattr(f, "ring", f)
    if not hasattr(ring, "gens") or not hasattr(ring, "domain"):
        return None
    return tuple(map(str, ring.gens)), int(getattr(ring.domain, "mod", 0))


def to_text(f: Any, variables: Sequence[str], characteristic: int) -> str:
    if isinstance(f, str):
        return f
    if isinstance(f, bool):
        raise BadInput(f"expected a polynomial, and got {f}; for f == g, give f - g or Eq(f, g)")
    if ring := ring_of(f):
        if ring[1] not in (0, characteristic):
            cause = f"a polynomial is modulo {ring[1]}, but the characteristic is {characteristic}"
            raise BadInput(cause)
        f = f.as_expr()
    if isinstance(f, Mapping):
        return " + ".join(term_text(c, e, variables) for e, c in f.items()) or "0"
    if getattr(f, "is_Equality", False):
        return " = ".join(expression_text(side, variables) for side in f.args)
    if getattr(f, "is_Rational", False):  # With no brackets, since it may be a coordinate.
        return number_text(Fraction(int(f.p), int(f.q)))
    return expression_text(f, variables) if hasattr(f, "atoms") else number_text(f)


def expression_text(f: Any, variables: Sequence[str]) -> str:
    """SymPy's own text will not do: there the symbol xy, or pi, would pass for a product."""
    if f.is_Rational:
        return f"({to_text(f, variables, 0)})"
    if f.is_Add:
        return "(" + " + ".join(expression_text(term, variables) for term in f.args) + ")"
    if f.is_Mul:
        return "*".join(expression_text(factor, variables) for factor in f.args)
    if f.is_Pow and f.args[1].is_Integer:
        base = expression_text(f.args[0], variables)
        return f"{base if f.args[0].is_Symbol else f'({base})'}^{f.args[1]}"
    if f.is_number:
        return number_text(f)
    name = str(f)
    if name not in variables and bare_name(name) not in map(bare_name, variables):
        raise BadInput(f"{name!r:.200} is not one of the variables {', '.join(variables)}")
    return name


def bare_name(name: str) -> str:
    """x_1, x_{1}, x[1] and x1 are one name. SymPy prints a Dummy as _x, which is another."""
    return re.sub(r"(?<=.)[][{}_]", "", name)


def number_text(c: Any) -> str:
    if not isinstance(c, numbers.Rational):
        raise BadInput(f"{c!r:.200} is no polynomial or coefficient with exact rational numbers")
    # Unlike int, Decimal goes to and from text of any length.
    return f"{Decimal(int(c.numerator))}/{Decimal(int(c.denominator))}".removesuffix("/1")


def order_json(order: Any) -> Any:
    """An order as in JSON. It may hold SymPy's orders and matrices, and fractions as weights."""
    if isinstance(order, Mapping):
        return {key: order_json(part) for key, part in order.items()}
    if order is None or isinstance(order, (int, float)):  # Such as a block's size.
        return order
    if isinstance(order, str) or not hasattr(order, "__len__"):
        return {"grlex": "deglex", "grevlex": "degrevlex"}.get(str(order), str(order))
    parts = order.tolist() if hasattr(order, "tolist") else order
    if not all(isinstance(weight, numbers.Rational) for weight in parts):
        return [order_json(part) for part in parts]
    # A row of weights compares as any positive multiple of it does.
    scale = math.lcm(*(int(weight.denominator) for weight in parts))
    return [number_text(weight * scale) for weight in parts]


def with_plain_orders(flags: Mapping[str, Any]) -> dict[str, Any]:
    orders = {key: order_json(flags[key]) for key in ("order", "start") if key in flags}
    return {**flags, **orders}


def names(given: Iterable[Any]) -> list[str]:
    """From largest to smallest."""
    if isinstance(given, (set, frozenset)) and len(given) > 1:
        raise BadInput("a set of variables has no sequence; give a list, from largest to smallest")
    return [str(name) for name in given]


def to_number(text: str) -> Fraction | int:
    above, _, below = text.partition("/")
    return Fraction(int(Decimal(above)), int(Decimal(below))) if below else int(Decimal(above))


def term_text(c: Any, exponents: Sequence[int], variables: Sequence[str]) -> str:
    if len(exponents) != len(variables):
        raise BadInput(f"{exponents} is not one exponent for each of {', '.join(variables)}")
    powers = (f"*{x}^{operator.index(e)}" for x, e in zip(variables, exponents) if e)
    return f"({number_text(c)})" + "".join(powers)


def to_terms(text: str, variables: Sequence[str], characteristic: int) -> Terms:
    """Reads a sum of products, which is how the program writes polynomials."""
    sums: dict[tuple[int, ...], Fraction] = {}
    for term in re.split(r" \+ | (?=- )", text):
        c, exponents = Fraction(-1 if term.startswith("-") else 1), [0] * len(variables)
        for factor in re.split(r"\*|(?=/)", re.sub("^- ?", "", term)):
            name, power, exponent = factor.partition("^")
            if re.fullmatch("/?[0-9]+", factor):
                number = int(Decimal(factor.lstrip("/")))
                c = c / number if factor[0] == "/" else c * number
            elif name in variables and (not power or re.fullmatch("[0-9]+", exponent)):
                exponents[variables.index(name)] += int(exponent or 1)
            else:
                raise BadInput(f"{text!r:.200} is not spelled as x^2 - 1/2*x*y + 3 is")
        sums[tuple(exponents)] = sums.get(tuple(exponents), 0) + c
    p = characteristic
    terms: Terms = {
        e: c.numerator * pow(c.denominator, -1, p) % p if p else c for e, c in sums.items()
    }
    return {e: c for e, c in terms.items() if c}
