"""Statements are put into scripts. One that does not matter must not change the reading, and one
that does must change it rightly, or be refused. `Common` needs only Singular and SymPy."""
import json
import os
import random
import subprocess

from support import GBREF, ROOT, ProgramTest

SEED = int(os.environ.get("GBREF_SEED", 1))
SCALE = int(os.environ.get("GBREF_SCALE", 1))
ADVICE = "give gbref what it prints"


class Language:
    """The sections of a file in oracle/reader/tests/statements; its README describes them."""

    def __init__(self, name):
        text = (ROOT / "oracle/reader/tests/statements" / f"{name}.txt").read_text()
        sections = [part.strip().splitlines() for part in text.split("@@ ")[1:]]
        self.script, self.irrelevant, self.relevant = (
            [line.replace("⏎", "\n") for line in lines[1:]] for lines in sections
        )
        self.draw = random.Random(f"{name} {SEED}")

    def scattered(self, statements, count):
        """The text, with irrelevant statements anywhere after the polynomials have names."""
        statements = list(statements)
        for extra in self.draw.sample(self.irrelevant, count):
            statements.insert(self.draw.randint(2, len(statements)), extra)
        return "\n".join(statements) + "\n"

    def unchanged(self):
        *opening, call = self.script
        for extra in self.irrelevant:
            yield "\n".join([*opening, extra, call]) + "\n"
        for _ in range(15 * SCALE):
            yield self.scattered(self.script, 4)

    def changed(self):
        """Each relevant statement before the ideal is made, after that, and beside another."""
        *opening, ideal, call = self.script
        for extra in self.relevant:
            yield "\n".join([*opening, extra, ideal, call]) + "\n"
            yield "\n".join([*opening, ideal, extra, call]) + "\n"
        for _ in range(15 * SCALE):
            first, second = self.draw.sample(self.relevant, 2)
            yield self.scattered([*opening, first, ideal, second, call], 1)


class ScriptTest(ProgramTest):
    def attempt(self, script):
        """What gbref makes of the script, or None if it refuses with a place and the advice."""
        path = self.write("script", script)
        done = subprocess.run([GBREF, "certify", path], capture_output=True, text=True)
        if done.returncode == 0:
            return json.loads(done.stdout)["problem"]
        self.assertEqual(done.returncode, 2, script)
        self.assertRegex(done.stderr, rf"(?s)script:\d+:\d+: .*{ADVICE}", script)
        return None

    def advice(self, script):
        lines = self.gbref("basis", "-", input=script, status=2).stderr.splitlines()
        self.assertIn(ADVICE, lines[-2])
        return lines[-1].strip()

    def judge(self, name, run):
        """`run` gives the basis that the system prints for each script, or None after an error."""
        language = Language(name)
        unchanged = list(language.unchanged())
        changed = [script for script in language.changed() if self.attempt(script)]
        scripts = ["\n".join(language.script) + "\n", *unchanged, *changed]
        answers = run(scripts)
        self.assertEqual(len(answers), len(scripts))
        for script, answer in zip(scripts, answers):
            with self.subTest(script=script, answer=answer):
                if script in unchanged:
                    self.assertEqual(answer, answers[0])
                elif answer is not None:
                    files = self.write("script", script), self.write("answer", answer)
                    self.gbref("verify", *files, "--level", "groebner", "--any-scaling")
        # Refusing every change must not pass.
        self.assertGreaterEqual(len(set(answers) - {None}), 5)


class Rules(ScriptTest):
    RUN = ("singular", "macaulay2", "sympy")
    NOT_RUN = ("julia", "magma", "maple", "mathematica", "sage")

    def test_what_does_not_matter_does_not_change_the_reading(self):
        for name in self.RUN + self.NOT_RUN:
            language = Language(name)
            reading = self.attempt("\n".join(language.script))
            self.assertEqual(reading["generators"], ["x^2 - y", "x*y - 1"])
            for script in language.unchanged():
                with self.subTest(script=script):
                    self.assertEqual(self.attempt(script), reading)

    def test_what_matters_is_followed_or_refused_by_the_rules_of_the_language(self):
        for name in self.NOT_RUN:
            language = Language(name)
            *opening, ideal, call = language.script
            for line in language.relevant:
                extra, _, generators = line.partition(" ⇒ ")
                script = language.scattered([*opening, extra, ideal, call], 0)
                with self.subTest(script=script):
                    found = self.attempt(script)
                    self.assertEqual(found and ", ".join(found["generators"]), generators or None)

    def test_a_script_that_asks_for_no_basis_may_only_look_at_its_ideal(self):
        lines = (ROOT / "oracle/reader/tests/statements/looks.txt").read_text().splitlines()
        self.assertGreater(len(lines), 150)
        for line in lines:
            mark, text = line.replace("⏎", "\n").split(" ", 1)
            if mark == "@@":
                opening = text
                continue
            with self.subTest(script=f"{opening}\n{text}"):
                found = self.attempt(f"{opening}\n{text}\n")
                right = ["x^2 - y", "x*y - 1"] if mark == "+" else None
                self.assertEqual(found and found["generators"], right)


