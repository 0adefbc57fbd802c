"""Putting a Python function on trial."""
from __future__ import annotations

import json
import os
import re
import shlex
import socket
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir
from typing import Any, Callable, Iterable, Mapping, Sequence, Union

from ._forking import serve_while_running
from ._problem import Problem, fields_from, spelled, to_json
from ._program import BadInput, flags, program, require_outcome, run
from ._spelling import with_plain_orders
from ._threads import LOST_THREADS, has_other_threads, thread_pools
from ._worker import Worker

Source = Union[Problem, str, Path]
OF_GENERATED_CASES = "family", "edition", "primes", "characteristic", "order"
RELAY = shlex.join(["exec", sys.executable, "-I", "-S", str(Path(__file__).with_name("_relay.py"))])


class Failure(AssertionError):
    """The message shows each finding, shrunk. `report` is what `gbref test --json` prints."""

    report: dict[str, Any]


def operation_named(name: str) -> Mapping[str, Any]:
    rows: dict[str, Mapping[str, Any]] = {
        row["name"]: row for row in run("ask", "--list")["operations"]
    }
    if name not in rows:
        raise BadInput(f"no operation is called {name!r}; there are {', '.join(rows)}")
    return rows[name]


def implied_supports(keywords: Mapping[str, Any]) -> dict[str, Any]:
    """A function that is tried on one field or order must not meet another in shrinking."""
    supports: dict[str, Any] = {}
    if keywords.get("characteristic") is not None:
        supports["fields"] = [str(int(keywords["characteristic"]) or "Q")]
    if keywords.get("order") in ("lex", "deglex", "degrevlex"):
        supports["orders"] = [keywords["order"]]
    return supports


def listed_options(options: Mapping[str, Sequence[Any]]) -> dict[str, list[Any]]:
    """The program would only remark on another shape, and the trial would vary nothing."""
    for name, values in options.items():
        is_list = isinstance(values, Sequence) and not isinstance(values, str) and len(values) > 0
        if not is_list or not all(isinstance(value, (str, int, float)) for value in values):
            raise BadInput(
                f"the option {name!r} needs a list of numbers, strings or booleans, default first"
            )
    return {name: list(values) for name, values in options.items()}


def listed_cases(cases: Iterable[Any]) -> list[Source]:
    listed: list[Source] = []
    for case in cases:
        if isinstance(case, (Problem, str, os.PathLike)):
            listed.append(case if isinstance(case, Problem) else os.fspath(case))
        elif isinstance(case, Iterable) and (inner := listed_cases(case)):
            listed += inner
        else:  # An empty list too, or generated cases would be tried in its place.
            raise BadInput(f"expected a Problem, a path or a list of them, and got {case!r:.200}")
    return listed


def query_of(case: Problem, operation: Mapping[str, Any]) -> dict[str, Any]:
    """What a fixture's query states besides its operation."""
    query: dict[str, Any] = {}
    if case.other is not None and operation["argument"]:
        query[operation["argument"]] = spelled(case.other, case)
    if case.options is not None:
        query["options"] = dict(case.options)
    if case.seed is not None:
        query["seed"] = case.seed
    for earlier in case.after:
        stated = {"problem": to_json(earlier), "operation": operation["name"]}
        query.setdefault("after", []).append({**stated, **query_of(earlier, operation)})
    return query


def path_of(case: Source, operation: Mapping[str, Any], spare: Path) -> str:
    if not isinstance(case, Problem):
        return os.path.abspath(case)
    content = to_json(case)
    if query := query_of(case, operation):
        queries = [{"operation": operation["name"], **query}]
        content = {"version": 1, "id": spare.stem, "problem": content, "queries": queries}
    spare.write_text(json.dumps(content))
    return str(spare)


def python_for(query: Mapping[str, Any], argument: str | None) -> str:
    """The source of a Problem that asks a finding's query again."""
    fields = fields_from(query["problem"])
    if argument:
        fields["other"] = query[argument]
    fields.update({key: query[key] for key in ("options", "seed") if key in query})
    parts = [f"{key}={value!r}" for key, value in fields.items()]
    if "after" in query:
        parts.append(f"after=[{', '.join(python_for(q, argument) for q in query['after'])}]")
    return f"gbref.Problem({', '.join(parts)})"


def with_python_replays(text: str, report: Mapping[str, Any], argument: str | None) -> str:
    """The program's own replays are shell commands, which cannot reach the function."""
    text = re.sub(r"^  replay .*\n(?: {14}.*\n)*", "", text, flags=re.M)
    for finding in report["failures"]:
        text += "\nTo replay a finding, give gbref.trial this case:\n"
        text += python_for(finding, argument) + "\n"
    return text


