"""At their bound on memory, `serve` declines a query and `test` leaves it undecided."""
import json
import sys

from support import FJLT_5, FJLT_5_BASIS, GBREF, Trial, load

# The first fills memory with terms, and the second with the digits of coefficients.
HUNGRY = [
    {"characteristic": 7, "variables": ["x", "y"], "generators": ["x - y - 1", "x^999999999 - 1"]},
    {
        "variables": ["x", "z", "y"],
        "generators": ["x - 3^2000000", "z" + "".join(f" + x*y^{k}" for k in range(400))],
    },
]
BOUND = "--max-memory", 60


class Memory(Trial):
    def test_serve_declines_and_goes_on(self):
        small = load(FJLT_5)["problem"]
        problems = [HUNGRY[0], small, HUNGRY[1], HUNGRY[0], small]
        lines = "".join(json.dumps({"id": 1, "problem": problem}) + "\n" for problem in problems)
        replies = self.gbref("serve", *BOUND, input=lines).stdout.splitlines()[1:]
        declined = {"id": 1, "unsupported": "the memory ran out"}
        answered = {"id": 1, "basis": FJLT_5_BASIS}
        self.assertEqual(
            list(map(json.loads, replies)), [declined, answered, declined, declined, answered]
        )

    def test_a_trial_is_undecided_and_goes_on(self):
        paths = [self.write(f"{k}.json", problem) for k, problem in enumerate(HUNGRY)]
        command = "test", "--command", f"'{GBREF}' serve --operations basis", *BOUND
        report = self.report(*command, *paths, FJLT_5, status=3)
        self.assertEqual((report["passed"], report["undecided"]), (1, 2))
        reasons = report["implementations"][0]["not_tried"]
        self.assertEqual(reasons, {"the reference ran out of memory": 2})

    def test_a_stated_basis_beyond_the_bound_costs_no_other_finding(self):
        fixture = {"version": 1, "id": "f", "problem": HUNGRY[0], "basis": ["1"]}
        command = self.adapter('reply["basis"] = ["x"]')
        report = self.report(*command, FJLT_5, self.write("f.json", fixture), *BOUND, "--shrink", 0)
        self.assertEqual((report["wrong"], report["undecided"]), (1, 1))

    def test_a_reply_beyond_the_bound_does_not_answer_the_next_query(self):
        command = self.adapter('if request["id"] == 1 and len(problem["generators"]) == 1:\n'
                               '    reply["basis"] += ["0" * 50_000_000]')
        report = self.report(*command, self.problem("x"), FJLT_5, *BOUND, status=3)
        self.assertEqual((report["passed"], report["undecided"]), (1, 1))

    def test_a_request_beyond_the_bound_is_not_the_end_of_input(self):
        done = self.gbref("serve", *BOUND, input=" " * 70_000_000 + "\n", status=3)
        self.assertIn("the memory ran out", done.stderr)

    def test_the_implementation_keeps_the_limit_that_it_would_have_had(self):
        deed = "import resource as r; print(r.getrlimit(r.RLIMIT_DATA), file=open('l', 'w'))"
        self.gbref(*self.adapter(deed), FJLT_5, *BOUND)
        seen = (self.folder / "l").read_text()
        self.execute(sys.executable, "-c", deed)
        self.assertEqual(seen, (self.folder / "l").read_text())

    def test_the_stacks_of_many_jobs_do_not_count(self):
        self.gbref("check", FJLT_5, FJLT_5, "--jobs", 20, *BOUND)
        self.gbref(*self.adapter(), "--count", 20, "--family", "unit", "--jobs", 20, *BOUND)
