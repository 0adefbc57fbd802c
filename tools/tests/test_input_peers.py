"""What the other systems really read and print. `Common` needs only Singular and SymPy."""
import json
import random
import re
import shlex
import shutil
import unittest

from support import ProgramTest

GENERATORS = ["{0}^2 - 3/5*{1}", "{0}*{1} - 1"]
# Exported scripts call the variables x1, x2 whatever their own names.
NAMES = (["x", "y"], ["x2", "x1"], ["x0", "x1"])


def random_generators(seed, names):
    """Two or three polynomials, some with numbers that are longer than a line."""
    draw = random.Random(seed)

    def term():
        digits = draw.choice([1, 1, 1, 2, 9, 30, 90])
        powers = [f"{name}^{draw.randint(0, 1)}" for name in names]
        return "*".join([str(draw.randint(1, 10**digits)), draw.choice(names), *powers[1:]])

    return [f"{term()} - {term()} + {draw.randint(1, 4)}" for _ in range(2)]


class PeerTest(ProgramTest):
    def problem(self, names, generators, **keys):
        return self.write("problem.json", {"variables": names, "generators": generators, **keys})

    def accepts(self, problem, printed, *flags):
        with self.subTest(printed=printed[:2000]):
            self.gbref("verify", problem, self.write("claim", printed), "--any-scaling", *flags)

    def round_trip(self, peer, problem):
        """Runs the exported script as its own comment says."""
        script = self.write("script", self.gbref("export", problem, "--to", peer).stdout)
        usage = re.search(r"Run: (.*FILE)", script.read_text())[1]
        command = usage.replace("FILE", shlex.quote(str(script)))
        done = self.execute("sh", "-c", command.replace("python3", "/usr/bin/python3") + " 2>&1")
        self.accepts(problem, done.stdout, "--level", "groebner")

    def round_trips(self, peer, cases):
        for names in cases:
            generators = [text.format(*names) for text in GENERATORS]
            self.round_trip(peer, self.problem(names, generators, order="degrevlex"))

    def agrees(self, script, printed):
        """The system's answer is the basis of the problem that gbref reads from its script."""
        self.accepts(self.write("script", script), printed)


