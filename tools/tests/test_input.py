"""Files as people have them, and what the program says about how it read them."""
import json

from support import ROOT, ProgramTest, load

TYPED = ROOT / "oracle/reader/tests/typed"
PROBES = ROOT / "oracle/reader/tests/probes"
QUESTIONS = ROOT / "oracle/reader/tests/questions"


class Typed(ProgramTest):
    def test_every_file_of_the_index_gives_its_right_result(self):
        index = load(TYPED / "index.json")
        files = {str(path.relative_to(TYPED)) for path in TYPED.glob("*/*")}
        self.assertEqual({entry["file"] for entry in index}, files)
        for entry in index:
            path = TYPED / entry["file"]
            arguments = [path if word == "{}" else word for word in entry["args"]]
            right = entry.get("meant", entry["right"])
            with self.subTest(entry["file"]):
                if right == "refuse":
                    self.refused(f"{path}:", *arguments)
                elif right == "accept":
                    self.assertIn("accepted", self.gbref(*arguments).stdout)
                else:
                    self.assertEqual(self.gbref(*arguments).stdout.splitlines(), right)


class Probes(ProgramTest):
    def problem_in(self, path):
        """The problem as gbref understands it, in canonical spelling."""
        return json.loads(self.gbref("certify", path).stdout)["problem"]

    def test_every_file_gives_its_right_problem_or_an_allowed_refusal(self):
        index = load(PROBES / "index.json")
        others = {"index.json", "README.md", "msolve-eliminated.ms", "msolve-eliminated.res"}
        files = {str(path.relative_to(PROBES)) for path in PROBES.rglob("*.*")}
        self.assertEqual({entry["file"] for entry in index}, files - others)
        for entry in index:
            with self.subTest(entry["file"]):
                path = PROBES / entry["file"]
                if "refusal" in entry:
                    self.assertTrue(entry["may_refuse"])
                    self.refused(entry["refusal"], "basis", path)
                else:
                    right = self.write("right.json", entry["right"])
                    self.assertEqual(self.problem_in(path), self.problem_in(right))

    def test_an_answer_in_fewer_variables_is_not_called_wrong(self):
        files = [PROBES / "msolve-eliminated.ms", PROBES / "msolve-eliminated.res"]
        self.refused("--eliminate t", "verify", *files)
        self.assertIn("accepted", self.gbref("verify", *files, "--eliminate", "t").stdout)

    def test_two_dashes_end_the_flags(self):
        done = self.gbref("basis", "--variables", "h,x", "--", "-h", "--x + 1")
        self.assertEqual(done.stdout, "x + 1\nh\n")


