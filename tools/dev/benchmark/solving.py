"""Solving: the rate of a trial, times beside msolve and Singular, and counts against Singular."""
import json
import random
import shlex
import shutil
from pathlib import Path
from typing import Any

import peers
from questions import SINGULAR
from tables import table
from timing import Clock, Finished, Timing, execute
from workloads import katsura

OPERATIONS = ["radical", "points", "parametrization", "real-solutions"]
LONG_LIMIT = 60
NUMERICALLY = 'LIB "solve.lib"; def s = solve(i, 20, "nodisplay")'


def rates(clock: Clock) -> None:
    """The time is that of generating, answering and judging, in both processes."""

    def measured(operation: str) -> list[str]:
        serve = f"{shlex.quote(str(clock.build / 'gbref'))} serve --operations {operation}"
        field = ["--characteristic", "0"] if operation == "real-solutions" else []
        cases = ["--family", "solutions", "--count", "1000", *field]
        run, _ = clock.gbref("test", "--command", serve, *cases, "--json")
        return [f"`{operation}`", str(json.loads(run.output)["passed"]), f"{run.seconds:.1f}"]

    table(["1,000 cases of `solutions`", "Passed", "Seconds"], map(measured, OPERATIONS))


def beside_the_peers(clock: Clock, folder: Path) -> None:
    def cell(run: Finished) -> str:
        return Timing("", run.seconds if run.status == 0 and "?" not in run.output else None).cell()

    def measured(n: int) -> list[str]:
        names, path, for_msolve = [f"x{i}" for i in range(n + 1)], folder / "p.json", folder / "p"
        problem = {"characteristic": 0, "variables": names, "order": "degrevlex"}
        path.write_text(json.dumps({**problem, "generators": katsura(n)}))
        ours, _ = clock.gbref("ask", "real-solutions", str(path))
        script = peers.singular_setting(peers.read_problem(path))
        row = [f"Katsura-{n}", str(len(ours.output.splitlines())), cell(ours)]
        for call, limit in ((SINGULAR["real-solutions"], clock.limit), (NUMERICALLY, LONG_LIMIT)):
            row.append(cell(execute(peers.SINGULAR, limit, f"{script}ideal i = i_; {call}; quit;")))
        if not shutil.which("msolve"):
            return [*row, "n/a", "n/a", "n/a"]
        for_msolve.write_text(f"{peers.commas(names)}\n0\n" + ",\n".join(katsura(n)) + "\n")
        row.append(cell(execute(["msolve", "-f", str(for_msolve)], LONG_LIMIT)))
        for operation in ("real-solutions", "parametrization"):
            trial, _ = clock.gbref("test", "--peer", "msolve", str(path), "--operations", operation)
            row.append(cell(trial))
        return row

    titles = ["Over Q", "Real", "`ask`", "`rootIsolation`", "`solve`", "msolve"]
    table([*titles, "Trial of its boxes", "Of its parametrization"], map(measured, range(4, 8)))


def random_system(draw: random.Random) -> dict[str, Any]:
    """Most generators are products of powers of linear forms and quadrics."""
    names = list("xyz"[: draw.choice([1, 2, 2, 2, 3])])

    def polynomial(degree: int) -> str:
        terms = ["*".join([f"({draw.randint(-4, 4)})", *draw.choices(names, k=k)])
                 for k in range(degree + 1) for _ in range(2 if k else 1)]
        return "(" + "+".join(terms) + ")"

    def generator() -> str:
        left = draw.randint(2, {1: 8, 2: 4, 3: 2}[len(names)])
        if draw.random() < 0.3:
            return polynomial(left)
        factors = []
        while left > 0:
            degree = draw.randint(1, min(2, left))
            exponent = draw.randint(1, left // degree)
            factors.append(f"{polynomial(degree)}^{exponent}")
            left -= degree * exponent
        return "*".join(factors)

    generators = [generator() for _ in names]
    return {"characteristic": 0, "variables": names, "order": "degrevlex", "generators": generators}


# Singular counts by the degree of its radical, and by the signature of Hermite's form.
COUNTS = """ideal g = std(i_);
if (dim(g) > 0) { "skip"; } else { if (dim(g) < 0) { "0 0"; } else {
  g = std(radical(g)); string(vdim(g)) + " " + string(symsignature(matbil(1, qbase(g), g))); } }
kill r_;
"""


def counts_against_singular(clock: Clock, _: Path) -> None:
    draw = random.Random(1)
    systems = [random_system(draw) for _ in range(1200)]
    script = 'LIB "primdec.lib"; LIB "rootsmr.lib";\n'
    script += "".join(peers.singular_setting(system) + COUNTS for system in systems) + "quit;"
    lines = execute([*peers.SINGULAR, "--no-warn"], 1200, script).output.splitlines()
    finite = [pair for pair in zip(systems, lines, strict=True) if pair[1] != "skip"][:1000]
    requests = [
        json.dumps({"id": 1, "operation": operation, "problem": system})
        for system, _ in finite
        for operation in ("parametrization", "real-solutions")
    ]
    served = execute([str(clock.build / "gbref"), "serve"], 600, "\n".join(requests) + "\n")
    replies = map(json.loads, served.output.splitlines()[1:])
    solutions = real = 0
    for system, theirs in finite:
        lead = next(replies)["minimal"].split()[0]
        ours = int(lead[2:] or 1) if lead[0] == "t" else 0, len(next(replies)["boxes"])
        if ours != tuple(map(int, theirs.split())):
            raise SystemExit(f"we count {ours}, and Singular {theirs}, for {json.dumps(system)}")
        solutions, real = solutions + ours[0], real + ours[1]
    totals = len(finite), solutions, real
    table(["Systems that agree", "Solutions", "Real"], [list(map(str, totals))])


def solving(clock: Clock, folder: Path) -> None:
    rates(clock)
    beside_the_peers(clock, folder)
