"""The editions of the cases, and what the second brings: gradings, neighbours and --primes."""
import hashlib
import json

from support import BUILD, GBREF, Trial, load, validator

# Of the files of 40 cases from seed 5. A released edition never changes, and so neither do these.
DIGESTS = {
    1: {
        "default": "fc1c64b365046bd4",
        "walks": "b456bb820255d5b5",
        "ideals": "8d917b08c9d1eb2a",
        "crossed": "676952cba4d22b9c",
        "solutions": "b28ca55eef58817e",
        "all": "1ec606ab321cad16",
    },
    2: {
        "default": "b5d2afddaa0cd249",
        "wider": "846098e519e3e387",
        "ideals": "adc3deec8b80a188",
        "all": "7344913bee174344",
    },
}
SERVE = "test", "--command", f"exec {GBREF} serve --operations all"
# The variables, their degrees, the generators, and what Macaulay2's `poincare` gives.
SERIES = [
    ("x,y", "2,5", ["x^5 - y^2"], "-t^10 + 1"),
    ("x,y", "2,5", ["x^5 - y^2", "x^2*y"], "t^19 - t^10 - t^9 + 1"),
    (
        "x,y,z",
        "3,4,5",
        ["x^3 - y*z", "y^2 - x*z", "z^2 - x^2*y"],
        "t^14 + t^13 - t^10 - t^9 - t^8 + 1",
    ),
]
CUSP = {"variables": ["x", "y"], "grading": [2, 5], "generators": ["x^5 - y^2"]}


class Editions(Trial):
    def generate(self, name, *flags):
        self.gbref("generate", "--out", name, *flags)
        return sorted((self.folder / name).iterdir())

    def labels(self, name, *arguments):
        self.gbref(*arguments, "--out", name, "--min-passed", 0)
        lines = (self.folder / name / "cases.jsonl").read_text().splitlines()
        return [(case["id"], case["digest"]) for case in map(json.loads, lines)]

    def test_no_edition_changes(self):
        for edition, digests in DIGESTS.items():
            for family, digest in digests.items():
                flags = "--edition", edition, "--seed", 5, "--count", 40, "--family", family
                paths = self.generate(f"{edition}-{family}", *flags)
                found = hashlib.sha256(b"".join(path.read_bytes() for path in paths))
                self.assertEqual(found.hexdigest()[:16], digest, (edition, family))

    def test_only_the_second_aims_at_solving_beside_other_operations(self):
        def cases(edition, operations):
            flags = "--edition", edition, "--count", 30, "--operations", operations
            return self.labels(f"{edition}{operations}", *SERVE, *flags)

        self.assertEqual(cases(1, "basis,points"), cases(1, "basis"))
        self.assertNotEqual(cases(2, "basis,points"), cases(2, "basis"))

    def test_the_remark_and_what_is_refused(self):
        for command in (("generate", "--out", "a"), SERVE):
            command = *command, "--count", 1
            self.assertEqual(self.gbref(*command).stderr.count("--edition 2"), 1)
            self.assertEqual(self.gbref(*command, "--edition", 1).stderr, "")
            for edition in (0, 3):
                self.refused("there is no edition", *command, "--edition", edition)
            self.refused("--primes needs --edition 2", *command, "--primes", 7)
            self.refused('"graded" needs --edition 2', *command, "--family", "graded")
            self.refused("91 is not a prime", *command, "--edition", 2, "--primes", "7,91")
        self.refused("needs --count or --for", *SERVE, "--edition", 2)

    def test_its_files_fit_the_schema_and_are_confirmed(self):
        paths = self.generate("a", "--edition", 2, "--count", 30, "--seed", 3)
        fixtures = [load(path) for path in paths]
        for fixture in fixtures:
            validator("fixture").validate(fixture)
            self.assertIn("/e2-s3-", fixture["id"])
        self.assertTrue(any("neighbours" in fixture for fixture in fixtures))
        self.gbref(*SERVE, "a", "--operations", "basis,hilbert-series")

    def test_the_users_primes_divide_no_coefficient_and_yet_are_unlucky(self):
        prime = 1000003
        flags = "--edition", 2, "--family", "hidden-primes", "--count", 20, "--primes", prime
        sizes = []
        for path in self.generate("a", *flags):
            self.assertNotIn(str(prime), path.read_text())
            image = self.json("basis", "basis", path, "--characteristic", prime)["basis"]
            sizes.append((len(image), len(load(path)["basis"])))
        self.assertTrue(any(there != here for there, here in sizes))


