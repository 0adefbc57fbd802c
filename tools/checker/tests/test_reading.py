"""A checker reads names and fixtures as gbref does. The proved checker runs these tests too."""
import json
import re
import subprocess
from random import Random

from support import CHECKER, FIXTURES, FJLT_5, FJLT_5_BASIS, GBREF, ROOT, ProgramTest, load

GREEK = re.findall(r'\{"(\w+)", +"\w"\}', (ROOT / "oracle/parse/names.cpp").read_text())
# Each range of characters has its ends, and their neighbours outside.
CHARACTERS = [*map(chr, range(128)), *"²¿ÀÖ×Øö÷øɏɐΐΑҁ҂ⁿ⁹₀₉₊\u207f\u00a0−·ℝ中𝑥"]
PARTS = [*"xeE0_'éα₁²,()[]{}\\", "[1]", "[1,2]", "(1)", "(,)", "{a1}", "[a]", "(a)", "\\pi", "\\p"]


def names():
    random = Random(1)
    yield from ("", "_", "x[]", "x()", "x_{}", "x_()", "x(1)(2)", "x_(1)(2)", "x(1)y", "x[1][2]")
    yield from (form.replace("?", c) for form in ("?", "x?", "_?", "x_{?}") for c in CHARACTERS)
    yield from (f"\\{word}" for word in [*GREEK, "omicron", "varphi", "Alpha", "cdot", "pix"])
    yield from ("x" * 100, "x" * 101, "é" * 50, "é" * 50 + "x")
    for _ in range(1500):
        yield random.choice(["x", "x", "x_", ""]) + "".join(
            random.choices(PARTS, k=random.randint(1, 4))
        )


def of_zero_ideal(variables):
    problem = {"characteristic": 0, "variables": variables, "order": "lex", "generators": []}
    cofactors = {"basis_in_generators": [], "generators_in_basis": [], "s_polynomials": []}
    return {"version": 1, "problem": problem, "basis": [], "cofactors": cofactors}


def status_of(*command, given):
    return subprocess.run(command, input=json.dumps(given).encode(), capture_output=True).returncode


class Reading(ProgramTest):
    checker = CHECKER

    def test_it_takes_just_the_names_that_gbref_takes(self):
        self.assertIn("Omega", GREEK)
        taken, refused = [], []
        for name in sorted(set(names())):
            certificate = of_zero_ideal([name])
            status = status_of(GBREF, "basis", "-", given=certificate["problem"])
            self.assertEqual(status_of(self.checker, "-", given=certificate), status, repr(name))
            {0: taken, 2: refused}[status].append(name)
        self.assertGreater(min(len(taken), len(refused)), 400)
        for start in range(0, len(taken), 20):
            variables = taken[start : start + 20]
            generators = [f"2*{name}^2 - 3*{name}" for name in variables]
            problem = self.write("p.json", {"variables": variables, "generators": generators})
            certificate = self.gbref("certify", problem).stdout
            self.execute(self.checker, "-", "--problem", problem, input=certificate)

    def test_a_power_cannot_pose_as_a_variable(self):
        certificate = self.gbref("certify", "z - 1", "x - 2", "--variables", "x,z").stdout
        self.execute(self.checker, "-", input=certificate)
        forged = certificate.replace("z", "x²")
        done = self.execute(self.checker, "-", input=forged, status=2)
        self.assertIn("cannot name a variable", done.stderr)

    def against(self, own, status):
        certificate = self.gbref("certify", FJLT_5).stdout
        path = self.write("own.json", own)
        done = self.execute(self.checker, "-", "--problem", path, input=certificate, status=status)
        return done.stdout + done.stderr

    def test_no_stray_key_is_ignored(self):
        fixture = load(FJLT_5)
        for key, value in {
            "characteristic": 7,
            "variables": ["y", "x"],
            "order": "deglex",
            "start": "deglex",
            "eliminate": ["x"],
            "generators": ["1"],
            "field": "GF(7)",
            "full_basis": ["1"],
            "version": 2,
        }.items():
            with self.subTest(key):
                self.assertEqual(status_of(GBREF, "basis", "-", given={**fixture, key: value}), 2)
                self.assertIn(key, self.against({**fixture, key: value}, 2))
        self.assertIn("basis", self.against({**fixture["problem"], "basis": ["1"]}, 2))

    def test_every_key_of_a_fixture_is_known(self):
        keys = load(FIXTURES / "schema/fixture.json")["properties"]
        self.against({**dict.fromkeys(keys, []), **load(FJLT_5)}, 0)
        self.against({"problem": load(FJLT_5)["problem"]}, 0)

    def test_a_grading_has_no_bearing_on_the_basis(self):
        path = self.write("graded.json", {**load(FJLT_5)["problem"], "grading": [3, 2]})
        self.execute(self.checker, "-", "--problem", path, input=self.gbref("certify", path).stdout)

    def test_a_fixture_may_spell_its_version_as_a_string(self):
        self.against({**load(FJLT_5), "version": "1"}, 0)
        self.gbref("check", "own.json")

    def test_another_certificate_may_state_the_problem(self):
        own = json.loads(self.gbref("certify", FJLT_5).stdout)
        self.against(own, 0)
        self.against({**own, "basis": ["1"]}, 1)
        self.against({**own, "order": "deglex"}, 2)

    def test_a_wrong_basis_in_the_fixture_is_rejected(self):
        f, g = FJLT_5_BASIS
        for basis in ["1"], [], [f], [f, f], [f, g, g], [f, g, "0"], [f, g + " + 1"]:
            with self.subTest(basis):
                message = self.against({**load(FJLT_5), "basis": basis}, 1)
                self.assertIn("has another basis", message)

    def test_a_right_basis_in_the_fixture_is_never_rejected(self):
        f, g = FJLT_5_BASIS
        for status, spelling in (
            (0, g),
            (0, "y*y+y^4 - 2/2*y^7 + 2*x - x"),
            (2, "x - y^2*(y^5 - y^2 - 1)"),
            (2, "x - y⁷ + y⁴ + y²"),
            (2, "x - y**7 + y^4 + 1.0y^2"),
            (2, "x + -y^7 + y^4 + 2*y^2/2"),
        ):
            with self.subTest(spelling):
                message = self.against({**load(FJLT_5), "basis": [spelling, f]}, status)
                self.assertIn("--problem: basis" if status else "accepted", message)
                self.gbref("check", "own.json")

    def test_a_wrong_certificate_does_not_blame_the_fixture(self):
        certificate = json.loads(self.gbref("certify", FJLT_5).stdout)
        certificate["basis"][0] += " + 1"
        path = self.write("certificate.json", certificate)
        done = self.execute(self.checker, path, "--problem", FJLT_5, status=1)
        self.assertIn("do not multiply out", done.stdout)
