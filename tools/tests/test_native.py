"""Exported tests pass in their own system, and fail once a coefficient is changed."""
import re
import sys

from support import FIXTURES, FJLT_5, ProgramTest, load

PATHS = FJLT_5, FIXTURES / "papers/bgg-5-2.json", FIXTURES / "reported", FIXTURES / "edge"


class Native(ProgramTest):
    patience = 600

    def passes_and_can_fail(self, system, name, *command, status=1):
        text = self.gbref("export", *PATHS, "--to", system, "--tests", "--tag", "quick").stdout
        done = self.execute(*command, self.write(name, text))
        self.assertIn("x2^9 - 2*x2^6", text)
        changed = self.write(name, text.replace("x2^9 - 2*x2^6", "x2^9 - 3*x2^6"))
        self.execute(*command, changed, status=status)
        return done.stdout

    def operations_pass_and_can_fail(self, system, name, *command, status=1, every="all"):
        problem = {"variables": ["x", "y"], "order": "degrevlex"}
        problem["generators"] = ["x^2*y - 7*x*y^2", "x^3", "y^3"]
        fixture = {"version": 1, "id": "a", "problem": problem, "other": ["x + 11*y"]}
        fixture["basis"] = problem["generators"]
        paths = self.write("a.json", fixture), FJLT_5

        def exported(operations):
            flags = "--to", system, "--tests", "--operations", operations
            return self.gbref("export", *paths, *flags).stdout

        self.execute(*command, self.write(name, exported(every)))
        # The answers for another ideal must fail.
        for operation in ("normal-form", "cofactors", "quotient", "intersection"):
            text = exported(operation)
            self.assertIn("x1^2*x2 - 7*x1*x2^2, x1^3, x2^3", text)
            text = text.replace("x1^2*x2 - 7*x1*x2^2, x1^3, x2^3", "x1 - 1, x2 - 2, x2 - 2")
            self.execute(*command, self.write(name, text), status=status)

    def solvers_pass_and_can_fail(self, system, name, operations, *command, status=1):
        texts = ["2*x^2 - 5*x + 2, y^2 - 2*x^3", "x^3 + x^2 + x + 1, y^3 + 2*y"]
        texts.append("2*x^3 - 5*x^2 + 2*x")
        paths = [self.write(f"{k}.txt", text) for k, text in enumerate(texts)]
        for operation in operations:
            flags = "--to", system, "--tests", "--operations", operation, "--order", "degrevlex"
            text = self.gbref("export", *paths, *flags).stdout
            self.execute(*command, self.write(name, text))
            # This has as many solutions of each kind, but other ones. The answers stay.
            moved = re.sub(r"(\[|\{\{|i = )2\*x1", r"\g<1>3*x1", text)
            self.assertNotEqual(moved, text)
            self.execute(*command, self.write(name, moved), status=status)


class InCi(Native):
    def test_sympy(self):
        self.assertRegex(
            self.passes_and_can_fail("sympy", "test_a.py", sys.executable),
            r"^\d\d passed, 0 failed",
        )
        self.passes_and_can_fail("sympy", "test_b.py", sys.executable, "-B", "-m", "pytest", "-q")

    def test_singular(self):
        self.assertRegex(
            self.passes_and_can_fail("singular", "a.sing", "Singular", "-q", status=-9),
            r"^\d\d passed, 0 failed",
        )

    def test_other_operations(self):
        self.operations_pass_and_can_fail("sympy", "test_a.py", sys.executable)
        self.operations_pass_and_can_fail("singular", "a.sing", "Singular", "-q", status=-9)

    def test_solvers(self):
        exact = "points", "real-solutions"
        self.solvers_pass_and_can_fail("sympy", "test_a.py", exact, sys.executable)
        exact += ("radical",)
        self.solvers_pass_and_can_fail("singular", "a.sing", exact, "Singular", "-q", status=-9)

    def test_an_id_stays_text(self):
        path = self.write("evil.json", {**load(FJLT_5), "id": "a\"'\n$(x)\\ */ b"})
        for system in ("sympy", "singular", "macaulay2", "sage", "oscar", "groebner.jl"):
            text = self.gbref("export", path, "--to", system, "--tests").stdout
            self.assertIn("a____", text)
            self.assertNotIn("$(x)", text)

    def test_what_is_left_out_has_a_reason(self):
        def case(name, characteristic, **more):
            problem = {"variables": ["x", "y"], "generators": ["x*y"], "order": "lex"}
            problem["characteristic"] = characteristic
            fixture = {"version": 1, "id": name, "problem": problem, "basis": ["x*y"], **more}
            return self.write(name + ".json", fixture)

        large = case("a", 2147483659), case("b", 2147483659)
        small = case("c", 7, tags=["mine"], queries=[{"operation": "dimension"}])
        flags = "--to", "singular", "--tests"
        reason = "left out 2 tests of basis: singular does not take it: characteristics end at 2^31"
        self.refused(reason, "export", *large, *flags)
        self.assertIn(reason, self.gbref("export", *large, small, *flags).stderr)
        done = self.gbref("export", *large, small, *flags, "--tag", "mine")
        self.assertRegex(done.stderr, r"^[^\n]*left out 2 cases by the choice of tags\n$")
        done = self.gbref("export", small, *flags, "--operations", "basis,standard-monomials")
        self.assertIn("1 test of standard-monomials: it does not apply: ", done.stderr)
        self.assertIn("1 test of dimension: the case states it, but", done.stderr)
        self.assertIn("// Left out c/standard-monomials: it does not apply: ", done.stdout)
        self.assertEqual(self.gbref("export", small, *flags).stderr, "")

    def test_julia_has_one_outer_test_set(self):
        path = self.write("a.txt", "x^2 - 1, y^3 - x")
        for system in ("groebner.jl", "oscar"):
            flags = "--to", system, "--tests", "--operations", "basis,degree"
            text = self.gbref("export", path, *flags).stdout
            head, tests = text.split('\n@testset "gbref" begin\n')
            self.assertNotIn("@testset", head)
            self.assertNotIn("function", tests)
            self.assertEqual((tests.count("\n@testset"), tests.count("\nend\n")), (2, 3))
        self.assertIn("vector_space_dim(", text)

    def test_a_wrong_fixture_is_not_exported(self):
        path = self.write("wrong.json", {**load(FJLT_5), "basis": ["x"]})
        self.refused("not the reduced basis", "export", path, "--to", "sympy", "--tests")
        self.refused("choose from sympy", "export", FJLT_5, "--to", "giac", "--tests")


class AllPeers(Native):
    def test_macaulay2(self):
        self.assertIn("all passed", self.passes_and_can_fail("macaulay2", "a.m2", "M2", "--script"))
        # It cannot parametrize a single solution: see docs/findings.md.
        offered = (
            "basis,normal-form,cofactors,dimension,degree,hilbert-series,standard-monomials,"
            "is-groebner,saturation,quotient,intersection,radical,points,real-solutions"
        )
        self.operations_pass_and_can_fail("macaulay2", "a.m2", "M2", "--script", every=offered)

    def test_macaulay2s_solvers(self):
        every = "radical", "points", "parametrization", "real-solutions"
        self.solvers_pass_and_can_fail("macaulay2", "a.m2", every, "M2", "--script")
