"""Runs the scripts in docs/findings, and says of each whether its fault still shows."""
import argparse
import os
import re
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path

SCRIPTS = Path(__file__).resolve().parents[3] / "docs/findings"
# Each peer's program, and the shell command that runs the script "$2" with the program "$1".
PEERS = {
    "singular": ("Singular", '"$1" -q "$2"'),
    "giac": ("giac", '"$1" "$2"'),
    "macaulay2": ("M2", '"$1" --script "$2"'),
    "maxima": ("maxima", '"$1" --very-quiet <"$2"'),
    "msolve": ("msolve", 'sh "$2" "$1"'),
    "mathicgb": ("mgb", 'sh "$2" "$1"'),
    "flint": ("python3", '"$1" "$2"'),
    "sympy": ("python3", '"$1" "$2"'),
}
NO_END = "(did not end)"
CRASH = r"signal 11|SIGSEGV|\(status 1[2-9]\d\)"
# What a script prints while its fault is there, and what it prints once it is mended. Output that
# fits neither is shown to the reader.
MARKS = {
    "singular/frandwalk-by-chance": (r"^[1-9]\d*$", r"^0$"),
    "singular/frwalk-zero-ideal": (CRASH, r"^_\[1\]=0$"),
    "singular/fwalk-cyclic-6": (r"^17\n[1-9]", r"^17\n0$"),
    "singular/gwalk-large-weights": (r"^x$", r"(^x,y\+z2\n){2}"),
    "singular/gwalk-zero-ideal": (r"^(.*may be WRONG.*\n){50}", r"^_\[1\]=0$"),
    "singular/hilb-overflow": (r"^1961361076$", r"^-2333606220$"),
    "singular/liftstd-without-buckets": (CRASH, r"^(x,y|y,x)$"),
    "singular/modfrwalk-large-coefficients": (NO_END, r"^(\d+)\n\1$"),
    "singular/modstd-matrix-order": (r"not implemented|signal 11", r"^x\+y\nx\+y$"),
    "singular/modular-zero-ideal": (r"div\. by 0", r"^_\[1\]=0$"),
    "singular/mult-overflow": (r"^-\d+$", r"^2156673600$|overflow"),
    "singular/pwalk-large-weights": (r"^y\+x,y2$", r"^(y\+x,x2\n){2}"),
    "singular/root-isolation-gives-up": (r"no roots found", r"^0$"),
    "singular/root-isolation-invents-roots": (r"^2$", r"^0$"),
    "singular/root-isolation-not-zero-dimensional": (r"ideal not zero-dimensional", r"^4\n\d$"),
    "singular/sba-corrupts-memory": (CRASH, r"^\d+$"),
    "singular/sba-crash": (CRASH, r"^1\n1$"),
    "singular/sba-hangs": (NO_END, r"^\d+\n\d+$"),
    "singular/std-unlucky-prime": (r"^x-32003$", r"^1$"),
    "singular/stdfglm-swaps-variables": (r"^x,y\+1$", r"^(x\+1,y\n){2}"),
    "singular/twalk-crash": (CRASH, r"^3$"),
    "singular/twalk-loses-elements": (r"^y\+z2\+z\+1$", r"^(z3\+z2\+z,y\+z2\+z\+1\n){2}"),
    "singular/verifygb-accepts": (r"^1$", r"^0$"),
    "singular/walks-ignore-target": (r"^y\+x,y2$", r"^(x2,y\+x\n){4}"),
    "giac/degree-abort": (r"terminate called", r"^\[1\]"),
    "giac/degree-overflow": (r"x\^32767\*y\]", r"^\[(x,y\^2|y\^2,x)\]"),
    "giac/eliminate-crash": (CRASH, r"y\^3"),
    "giac/eliminate-empty": (r"^\[\[\],\[\]\]", r"4312"),
    "giac/empty-basis": (r"^\[\]|^\[x\^2\+1,x\*y,y\*z\+1\]", r"^\[1\]"),
    "giac/greduce-total-degree": (r"^1$", r"(^x\n[\s\S]*){2}"),
    "giac/iteration-limit": (r"too many iterations", r"^\[1\]"),
    "giac/large-prime": (r"^\[-?\d+\]|Not invertible", r"^\[[^,\n]+,[^,\n]+,[^,\n]+\]"),
    "giac/lex-forgets-modulus": (r"-3\*x", r"x\^2"),
    "giac/lex-incomplete": (r"^\[12\]", r"^\[.*\b10\b.*\]"),
    "giac/rur-p-th-power": (r"^\[rur,x,x,", r"^\[rur,.*\^2"),
    "giac/solve-loses-solution": (r"^(list)?\[\]", r"0\.6015"),
    "giac/solve-unit-ideal": (r"\[\[infinity", r"^(list)?\[\]"),
    "macaulay2/homogeneous2-corrupts-memory": (CRASH + r"|^\(\d+, |error:", r"all the same"),
    "macaulay2/linear-algebra-order": (r"Internal error", r"x\*z"),
    "macaulay2/prints-large-residues": (r"^false$", r"^true\ntrue$"),
    "macaulay2/radical-large-prime": (CRASH, r"^ideal ?\(x \+ 1\)"),
    "macaulay2/rur-one-solution": (r"error:", r"^answered"),
    "macaulay2/standard-walk-loops": (NO_END, r"(\| x\+y \|\n){2}"),
    "macaulay2/sugarless-crash": (CRASH, r"^(matrix \{\{1\}\}\n){2}"),
    "macaulay2/sugarless-weights": (CRASH + r"|x\^3\*z", r"^(matrix.*\n)\1"),
    "maxima/algsys-loses-solutions": (r"\[7, ?3\]", r"\[7, ?7\]"),
    "maxima/coefficient-2-63": (r"^\[1\]$", r"^\[9223372036854775808\*x\+1"),
    "maxima/elimination-order": (r"^\[\]$", r"(.*x\^4.*\n){2}"),
    "maxima/pseudo-divide-order": (r"^-y\^2$", r"^x\nx$"),
    "maxima/zero-generators": (r"Lisp error", r"\[x\]"),
    "msolve/close-roots-crash": (r"^BUG in", r"^status 0"),
    "msolve/degree-overflow": (r"y\^3,", r"y\^16385"),
    "msolve/dense-crash": (r"status 1[2-9]\d", r"status 0"),
    "msolve/early-reconstruction": (r"/ 2\^103", r"\[-19552286"),
    "msolve/hidden-prime": (r"^\[-1\]", r"^\[0, \[1,"),
    "msolve/large-prime-loops": (r"(Prime.*too large.*\n.*\n){50}", r"^\[0, \[2147483647"),
    "msolve/lost-solution": (r"^\[\[\[0, 0\], \[0, 0\]\]\]$", r"\[-1, -1\]"),
    "msolve/many-rows-crash": (r"^status 1[2-9]\d", r"^status 0"),
    "msolve/no-parametrization": (r"^status 0, answer <>", r"answer <\[0, "),
    "msolve/normal-form-of-zero": (r"^\[1\*y", r"^\[0\]"),
    "msolve/p-th-power": (r"\[1,\[\[1,\[", r"\[1,\[\[2,\["),
    "msolve/radical-loses-solution": (r"\[1,\[\[1,\[", r"\[1,\[\[2,\["),
    "msolve/saturation-crash": (r"^status 1[2-9]\d", r"^\[1\]"),
    "msolve/saturation-overflow": (r"^status 1[2-9]\d", r"^status 0"),
    "msolve/saturation-unchanged": (r"^\[1\*x", r"^\[1\]"),
    "msolve/small-table-crash": (r"^status 1[2-9]\d", r"^status 0"),
    "msolve/unlucky-primes-crash": (r"^status 1[2-9]\d", r"^status 0"),
    "sympy/zero-generators": (r"^error:", r"(^answer:.*\n){2}"),
}