def trial(
    function: Callable[[Problem], Any],
    *cases: Source | Iterable[Source],
    operation: str = "basis",
    level: str = "reduced",
    any_scaling: bool = False,
    supports: Mapping[str, Any] | None = None,
    build: str | None = None,
    options: Mapping[str, Sequence[Any]] | None = None,
    seeded: bool = False,
    **keywords: Any,
) -> dict[str, Any]:
    """Calls function(problem) on many problems, and raises Failure unless its answers are right.

    The function returns polynomials as text, as dictionaries of terms or as SymPy's. It runs in a
    fork of this process, so an exception, a crash and a hang are findings like a wrong answer.
    The standard library's thread pools are restarted there; any other thread is lost.

    `cases` are problems, paths such as corpus(), or lists of them. With none, 200 are generated,
    and those with the tag "quick" are tried. `level`, `any_scaling`, `supports` and `build` are as
    in an adapter's greeting; by default no problem eliminates. Any other keyword is a flag of
    `gbref test`, as count=1000, family="all", edition=2, primes=[65521], tag=None, timeout=2 or
    fail_fast=False. A `characteristic` or a named `order` holds for shrinking too.

    With options={"threads": [1, 2, 5]}, each default first, problem.options has a value for every
    option. With seeded=True, problem.seed is an integer below 2^31. Both vary from case to case.

    With rerun="before", all that failed in the trial with out="before" is asked again, in place of
    the generated cases.

    Returns the report. Raises GaveUp if gbref could not judge some answer.
    """
    __tracebackhide__ = True  # pytest then shows the caller's line and the finding.
    if not callable(function):
        raise BadInput(f"expected a function to put on trial, and got {function!r:.200}")
    keywords = with_plain_orders(keywords)
    sources = listed_cases(cases)
    greeting: dict[str, Any] = {
        "protocol": 1,
        "name": getattr(function, "__name__", "function"),
        "level": level,
        "any_scaling": any_scaling,
        "supports": {**implied_supports(keywords), **(supports or {})},
        "operations": [operation],
    }
    if build is not None:
        greeting["build"] = str(build)
    if options:
        greeting["options"] = listed_options(options)
    if seeded:
        greeting["seeded"] = True
    row = operation_named(operation)
    if keywords.get("rerun") is not None:  # So a rerun only adds its keyword to the call.
        unused = [*OF_GENERATED_CASES, "count", "for", "seed", "start", "tag", "skip_tag"]
        keywords = {"fail_fast": False, **keywords, **dict.fromkeys(unused)}
    elif not cases:
        keywords = {"count": None if "for" in keywords else 200, "tag": "quick", **keywords}
    elif not {"count", "for"} & keywords.keys():  # So a replay only adds its case to the call.
        keywords = {**keywords, **dict.fromkeys(OF_GENERATED_CASES)}
    had_threads = has_other_threads()
    worker = Worker(function, greeting, row, thread_pools())
    # A socket's path has at most about 100 bytes.
    with TemporaryDirectory(dir=None if len(gettempdir()) < 60 else "/tmp") as name:
        folder = Path(name)
        keywords = {"fail_fast": True, **keywords, "out": keywords.get("out") or folder / "out"}
        paths = [path_of(case, row, folder / f"case-{k}.json") for k, case in enumerate(sources)]
        with socket.socket(socket.AF_UNIX) as listener:
            listener.bind(str(folder / "socket"))
            listener.listen()
            with open(folder / "text", "wb") as text, open(folder / "errors", "wb") as errors:
                gbref = subprocess.Popen(
                    [program(), "test", "--command", RELAY, *flags(keywords), *paths],
                    stdin=subprocess.DEVNULL,
                    stdout=text,
                    stderr=errors,
                    env={**os.environ, "GBREF_TRIAL": str(folder / "socket")},
                )
            serve_while_running(gbref, listener, worker)
        printed, complaints = (
            (folder / file).read_text("utf-8", "replace") for file in ("text", "errors")
        )
        require_outcome(gbref.returncode, complaints + printed)
        report: dict[str, Any] = json.loads(Path(keywords["out"], "report.json").read_bytes())
    if gbref.returncode != 0:
        if had_threads and (report["timeout"] or "TimeoutError" in printed):
            printed += LOST_THREADS
        failure = Failure("\n" + with_python_replays(printed, report, row["argument"]))
        failure.report = report
        raise failure
    return report
