"""gbref-proved-checker as a user meets it, and beside gbref-checker."""
import json
import resource
from functools import cache

import test_reading
from compare import CHECKERS, agree, certify, trials
from support import FIXTURES, FJLT_5, ROOT, ProgramTest, load

PROVED = CHECKERS[1]
RELEASE = ROOT / "tools/tests/release"
# Every way in which the proved function can fail.
COMPLAINTS = [
    "a variable is not above 1",
    "does not have full rank",
    "is zero",
    "is not monic",
    "is not reduced",
    "one list of cofactors for each",
    "names no polynomial",
    "do not multiply out",
    "are not coprime",
    "does not link",
    "does not lead below the lcm",
    "is not the part of the full basis",
]


@cache
def certificate_of(fixture):
    return certify(fixture, 10**9)


class Verdicts(ProgramTest):
    def test_the_examples_of_the_papers_and_the_edge_cases(self):
        versions = set()
        for fixture in [*FIXTURES.glob("papers/*.json"), *FIXTURES.glob("edge/*.json")]:
            with self.subTest(fixture.name):
                text = certificate_of(fixture)
                done = self.execute(PROVED, "-", "--problem", fixture, input=text)
                self.assertEqual(done.stdout, "accepted\n")
                versions.add(json.loads(text)["version"])
        self.assertEqual(versions, {1, 2})

    def test_the_certificate_of_the_first_release(self):
        self.execute(PROVED, "--problem", RELEASE / "fixture.json", RELEASE / "certificate.json")

    def test_a_certificate_must_be_about_the_problem(self):
        certificate = self.write("certificate.json", certificate_of(FJLT_5))
        problem = load(FJLT_5)["problem"]

        def check(status, **changes):
            path = self.write("problem.json", {**problem, **changes})
            return self.execute(PROVED, certificate, "--problem", path, status=status)

        check(0, generators=problem["generators"][::-1], start="deglex")
        for change in (
            {"characteristic": 7},
            {"variables": ["y", "x"]},
            {"order": "deglex"},
            {"eliminate": ["x"]},
            {"generators": problem["generators"][:1]},
            {"generators": problem["generators"][:1] * 2},
            {"generators": [*problem["generators"], "1"]},
        ):
            self.assertIn("another problem", check(1, **change).stdout)
        self.assertIn("--problem: generators", check(2, generators=["(x + y)^2"]).stderr)

    def test_the_checkers_agree_on_altered_certificates(self):
        fixtures = sorted(FIXTURES.glob("generated/*.json"))[:60]
        certificates = {fixture: certificate_of(fixture) for fixture in fixtures}
        messages = []
        for kind, text, outcomes in trials(certificates, count=1000, seed=1):
            self.assertTrue(agree(outcomes), f"{kind}: {outcomes}\n{text}")
            messages.append(outcomes[1].message)
        self.assertGreater(messages.count("accepted"), 100)
        rejections = "\n".join(message for message in messages if message.startswith("rejected"))
        self.assertEqual([complaint for complaint in COMPLAINTS if complaint not in rejections], [])


class Reading(test_reading.Reading):
    checker = PROVED


class BadInput(ProgramTest):
    def malformed(self, message, *arguments, **options):
        done = self.execute(PROVED, *arguments, status=2, **options)
        self.assertIn(message, done.stderr)
        self.assertEqual(done.stdout, "")

    def test_arguments_and_files(self):
        self.assertIn("Usage", self.execute(PROVED, "--help").stdout)
        for arguments in [], ["a", "b"], ["-", "--problem", "-"]:
            self.malformed("Usage", *arguments)
        self.malformed("absent: cannot read", "absent")
        self.malformed("absent: cannot read", RELEASE / "certificate.json", "--problem", "absent")
        self.malformed("cannot read", self.folder)
        (self.folder / "latin.json").write_bytes(b'{"\xe9": 1}')
        self.malformed("not UTF-8", "latin.json")

    def test_text_that_is_no_certificate(self):
        for text, message in (
            ("", "line 1, column 1: expected a JSON value"),
            ('{"version": 1,\n "basis": [}', "line 2, column 12"),
            ('{"basis": [], "b\\u0061sis": []}', "a key is repeated"),
            ("{} {}", "text follows"),
            ("[]", "expected an object"),
            ("{}", "problem is missing"),
            ("[" * 1_000_000, "nested too deeply"),
            ("1e" + "9" * 1_000_000, "a number is too large"),
        ):
            self.malformed(message, "-", input=text)

    def test_the_message_names_the_place_and_the_cause(self):
        good = json.loads(certificate_of(FJLT_5))

        def problem(**changes):
            return {"problem": {**good["problem"], **changes}}

        for change, message in (
            ({"version": 3}, "version: this checker reads versions 1 and 2"),
            ({"remark": ""}, 'the key "remark" is unknown'),
            ({"basis": ["x", "z"]}, 'basis: [1]: "z" is an unknown variable'),
            ({"basis": ["x^1.5"]}, 'basis: [0]: "1.5" is not a natural number'),
            ({"basis": ["1/0"]}, "basis: [0]: a denominator is zero"),
            (problem(order={"matrix": [[1]]}), "order: matrix: [0]: a row has the wrong length"),
            (problem(characteristic="1" * 1_000_003), "more than 10,000 digits"),
            (problem(variables=[f"x{i}" for i in range(100_000)]), "more than 1000"),
        ):
            self.malformed(message, self.write("bad.json", {**good, **change}))

    def test_running_out_of_memory_is_no_verdict(self):
        def capped(path, megabytes, status):
            def cap():
                resource.setrlimit(resource.RLIMIT_DATA, (megabytes << 20, megabytes << 20))

            return self.execute(PROVED, path, status=status, preexec_fn=cap).stderr

        small = RELEASE / "certificate.json"
        wide = load(small)
        wide["problem"]["variables"] += [f"v{i}" for i in range(900)]
        wide["basis"] = ["+".join(["x"] * 500_000)]
        enough = 2048 + 256  # Lean's two stacks count towards the limit.
        capped(small, enough, status=0)
        for path in self.write("wide.json", wide), "/dev/zero":
            self.assertIn("memory ran out", capped(path, enough, status=3))
        self.assertIn("memory ran out", capped(small, 64, status=3))
