"""Times the other systems on a problem, with start-up left out wherever they can tell it apart."""
import json
import re
import shutil
import signal
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from timing import PATIENCE, REPEATS, Clock, Finished, Timing, execute

SINGULAR = ["Singular", "-q", "--no-rc", "--cpus=1"]
SINGULAR_DIRECT = ["std", "groebner", "stdfglm", "slimgb", "stdhilb", "modStd"]
SINGULAR_WALKS = ["gwalk", "pwalk", "fwalk"]
MACAULAY2_WALKS = ["M2 generic", "M2 standard"]
MACAULAY2 = {
    "M2 generic": "groebnerWalk(I, T, Strategy => Generic)",
    "M2 standard": "groebnerWalk(I, T, Strategy => Standard)",
    "M2 gb": "gb I",
}
Problem = dict[str, Any]


def commas(items: Iterable[object]) -> str:
    return ",".join(map(str, items))


def read_problem(path: Path) -> Problem:
    problem: Problem = json.loads(path.read_text())
    problem["generators"] = [g.replace("**", "^").replace("//", "/") for g in problem["generators"]]
    return problem


def singular_order(order: Any) -> str:
    if isinstance(order, str):
        return {"lex": "lp", "deglex": "Dp", "degrevlex": "dp"}[order]
    if "blocks" in order:
        return commas(f"{singular_order(b['order'])}({b['size']})" for b in order["blocks"])
    if "matrix" in order:
        return f"M({commas(entry for row in order['matrix'] for entry in row)})"
    return f"a({commas(order['weights'])}),{singular_order(order['then'])}"


def singular_setting(problem: Problem) -> str:
    """The ring, and the ideal i_."""
    p = int(problem["characteristic"])
    order = singular_order(problem["order"])
    if any(re.search(r"\^\d{5}", g) for g in problem["generators"]):
        order += ",L(1000000000)"  # Room for the exponents.
    return f"""option(redSB); option(redTail);
ring r_ = {p if p < 2**31 else f"(integer, {p})"}, ({commas(problem["variables"])}), ({order});
short = 0; ideal i_ = {commas(problem["generators"])};
"""


def singular_script(method: str, problem: Problem) -> str:
    return f"""LIB "grwalk.lib"; LIB "modstd.lib"; system("--ticks-per-sec", 1000000);
{singular_setting(problem)}ideal g_; int t_, best_, total_;
for (int k_ = 0; k_ < {REPEATS} && total_ < {int(PATIENCE * 1e6)}; k_++) {{
  t_ = timer; g_ = {method}(i_{", 2, 2" if method == "pwalk" else ""}); t_ = timer - t_;
  total_ = total_ + t_; if (k_ == 0 || t_ < best_) {{ best_ = t_; }}
}}
print(string(best_) + "e-6"); print(string(simplify(g_, 2))); quit;
"""


def macaulay2_order(order: Any) -> str:
    if isinstance(order, str):
        return {"lex": "Lex", "degrevlex": "GRevLex"}[order]
    rows = order["matrix"] if "matrix" in order else [order["weights"]]
    weights = commas(f"Weights => {{{commas(row)}}}" for row in rows)
    return f"{{{weights}, {macaulay2_order(order.get('then', 'lex'))}}}"


def macaulay2_script(method: str, problem: Problem) -> str:
    field = f"(ZZ/{problem['characteristic']})" if problem["characteristic"] else "QQ"
    start = problem.get("start", "degrevlex") if method in MACAULAY2_WALKS else problem["order"]

    def ring(order: Any) -> str:
        return f"{field}[{commas(problem['variables'])}, MonomialOrder => {macaulay2_order(order)}]"

    # An ideal remembers its basis, so each run makes a new one.
    return f"""needsPackage "GroebnerWalk"; T = {ring(problem["order"])}; S = {ring(start)};
F = {{{commas(problem["generators"])}}}; taken = {{}};
while #taken < {REPEATS} and sum taken < {PATIENCE} do (
  I = ideal F; begun = cpuTime(); G = gens {MACAULAY2[method]};
  taken = append(taken, cpuTime() - begun));
print toString min taken; print toString flatten entries G;
"""


def without_answer(method: str, run: Finished) -> Timing:
    stopped = run.status == -signal.SIGKILL
    return Timing(method, note="–" if stopped else "error")