class Questions(ProgramTest):
    """An answer is to the question that was asked."""

    ANSWERS = [
        ("graded-ring-hilbert.m2", "basis", "p^3\nq^2"),
        ("graded-ring-hilbert.m2", "dimension", "0"),
        ("graded-ring-hilbert.m2", "hilbert-series", "t^16 - t^10 - t^6 + 1"),
        ("graded-ring-not-homogeneous.m2", "hilbert-series", "-t^6 + 1"),
        ("singular-monomial-or-name.sing", "basis", "x*y - 1/2"),
        ("graded-polynomial-ring.jl", "basis", "q^2\np^3"),
        ("polyvar-range.jl", "basis", "u[1]^2 + u[2]^2 - 4"),
        ("polyvar-range.jl", "dimension", "2"),
        ("quoted-list-semicolon.txt", "basis", "q^3 - 1\np - q^2"),
    ]
    REFUSALS = [
        ("dimension-of-saturation.m2", "dimension", ':3:5: the call of "saturate"'),
        ("degree-of-square.m2", "degree", ':3:8: calculating with "K"'),
        ("graded-ring-hilbert.m2", "degree", "the grading (2, 5)"),
        ("python-caret.py.txt", "basis", ":3:20: Python's ^"),
        ("product-of-ideals.m2", "basis", ':2:26: the product "ideal(q)*ideal(p)"'),
    ]

    def ask(self, *words, **more):
        return self.gbref("ask", *words, **more).stdout.strip()

    def test_every_file_gives_its_answer_or_names_the_cause(self):
        files = {path.name for path in QUESTIONS.iterdir()} - {"README.md"}
        self.assertEqual({row[0] for row in self.ANSWERS + self.REFUSALS}, files)
        for file, operation, right in self.ANSWERS:
            with self.subTest(file=file, operation=operation):
                self.assertEqual(self.ask(operation, QUESTIONS / file), right)
        for file, operation, cause in self.REFUSALS:
            with self.subTest(file=file, operation=operation):
                self.refused(cause, "ask", operation, QUESTIONS / file)

    def test_a_grading_that_cannot_be_used_is_not_dropped(self):
        graded = QUESTIONS / "graded-ring-hilbert.m2"
        multigraded = "R = QQ[p, q, DegreeRank => 2]; ideal(p^3, q^2)"
        for problem in [multigraded], [graded, "--variables", "q,p"]:
            self.assertEqual(self.ask("dimension", *problem), "0")
            for operation in "hilbert-series", "degree":
                self.refused("--grading", "ask", operation, *problem)

    def test_the_flag_takes_the_place_of_a_stated_grading(self):
        problem = QUESTIONS / "graded-ring-hilbert.m2", "--grading", "1,1"
        self.assertEqual(self.ask("hilbert-series", *problem), "t^5 - t^3 - t^2 + 1")
        self.assertEqual(self.ask("degree", *problem), "6")

    def test_the_weights_of_an_order_are_no_grading(self):
        script = "ring r = 0, (p,q), wp(2,5); ideal i = p3, q2;"  # As Singular's hilb and mult say.
        self.assertEqual(self.ask("hilbert-series", script), "t^5 - t^3 - t^2 + 1")
        self.assertEqual(self.ask("degree", script), "6")

    def test_a_word_after_the_other_polynomials_joins_no_ideal_in_silence(self):
        self.refused('--other "x, y"', "ask", "saturation", "x*y", "--other", "x", "y")
        self.assertEqual(self.ask("saturation", "x*y", "--other", "x, y"), "x*y")
        self.assertEqual(self.ask("saturation", "--other", "x", "x*y"), "y")
        self.assertIn("took only", self.gbref("ask", "saturation", "--other", "x", "y", "x").stderr)

    def test_zero_has_a_normal_form(self):
        self.assertEqual(self.ask("normal-form", "x-y", "--other", "0"), "0")
        self.assertEqual(self.ask("normal-form", "x-y", "--other", "[]"), "")

    def test_variables_are_inferred_from_the_other_polynomials_too(self):
        self.assertEqual(self.ask("normal-form", "-", "--other", "x + a", input="x - y"), "a + y")
        self.assertEqual(self.ask("intersection", "x", "--other", "z"), "x*z")
        self.assertEqual(self.ask("normal-form", "x - y", "--other", "xy"), "y^2")
        self.refused('variable "z"', "ask", "quotient", "x", "--other", "z", "--variables", "x")
        self.assertIn("not a member", self.gbref("member", "x", "y", status=1).stdout)
        self.assertIn("remainder: y", self.gbref("divide", "x", "y").stdout)

    def test_the_other_polynomials_are_never_renamed(self):  # The answers are Macaulay2's.
        self.assertEqual(self.ask("intersection", "x1*x3", "--other", "x2^2"), "x1*x2^2*x3")
        self.assertEqual(self.ask("saturation", "x1*x3", "--other", "x2^2"), "x1*x3")
        self.refused("lacks", "ask", "quotient", "x1*x3", "--other", "x2", "--variables", "x1,x3")

    def test_a_word_after_the_eliminated_variable_is_remarked_on(self):
        done = self.gbref("basis", "x - t", "z - u", "--eliminate", "t", "u")
        self.assertIn('took "u" for a generator', done.stderr)

    def test_a_question_about_another_ideal_than_that_of_the_basis_is_remarked_on(self):
        ring = "ring r = 0, (x,y), dp; ideal i = x3, y2; "
        for script, is_other in [
            (ring + "i = std(i); vdim(i^2);", True),
            (ring + "hilb(std(i), 1, intvec(2,5));", True),
            ("R = QQ[x,y]; K = ideal(x^3, y^2); gb K; dim saturate(K, x)", True),
            (ring + "ideal j = std(i); vdim(j); vdim(std(i));", False),
        ]:
            said = self.gbref("ask", "degree", script).stderr
            self.assertEqual("another ideal or grading" in said, is_other, script)

    def test_a_stated_grading_reaches_exported_tests(self):
        export = "export", "--tests", "--to", "macaulay2", "--operations", "hilbert-series"
        script = self.gbref(*export, QUESTIONS / "graded-ring-hilbert.m2").stdout
        self.assertIn("Degrees", script)


class Remarks(ProgramTest):
    def said(self, text, *flags):
        return self.gbref("basis", "-", *flags, input=text).stderr

    def test_whatever_was_inferred_is_told(self):
        self.assertIn(
            "read as Singular's syntax: 2 generators over GF(7), with y > x and the order deglex",
            self.said("ring r = 7, (y,x), Dp; ideal i = x2, y;"),
        )
        self.assertIn(
            "read 1 generator over Q; no variables declared; assuming x > y and the order lex",
            self.said("x - y"),
        )
        self.assertIn('input:1: took "(1)"', self.said("(1) x\n(2) y", "--variables", "x,y"))
        self.assertIn("comment is not read", self.said("# mod 7\nx", "--variables", "x"))
        self.assertEqual(self.said("x\ny", "--variables", "x,y"), "")

    def test_an_msolve_file_is_for_lex_and_the_remark_says_what_msolve_does(self):
        text = "x,y\n0\nx - y^2"
        self.assertIn("the order lex", self.said(text))
        self.assertIn("msolve itself computes degrevlex", self.said(text))
        self.assertNotIn("itself", self.said(text, "--order", "lex"))

    def test_flags_override_a_script(self):
        script = "R = QQ[x,y]; ideal(x - 2*y^2)"
        done = self.gbref("basis", script, "--order", "lex", "--characteristic", "7")
        self.assertEqual(done.stdout, "x + 5*y^2\n")

    def test_the_plain_reference_reads_a_script_too(self):
        script = "ring r = 0, (x,y), lp; poly f = x2 - y; ideal i = 2*f, xy - 1;"
        done = self.gbref("basis", script, "--method", "plain-buchberger")
        self.assertEqual(done.stdout, "y^3 - 1\nx - y^2\n")

    def test_a_problem_with_no_order_takes_the_claims(self):
        problem = ["x^2 - y", "y^2 - 1"]
        claim = "GroebnerBasis([y - x**2, x**4 - 1], y, x, domain='ZZ', order='lex')"
        self.assertIn("judged by its own", self.gbref("verify", *problem, claim).stderr)
        self.gbref("verify", *problem, claim.replace("x**4 - 1", "y**2 - 1"), status=1)
        self.refused("with y > x", "verify", *problem, claim, "--order", "lex")