class Gradings(Trial):
    def test_both_halves_agree_with_macaulay2(self):
        for variables, grading, generators, numerator in SERIES:
            for method in ("auto", "plain"):
                flags = "--variables", variables, "--grading", grading, "--method", method
                answer = self.json("ask", "ask", "hilbert-series", *generators, *flags)
                self.assertEqual(answer["numerator"], numerator)

    def test_a_degree_goes_with_its_variable(self):
        ask = "ask", "hilbert-series", self.write("p.json", CUSP), "--variables"
        self.assertEqual(self.gbref(*ask, "y,x").stdout, "-t^10 + 1\n")
        self.refused('it gives no degree to "z"', *ask, "x,y,z")

    def test_what_is_refused(self):
        for message, operation, grading in (
            ("not homogeneous for the grading", "hilbert-series", "2,3"),
            ("expected 2 degrees", "hilbert-series", "2"),
            ("must be from 1", "hilbert-series", "0,5"),
            ("degree does not apply", "degree", "2,5"),
            ("does not depend on a grading", "dimension", "2,5"),
        ):
            self.refused(message, "ask", operation, "x^5 - y^2", "--grading", grading)

    def test_only_an_adapter_that_asks_is_told_and_judged(self):
        path, operations = self.write("p.json", CUSP), ["basis", "hilbert-series"]
        blind = self.adapter("assert 'grading' not in line", operations=operations)
        queries = self.report(*blind, path, "--min-passed", 0, status=0)["queries"]
        self.assertEqual((queries["passed"], queries["unsupported"]), (1, 1))
        deed = "if request.get('grading', [1])[0] > 1: reply['numerator'] = '7'"
        told = self.adapter(deed, operations=operations, supports={"gradings": True})
        [failure] = self.report(*told, path)["failures"]
        self.assertEqual(failure["problem"]["grading"], [2])
        self.assertIn("needs a variable whose degree is not 1", failure["needs"])


class Neighbours(Trial):
    def fixture(self, basis):
        def line(c, answer):
            return {"problem": {"variables": ["x"], "generators": [f"x - {c}"]}, "basis": [answer]}

        own = {"version": 1, "id": "line", **line(1, "x - 1")}
        return self.write("f.json", {**own, "neighbours": [line(2, "x - 2"), line(3, basis)]})

    def test_a_stated_basis_is_not_trusted(self):
        self.gbref("check", self.fixture("x - 3"))
        self.assertIn("neighbours[1]", self.gbref("check", self.fixture("x"), status=1).stdout)
        self.refused("neighbours[1]: its basis is not", *SERVE, self.fixture("x"))

    def test_a_rerun_finds_the_neighbour_again(self):
        faulty = self.adapter("if 'x - 3' in line: reply['basis'] = ['x']")
        queries = self.report(*faulty, self.fixture("x - 3"), "--out", "before")["queries"]
        self.assertEqual((queries["passed"], queries["wrong"]), (2, 1))
        self.gbref(*self.adapter(), "--rerun", "before", "--out", "after")
        fixed = self.json("diff", "diff", "before", "after")["fixed"]
        self.assertEqual([change["case"] for change in fixed], ["line"])

    def test_a_replayed_trace_is_shrunk_to_two_queries(self):
        command = "--command", f"exec {BUILD}/gbref-faulty trace-replayed-blindly"
        cases = "--edition", 2, "--count", 200, "--fail-fast"
        [failure] = self.report("test", *command, *cases)["failures"]
        self.assertEqual(len(failure["after"]), 1)
