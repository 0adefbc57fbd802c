"""Each command takes a good route where a bad one is ruinous. Work is counted, not time."""
import sympy
from support import FJLT_5, ROOT, ProgramTest, load

WORKLOADS = ROOT / "tools/dev/benchmark/workloads"
CLIFFS = WORKLOADS / "cliffs"
QUESTIONS = WORKLOADS / "questions"
LITTLE = "--max-work", "6e7"


class Cliffs(ProgramTest):
    def test_bases_come_cheaply_and_are_right(self):
        for name in ("eliminate-in-lex", "eliminate-binomials", "two-variables-high-degree"):
            path = CLIFFS / f"{name}.json"
            answer = self.gbref("basis", path, *LITTLE).stdout
            self.gbref("verify", path, self.write("answer", answer), "--max-work", "3e8")
            if "eliminate" in name:
                self.assertEqual(self.gbref("eliminate", path, *LITTLE).stdout, answer)
            if name != "eliminate-in-lex":  # Singular needs minutes for that one.
                self.gbref("test", "--peer", "singular", path, "--timeout", 100)

    def test_a_generator_of_huge_degree_is_reduced_by_powering(self):
        # x is a cube root of 1.
        done = self.gbref("basis", CLIFFS / "f4-memory.json", *LITTLE, "--max-memory", 50)
        self.assertEqual(done.stdout, "y + 32002\nx^2 + x + 1\n")

    def test_fglm_counts_the_standard_monomials(self):
        command = "basis", CLIFFS / "fglm-memory.json", "--method", "fglm", *LITTLE
        self.refused("2^16 standard monomials", *command, status=3)

    def test_the_generic_walk_pays_only_for_what_changes(self):
        path = WORKLOADS / "outside/oscar-goodknap.json"
        walked = self.gbref("basis", path, "--method", "generic", *LITTLE).stdout
        self.assertEqual(walked, self.gbref("basis", path, "--method", "buchberger").stdout)

    def test_the_bound_on_memory_is_giving_up(self):
        command = "divide", "x-1", "x^100000000", "--max-memory"
        self.refused("the bound is 60 MB, and --max-memory sets it", *command, 60, status=3)
        self.refused("--max-memory: expected", *command, 0)


class Questions(ProgramTest):
    """The expected answers are Singular's, or can be read off a lex basis."""

    def ask(self, operation, name, *flags, work="1e7"):
        path = QUESTIONS / f"{name}.json"
        return self.gbref("ask", operation, path, *flags, "--max-work", work).stdout

    def test_generators_that_are_nearly_a_lex_basis_need_no_other(self):
        self.assertEqual(self.ask("dimension", "two-binomials-lex"), "0\n")
        self.assertEqual(self.ask("degree", "two-binomials-lex"), "2147483647\n")

    def test_dimension_and_degree_need_no_hilbert_series(self):
        for name, dimension in (("monomials-12-by-100", 11), ("monomials-40-by-150", 36)):
            self.assertEqual(self.ask("dimension", name), f"{dimension}\n")
        self.assertEqual(self.ask("degree", "monomials-40-by-150"), "1\n")

    def test_one_hard_generator_of_the_second_ideal_does_no_harm(self):
        other = QUESTIONS / "quotient-other.txt"
        queries = []
        for operation in ("quotient", "saturation"):
            self.ask(operation, "quotient", "--other", other, work="2e7")
            queries.append({"operation": operation, "other": load(other)})
        fixture = {"version": 1, "id": "f", "problem": load(QUESTIONS / "quotient.json")}
        path = self.write("f.json", {**fixture, "queries": queries})
        self.gbref("test", "--peer", "singular", "--operations", "quotient,saturation", path)

    def test_two_ideals_may_keep_to_the_order_for_which_they_are_easy(self):
        # The ideal is that of finitely many points, none of which has y = 0.
        basis = self.gbref("basis", QUESTIONS / "two-binomials-lex.json").stdout
        for operation, other in (("quotient", "y"), ("saturation", "y"), ("intersection", "1")):
            self.assertEqual(self.ask(operation, "two-binomials-lex", "--other", other), basis)

    def test_the_shorter_cofactors_win(self):
        self.assertLess(len(self.ask("cofactors", "six-binomials", work="2e7")), 4_000_000)

    def test_a_huge_power_is_saturated_away(self):
        self.assertEqual(self.ask("saturation", "huge-power", "--other", "x"), "y\n")


class Member(ProgramTest):
    def test_it_decides_by_the_fast_basis(self):
        self.gbref("member", CLIFFS / "saird.json", "gam", "--max-work", "2e8", status=1)
        fusion = WORKLOADS / "outside/fusion-ring-unit-ideal.json"
        self.assertTrue(self.json("member", "member", fusion, "1", *LITTLE)["member"])

    def test_a_long_normal_form_for_degrevlex_does_no_harm(self):
        cubics = "x^3+y*z^2+y+1", "y^3+x^2*z+z+2", "z^3+x*y^2+x+3"
        ring = "--variables", "u,v,w,x,y,z", "--order", "lex"
        done = self.gbref("member", *cubics, "u-v^2-w-1", "v^2000", *ring, *LITTLE, status=1)
        self.assertIn("normal form: v^2000\n", done.stdout)

    def test_it_can_pass_through_the_start_order(self):
        solved = "x-y^9*z^3-z^11*w-y^2*w^8-1", "v-y^4*w^9-z^12-y*z^3*w^5-w-1"
        solved += ("u-y^7*z^2*w^3-w^13-z^2-y",)
        cubics = "p^3+q*r^2+q+1", "q^3+p^2*r+r+2", "r^3+p*q^2+p+3"
        ring = "--variables", "x,v,u,y,z,w,p,q,r", "--order", "lex"
        start = "--start", '{"weights": [20, 20, 20, 1, 1, 1, 1, 1, 1], "then": "degrevlex"}'
        done = self.gbref("member", *solved, *cubics, "x", *ring, *start, *LITTLE, status=1)
        self.assertIn("normal form: y^9*z^3 + y^2*w^8 + z^11*w + 1\n", done.stdout)

    def test_it_says_yes_where_the_cofactors_are_too_long(self):
        command = "member", "x^2 + x + 1", "x^3000000000000 - 1", "--characteristic", 7
        answer = self.json("member", *command, "--max-work", "1e7")
        self.assertEqual(answer, {"member": True, "normal_form": "0", "cofactors": None})
        self.assertIn("--proof lemmas", self.gbref(*command, "--max-work", "1e7").stderr)
        self.refused("gave up", *command, "--max-work", "1e7", "--proof", "cofactors", status=3)

    def test_each_lemma_multiplies_out(self):
        f = "y^9 - 2*y^6 - y^4 + y^3"
        lemmas = self.json("member", "member", FJLT_5, f, "--proof", "lemmas")["lemmas"]
        known = sympy.sympify(load(FJLT_5)["problem"]["generators"])
        for lemma in lemmas:
            total = sum(sympy.sympify(factor) * known[i] for i, factor in lemma["combination"])
            known.append(sympy.sympify(lemma["polynomial"]))
            self.assertEqual(sympy.expand(total), known[-1])
        self.assertEqual(lemmas[-1]["polynomial"], f)
        text = self.gbref("member", FJLT_5, f, "--proof", "lemmas").stdout
        self.assertIn(f"lemma {len(lemmas)}: {f} = (", text)