def output_of(command: str, program: str, script: Path, seconds: float) -> str:
    """The first megabyte. Some scripts print without end, or leave processes and files behind."""
    line = f'{{ {command}; echo "(status $?)"; }} 2>&1 | stdbuf -o0 head -c 1000000 >output'
    with tempfile.TemporaryDirectory() as folder:
        with subprocess.Popen(
            ["sh", "-c", line, "sh", program, script],
            cwd=folder,
            stdin=subprocess.DEVNULL,
            start_new_session=True,
        ) as child:
            try:
                child.wait(seconds)
                ending = ""
            except subprocess.TimeoutExpired:
                os.killpg(child.pid, signal.SIGKILL)
                ending = NO_END
        return (Path(folder) / "output").read_text(errors="replace") + ending


def state_of(name: str, output: str) -> str:
    shown, mended = MARKS[name]
    if shown == NO_END and output.endswith(NO_END):
        return "no answer in time"
    if shown != NO_END and re.search(shown, output, re.M):
        return "shows"
    if re.search(mended, output, re.M):
        return "does not show"
    return f"unclear; it printed {output[-300:]!r}"


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/dev/campaign/findings", description=__doc__)
    parser.add_argument("names", nargs="*", help="only these, as giac or singular/sba-crash")
    parser.add_argument("--seconds", type=float, default=30, help="for each script")
    for peer, (program, _) in PEERS.items():
        parser.add_argument(f"--{peer}", default=program, metavar="PROGRAM")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - {*MARKS, *PEERS}:
        parser.error(f"no such peer or script: {', '.join(sorted(unknown))}")
    for script in sorted(SCRIPTS.glob("*/*")):
        peer = script.parent.name
        name = f"{peer}/{script.stem}"
        if arguments.names and not {peer, name} & set(arguments.names):
            continue
        program = shutil.which(getattr(arguments, peer))
        if program is None:
            print(f"{name:46}not run: {getattr(arguments, peer)} is missing")
            continue
        output = output_of(PEERS[peer][1], os.path.abspath(program), script, arguments.seconds)
        print(f"{name:46}{state_of(name, output)}", flush=True)


if __name__ == "__main__":
    main()