def time_peer(method: str, path: Path, limit: float) -> Timing:
    """The process gets the limit, and beyond it the time to start, to repeat and to print."""
    problem = read_problem(path)
    if method in MACAULAY2:
        command = ["M2", "--script", "/dev/stdin"]
        run = execute(command, limit + 2, macaulay2_script(method, problem))
    elif method in SINGULAR_WALKS and not isinstance(problem["order"], str):
        return Timing(method, note="n/a")  # They walk to lex, whatever the ring's order is.
    else:
        command = ["Singular", "-q", "-t", "--no-rc", "--no-warn", "--cpus=1"]
        run = execute(
            command, max(1.1 * limit, 2 * PATIENCE) + 0.2, singular_script(method, problem)
        )
    if run.status != 0 or "?" in run.output:
        return without_answer(method, run)
    seconds, answer = run.output.strip().splitlines()[-2:]
    return Timing(method, float(seconds), answer.replace(",", ", "))


def fastest(clock: Clock, methods: list[str], path: Path, rival: Timing = Timing("")) -> Timing:
    """The fastest right answer. A method is stopped once it can no longer be that one."""
    best = rival
    for limit in (PATIENCE, clock.limit):
        unfinished = []
        for method in methods:
            # Macaulay2 takes too long to start to be given a short turn first.
            if method in MACAULAY2 and limit < clock.limit:
                unfinished.append(method)
                continue
            timing = time_peer(method, path, min(limit, best.seconds or limit))
            if timing.seconds is None:
                unfinished += [method] if timing.note == "–" else []
            elif best.seconds is None or timing.seconds < best.seconds:
                if clock.is_basis(path, timing.answer):
                    best = timing
                else:
                    print(f"{method} gave no basis for {path.stem}", file=sys.stderr)
        is_settled = best.seconds is not None and best.seconds < PATIENCE
        methods = [m for m in unfinished if m in MACAULAY2 or not is_settled]
        methods.sort(key=lambda method: method not in MACAULAY2)
    return best


def singular_process(clock: Clock, path: Path, methods: list[str], limit: float) -> Timing:
    """The quickest of the scripts that `gbref export` writes, as whole processes."""
    best = Timing("")
    for method in methods:
        export = [str(clock.build / "gbref"), "export", str(path), "--to", f"singular:{method}"]
        run = execute(SINGULAR, limit, execute(export).output)
        if run.status == 0 and "basis:" in run.output and "?" not in run.output:
            if run.seconds < limit:
                best, limit = Timing(method, run.seconds, run.output), run.seconds
    return best


def time_msolve(path: Path, limit: float) -> Timing:
    """The better of its exact and its probabilistic linear algebra, as a whole process."""
    if not shutil.which("msolve"):
        return Timing("msolve", note="n/a")
    problem = read_problem(path)
    timings = []
    with tempfile.TemporaryDirectory() as folder:
        given = Path(folder, "input")
        generators = ",\n".join(problem["generators"]).replace(" ", "")
        given.write_text(
            f"{commas(problem['variables'])}\n{problem['characteristic']}\n{generators}\n"
        )
        for algebra in ("2", "44"):
            run = execute(["msolve", "-t", "1", "-g", "2", "-l", algebra, "-f", str(given)], limit)
            if run.status == 0:
                answer = run.output[run.output.index("[") : run.output.rindex("]") + 1]
                timings.append(Timing(f"-l {algebra}", run.seconds, answer.replace("\n", " ")))
    return min(timings, key=lambda timing: timing.seconds or 0, default=Timing("msolve"))


def time_4ti2(path: Path, limit: float) -> Timing:
    """For generators x - t^a and an order that eliminates t, as a whole process."""
    if not shutil.which("4ti2-groebner"):
        return Timing("4ti2", note="n/a")
    problem = read_problem(path)
    names = problem["variables"]
    n = len(names)
    a = [int(g.split("^")[1]) for g in problem["generators"]]
    units = [[int(i == j) for j in range(n)] for i in range(n)]
    files = {
        "mat": [[1, *a]],
        "mar": [[-a[i - 1], *units[i][1:]] for i in range(1, n)],  # It is told the generators too.
        "cost": [problem["order"]["weights"], [1] * n] + [[-e for e in u] for u in units[:1:-1]],
    }
    with tempfile.TemporaryDirectory() as folder:
        for suffix, rows in files.items():
            lines = [f"{len(rows)} {n}", *(" ".join(map(str, row)) for row in rows)]
            Path(folder, f"ideal.{suffix}").write_text("\n".join(lines) + "\n")
        run = execute(["4ti2-groebner", "-q", f"{folder}/ideal"], limit)
        if run.status != 0:
            return without_answer("4ti2", run)
        vectors = [line.split() for line in Path(folder, "ideal.gro").read_text().splitlines()[1:]]

    def monomial(vector: list[str], sign: int) -> str:
        return "*".join(f"{x}^{max(sign * int(e), 0)}" for x, e in zip(names, vector))

    return Timing(
        "4ti2", run.seconds, json.dumps([f"{monomial(v, 1)} - {monomial(v, -1)}" for v in vectors])
    )