class Common(ScriptTest):
    def singular(self, script):
        printed = self.execute("Singular", "-q", "--no-rc", input=script + "\nquit;\n").stdout
        return None if "   ? " in printed else printed.split("ANSWER\n")[-1]

    def python(self, script):
        return self.execute("/usr/bin/python3", "-c", script).stdout

    def test_singular_says_what_is_right(self):
        show = 'option(redSB); "ANSWER"; basering; ideal shown = simplify(std(G), 1); shown;'
        self.judge("singular", lambda scripts: [self.singular(text + show) for text in scripts])

    def test_sympy_says_what_is_right(self):
        def run(scripts):
            runner = f"""
import contextlib, io, json
def answer(script):
    names = {{"__name__": "__main__"}}
    with contextlib.suppress(Exception), contextlib.redirect_stdout(io.StringIO()):
        exec(script, names)
        return str(names["G"])
print(json.dumps([answer(script) for script in {scripts!r}]))"""
            return json.loads(self.execute("/usr/bin/python3", "-", input=runner).stdout)

        self.judge("sympy", run)

    def test_the_advice_works_in_singular(self):
        for ring in ("0,(r,i,x),(dp(2),lp)", "7,x(1..3),wp(1,2,3)", "0,(a,e,c),(a(0,2),Dp)"):
            script = f"ring R = {ring};\nideal I = jacob(var(1)^3/2 + var(1)*var(2)*var(3)^2);\n"
            printed = self.singular(script + self.advice(script + "std(I);"))
            answer = self.singular(script + "basering; std(I);")
            files = self.write("printed", printed), self.write("answer", answer)
            self.gbref("verify", *files, "--level", "groebner", "--any-scaling")

    def test_the_advice_works_in_sympy(self):
        script = "from sympy import *\nx, y = symbols('x y')\nF = [x**k - y/3 for k in (2, 3)]\n"
        for rest in ("", ", y, x, order='grevlex'", ", [y, x], domain=QQ, order=grlex"):
            call = f"\nprint(groebner(F{rest}))"
            printed = self.python(script + self.advice(script + call) + call)
            files = self.write("printed", printed), self.write("answer", self.python(script + call))
            self.gbref("verify", *files, "--any-scaling")


class Others(ScriptTest):
    def macaulay2(self, scripts):
        """The last line that each script prints, in one run of the program."""
        paths = [self.write(f"{k}.m2", script) for k, script in enumerate(scripts)]
        runner = "".join(
            f'clearAll\ntry load "{path}" else print "FAILED"\nprint "NEXT"\n' for path in paths
        )
        printed = self.execute("M2", "--script", self.write("all.m2", runner)).stdout
        lines = [part.splitlines()[-1] for part in printed.split("NEXT\n")[:-1]]
        return [None if line == "FAILED" else line for line in lines]

    def test_macaulay2_says_what_is_right(self):
        show = "print toString flatten entries G\n"
        self.judge("macaulay2", lambda scripts: self.macaulay2([text + show for text in scripts]))

    def test_the_advice_works_in_macaulay2(self):
        rings = (
            "QQ[x,y,z]",
            "ZZ/7[x_1..x_3, MonomialOrder => Lex]",
            "QQ[a,b,c, MonomialOrder => Eliminate 1]",
            "QQ[x,y,z, Degrees => {1,2,3}, MonomialOrder => {1,2}]",
            "QQ[x,y,z, Degrees => {2,1,3}, MonomialOrder => Eliminate 1]",
            "QQ[x,y,z, Degrees => {{1,0},{0,1},{1,2}}]",
        )
        scripts = [f"R = {ring}\nI = ideal jacobian(R_0^3/2 + R_0*R_1*R_2^2)\n" for ring in rings]
        advised = [script + self.advice(script + "gb I") for script in scripts]
        asked = [script + "print toString flatten entries gens gb I" for script in scripts]
        lines = self.macaulay2(advised + asked)
        for printed, answer in zip(lines, lines[len(rings):]):
            files = self.write("printed", printed), self.write("answer", answer)
            self.gbref("verify", *files, "--any-scaling")