class Common(PeerTest):
    def singular(self, script):
        return self.execute("Singular", "-q", "--no-rc", input=script + "\nquit;\n").stdout

    def test_exported_scripts_are_accepted(self):
        self.round_trips("singular", NAMES)
        self.round_trips("sympy", NAMES[:1])
        self.round_trip("singular", self.problem(["x", "y"], []))
        self.round_trip("singular", self.problem(["t", "x"], ["t^2", "x - t"], eliminate=["t"]))

    def test_exported_scripts_are_read_back(self):
        problem = self.problem(["x1", "x2"], ["x1^2 - 3/5*x2", "x1*x2 - 1"], characteristic=7)
        for peer in ("singular", "macaulay2", "sympy"):
            script = self.gbref("export", problem, "--to", peer).stdout
            self.assertEqual(
                self.gbref("basis", "-", input=script).stdout, self.gbref("basis", problem).stdout
            )

    def test_singular_means_by_a_script_what_is_read(self):
        orders = "lp dp Dp (lp,dp) (dp(2),lp) (lp(1),Dp(1)) wp(1,2,3) Wp(3,1,2) (a(0,2),dp)".split()
        for order in (*orders, "(lp(1),a(1,3),lp)", "(c,M(1,1,0,0,0,1,0,1,0))"):
            script = (
                f"ring r = 0, (x,y,z), {order}; option(redSB);\n"
                "ideal i = 2x^2 - yz + 1/2z, xy^2 - z3 + y, x*z/2/3 - y2;\nstd(i);"
            )
            self.agrees(script, self.singular(script + "r;"))

    def test_what_singular_prints_is_accepted(self):
        for seed, show in enumerate(("g;", "print(g);", "short = 0; g;", "matrix(g);") * 2):
            names = (["x", "y"], ["a", "e", "b"], ["x(1)", "x(2)"])[seed % 3]
            generators = random_generators(seed, names)
            printed = self.singular(
                f"ring r = 0, ({','.join(names)}), lp; option(redSB);"
                f"ideal g = std(ideal({','.join(generators)})); {show}"
            )
            self.accepts(self.problem(names, generators), printed)

    def test_what_sympy_prints_is_accepted(self):
        calls = [
            f"groebner([{', '.join(random_generators(seed, ['x', 'a'])).replace('^', '**')}]{rest})"
            for seed, rest in enumerate(("", ", a, x", ", modulus=32003", ", order='grevlex'"))
        ]
        head = "from sympy import *\nx, a = symbols('x a')\n"
        body = "".join(f"G = {call}\nprint(G)\nprint(G.polys)\n" for call in calls)
        lines = self.execute("/usr/bin/python3", "-c", head + body).stdout.splitlines()
        self.assertEqual(len(lines), 2 * len(calls))
        for i, line in enumerate(lines):
            self.agrees(head + calls[i // 2], line)


class Others(PeerTest):
    def macaulay2(self, script):
        """The values that it prints, each with its type, at the width of a terminal."""
        command = ["M2", "-q", "--silent", "--no-readline", "--print-width", "79"]
        turns = re.split(r"^i\d+ : .*\n", self.execute(*command, input=script).stdout, flags=re.M)
        return [turn for turn in turns if re.search(r"^o\d+ = ", turn, re.M)]

    def test_every_peers_exported_script_is_accepted(self):
        peers = json.loads(self.gbref("peers", "--json").stdout)
        names = {peer["name"] for peer in peers["peers"] if peer["installed"]}
        self.assertGreaterEqual(len(names), 6)
        for name in sorted(names):
            p = 0 if name in ("maxima", "flint") else 32003
            for variables in NAMES[:2]:
                generators = [text.format(*variables) for text in GENERATORS]
                self.round_trip(
                    name, self.problem(variables, generators, order="degrevlex", characteristic=p)
                )

    def test_what_macaulay2_prints_is_accepted(self):
        shows = ("G", "transpose G", "toString G", "toString flatten entries G")
        cases = [(["x", "y"], ["a", "e", "b"], ["u_1", "u_2"])[seed % 3] for seed in range(30)]
        ideals = [random_generators(seed, names) for seed, names in enumerate(cases)]
        ideals[0] = ["0*x"]
        script = "".join(
            f"R = QQ[{','.join(names)}, MonomialOrder => Lex];\n"
            f"G = gens gb ideal({','.join(ideal)});\n" + "\n".join(shows) + "\n"
            for names, ideal in zip(cases, ideals)
        )
        values = self.macaulay2(script)
        self.assertEqual(len(values), len(shows) * len(cases))
        for i, value in enumerate(values):
            self.accepts(self.problem(cases[i // len(shows)], ideals[i // len(shows)]), value)

    def test_macaulay2_means_by_a_script_what_is_read(self):
        scripts = [
            f"R = QQ[x,y,z{option}];\nI = ideal(x^2 - y*z + z/2, x*y^2 - z^3 + y);\ngens gb I\n"
            for option in (
                "",
                ", MonomialOrder => GLex",
                ", MonomialOrder => Eliminate 1",
                ", MonomialOrder => {1, 2}",
                ", MonomialOrder => {Lex => 1}",
                ", MonomialOrder => {Weights => {0, 2}, Lex}",
                ", MonomialOrder => {Lex => 1, Weights => {1, 3}}",
                ", MonomialOrder => {GRevLex => {1, 2, 3}}",
                ", Degrees => {1, 2, 3}",
                ", Weights => {1, 3, 1}, MonomialOrder => Lex",
            )
        ]
        values = self.macaulay2("".join(scripts))
        self.assertEqual(len(values), len(scripts))
        for script, value in zip(scripts, values):
            self.agrees(script, value)

    @unittest.skipUnless(shutil.which("msolve"), "Debian has no msolve")
    def test_what_msolve_prints_is_accepted(self):
        for p in (0, 32003):
            path = self.write("in.ms", f"x,y,z\n{p}\nx^2-3*y,\nx*y-z,\nz^2-5*x+1\n")
            self.accepts(path, self.execute("msolve", "-g", "2", "-f", path).stdout)
        printed = self.execute("msolve", "-g", "2", "-e", "1", "-f", path).stdout
        self.accepts(path, printed)
        self.accepts(path, printed, "--eliminate", "x")

    def test_what_gfan_prints_is_accepted(self):
        ideal = "Z/7Z[x,y]{x2y-3y,y2-x}"
        self.agrees(ideal, self.execute("gfan", "_buchberger", input=ideal).stdout)
