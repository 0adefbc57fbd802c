"""A function behind the protocol of `gbref test`."""
from __future__ import annotations

import faulthandler
import json
import os
import resource
import sys
import traceback
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Callable, Iterable, Mapping, Sequence

from ._problem import Problem, fields_from
from ._spelling import as_list, ring_of, to_text
from ._threads import restart


class Unsupported(Exception):
    """Raised by a function on trial to decline a problem. That is neither a pass nor a failure."""


def exact(bound: Any) -> Any:
    """A numerical solver's bound is just the number that it holds."""
    if hasattr(bound, "as_integer_ratio"):  # As a float, a Decimal or one of NumPy's.
        return Fraction(*bound.as_integer_ratio())
    if not hasattr(bound, "_mpf_"):  # SymPy's floats and mpmath's have that.
        return bound
    sign, digits, exponent, _ = bound._mpf_
    is_finite = digits != 0 or exponent == 0
    return (-1) ** sign * int(digits) * Fraction(2) ** exponent if is_finite else bound


def plain(value: Any, problem: Problem, form: str) -> Any:
    """An answer as JSON, with every polynomial and number in it as text."""
    is_dictionary = isinstance(value, Mapping)
    if is_dictionary and value and all(isinstance(key, str) for key in value):
        return {key: plain(part, problem, form) for key, part in value.items()}
    if isinstance(value, Iterable) and not isinstance(value, str) and not is_dictionary:
        if hasattr(value, "polys") or not ring_of(value):
            return [plain(item, problem, form) for item in as_list(value)]
    if isinstance(value, bool):
        return value
    if form == "boxes":
        value = exact(value)
    if problem.characteristic and getattr(value, "mod", None) == problem.characteristic:
        value = int(value)  # One of SymPy's residues.
    variables = ["t"] if form == "parametrization" else problem.variables
    return to_text(value, variables, problem.characteristic)


@dataclass(frozen=True)
class Worker:
    function: Callable[[Problem], Any]
    greeting: Mapping[str, Any]
    operation: Mapping[str, Any]  # Its row of `gbref ask --list`.
    pools: Sequence[Any]  # The caller's thread pools.

    def reply(self, request: Mapping[str, Any]) -> dict[str, Any]:
        grading = {"grading": request["grading"]} if "grading" in request else {}
        problem = Problem(
            **fields_from({**request["problem"], **grading}),
            other=request.get(self.operation["argument"]),
            matrix=[[int(weight) for weight in row] for row in request["matrix"]],
            options=request.get("options"),
            seed=request.get("seed"),
        )
        keys = self.operation["keys"]
        try:
            answer = plain(self.function(problem), problem, self.operation["form"])
            return {keys[0]: answer} if len(keys) == 1 else {**answer}
        except Unsupported as why:
            return {"unsupported": str(why)}
        except BaseException as error:  # pytest.fail and sys.exit are no Exception.
            # The cause comes first, since a long text is cut short.
            frames = traceback.format_tb(error.__traceback__)[1:][-4:]
            return {"error": f"{type(error).__name__}: {error}\n{''.join(frames)}".rstrip()}

    def serve(self, requests: int, replies: int, errors: int) -> None:
        """Takes over this process. What the function prints stays out of the protocol."""
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(errors, 1)
        os.dup2(errors, 2)
        sys.stdout = sys.stderr = open(errors, "w", 1, "utf-8", "backslashreplace")
        faulthandler.enable()
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        getattr(sys, "set_int_max_str_digits", int)(0)  # Coefficients have any length.
        for pool in self.pools:
            restart(pool)
        with open(requests, "rb") as lines, open(replies, "w", 1) as out:
            print(json.dumps(self.greeting), file=out)
            for request in map(json.loads, lines):
                print(json.dumps({"id": request["id"], **self.reply(request)}), file=out)
