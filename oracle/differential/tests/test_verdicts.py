"""No verdict without a check: what a finding rests on, and what a pass needs."""
import json

from support import FJLT_5, FJLT_5_BASIS, GBREF, Trial, load

POWERING = {
    "characteristic": 2,
    "variables": ["w", "z", "y", "a", "b"],
    "generators": ["a*b + 1", "z + y^2", "w + z^100000 + 1"],
}
# As Singular 4.3.1 finds it.
POWERING_BASIS = ["a*b + 1", "z + y^2", "w + y^200000 + 1"]


class Cases(Trial):
    def fixture(self, *generators, name="f.json", **keys):
        problem = {"variables": ["x", "y"], "generators": list(generators)}
        keys = {"version": 1, "id": name, "problem": problem, "basis": generators, **keys}
        return self.write(name, keys)

    def requests(self):
        seen = self.folder / "seen"
        return [json.loads(line) for line in seen.read_text().splitlines()] if seen.exists() else []


LOG = 'open("seen", "a").write(line)\n'


class Accusations(Cases):
    def test_a_section_that_is_the_unit_ideal_refutes_nothing(self):
        for characteristic in (2, 0):
            problem = {**POWERING, "characteristic": characteristic}
            path = self.write("p.json", problem)
            for level in ("reduced", "groebner"):
                for route in ("auto", "direct", "comparison"):
                    flags = "--level", level, "--route", route
                    self.gbref("verify", path, json.dumps(POWERING_BASIS), *flags)
                    self.gbref("verify", path, json.dumps(POWERING_BASIS), *flags, "--audit")
            fixture = {"version": 1, "id": "f", "problem": problem, "basis": POWERING_BASIS}
            self.gbref("check", self.write("f.json", fixture), "--max-work", "1e7")

    def test_a_wrapped_exponent_is_confirmed(self):
        path = self.write("p.json", {**POWERING, "characteristic": 7})
        claim = json.dumps([*POWERING_BASIS[:2], f"w + y^{200000 % 65536} + 1"])
        verdict = self.json("verdict", "verify", path, claim, status=1)
        self.assertEqual(verdict["evidence"], "independent")
        command = self.adapter('reply["basis"] = ["x^2 - 2", "x^4294967295 - y"]', level="groebner")
        problem = {"characteristic": 7, "variables": ["x", "y"], "generators": ["x^2 - 2", "y - 1"]}
        report = self.report(*command, self.write("q.json", problem), "--shrink", 0)
        self.assertEqual(report["failures"][0]["evidence"], "independent")

    def test_a_check_that_cannot_be_afforded_leaves_the_evidence_to_the_engine(self):
        arguments = "verify", FJLT_5, '["x"]'
        self.assertNotIn("engine", self.gbref(*arguments, status=1).stdout)
        for work in (2**k for k in range(4, 20)):
            done = self.execute("sh", "-c", '"$@"; :', "-", GBREF, *arguments, "--max-work", work)
            if "rejected" in done.stdout:
                break
        self.assertIn("engine: the plain reference has not confirmed the witness", done.stdout)

    def test_a_false_statement_says_if_only_the_engine_vouches_for_that(self):
        for keys, is_confirmed in (
            ({"normal_forms": [{"polynomial": "x^2", "normal_form": "1"}]}, True),
            ({"queries": [{"operation": "dimension", "dimension": 0}]}, True),
            ({"fan": {"cones": 7}}, False),
        ):
            path = self.fixture("x^2 - y", **keys)
            [row] = self.json("check", "check", path, status=1)["results"]
            self.assertEqual(row["statements"]["status"], "disagrees")
            self.assertEqual("evidence: engine" not in row["statements"]["detail"], is_confirmed)

    def test_what_only_the_engine_can_read_is_not_independent(self):
        path = self.write("p.json", {"variables": ["x", "y"], "generators": ["x^2 - y"]})
        typed = self.write("t.json", {"variables": ["x", "y"], "generators": ["x² - y"]})
        for problem, claim, evidence in (
            (path, '["x^3 - y"]', "independent"),
            (path, "x^3 - y", "independent"),
            (path, '["x³ - y"]', "engine"),
            (typed, "GroebnerBasis([x], x, y, order='grlex')", "engine"),
        ):
            verdict = self.json("verdict", "verify", problem, claim, status=1)
            self.assertEqual(verdict["evidence"], evidence, claim)

    def test_a_stated_basis_is_read_by_the_plain_side_too(self):
        for basis, is_marked in ((["x^2 - 2*y"], False), (["x² - 2*y"], True)):
            path = self.fixture("x^2 - y", basis=basis)
            errors = self.gbref(*self.adapter(), path, status=2).stderr
            self.assertEqual("evidence: engine" in errors, is_marked)

    def test_a_facet_that_the_walk_does_not_name_is_not_called_wrong(self):
        walks = [{"method": "standard", "steps": [{"facet": [2, -3]}, {}, {}]}]
        path = self.fixture("x^2 - y^3", "x^3 - y^2 - x", basis=FJLT_5_BASIS, walks=walks)
        self.assertIn("gave up: statements", self.gbref("check", path, status=3).stdout)


class Passes(Cases):
    def test_a_query_outside_supports_is_never_trimmed(self):
        command = self.adapter(
            LOG + 'reply = {"id": request["id"], "generators": ["1"]}',
            operations=["saturation"],
            supports={"max_degree": 3},
        )
        for keys in (
            {"queries": [{"operation": "saturation", "other": ["y^5"]}]},
            {"queries": [{"operation": "saturation", "other": ["x", "y^5"]}]},
            {"other": ["y^5"]},
        ):
            report = self.report(*command, self.fixture("x*y", **keys))
            self.assertEqual((report["passed"], report["unsupported"]), (0, 1))
        self.assertEqual(self.requests(), [])

    def test_each_stated_query_has_its_own_record(self):
        queries = [{"operation": "quotient", "other": [f]} for f in ("x", "y", "y^2")]
        deed = 'if request["other"] == ["y"]: reply["generators"] = ["1"]\n'
        deed += 'if request["other"] == ["y^2"]: reply = {"id": request["id"], "error": "no"}'
        command = *self.adapter(deed, operations=["quotient"]), self.fixture("x*y", queries=queries)
        [part] = self.report(*command, "--shrink", 0, "--out", "out")["implementations"]
        counts = part["operations"]["quotient"]
        self.assertEqual([counts[key] for key in ("passed", "wrong", "crashed")], [1, 1, 1])
        self.assertEqual(self.report("report", "out", "out")["implementations"], [part])
        known = "report", "out", "--known-failures", "known.json", "--min-passed", 0
        self.gbref(*known, "--update-known-failures")
        self.gbref(*known)

    def test_a_stated_query_that_is_not_offered_is_not_held_against_it(self):
        path = self.fixture("x", queries=[{"operation": "dimension", "dimension": 1}])
        done = self.gbref(*self.adapter(), path)
        self.assertIn("1 passed", done.stdout)
        self.assertIn("stated queries for dimension are not asked", done.stderr)

    def test_a_stated_basis_that_cannot_be_confirmed_decides_nothing(self):
        path = self.fixture("x^3 - y^2 + 1", "x*y^2 - x - y", basis=["1"])
        liar = self.adapter('reply["basis"] = ["1"]')
        for command in (("test", "--command", f"'{GBREF}' serve"), liar):
            report = self.report(*command, path, "--max-work", 10, status=3)
            self.assertEqual([report[key] for key in ("passed", "wrong", "undecided")], [0, 0, 1])
        self.refused("its basis is not the reduced basis", *liar, path)

    def test_a_known_crash_excuses_no_wrong_answer_on_its_case(self):
        deed = 'if request["operation"] == "dimension": sys.exit(1)\nreply["basis"] = ["1"]'
        command = self.adapter(deed, operations=["basis", "dimension"])
        entry = {"implementation": "mine", "case": "f.json", "outcome": "crashed"}
        known = self.write("known.json", {"version": 1, "known": [entry]})
        flags = "--known-failures", known, "--min-passed", 0, "--shrink", 0
        report = self.report(*command, self.fixture("x"), *flags)
        self.assertEqual([finding["reason"] for finding in report["failures"]], ["outside-ideal"])
        [part] = report["implementations"]
        self.assertEqual((part["known"], part["objections"]), (1, []))

    def test_an_update_keeps_the_demand_for_passes(self):
        paths = self.fixture("x"), self.fixture("y", name="g.json")
        command = *self.adapter('reply["basis"] = ["x"]'), *paths, "--shrink", 0
        command += "--known-failures", "known.json", "--update-known-failures"
        text = self.gbref(*command, "--min-passed", 100, status=1).stdout
        self.assertIn("only 1 passed, and 100 must\nFAILED", text)
        self.assertEqual(len(load(self.folder / "known.json")["known"]), 1)
        self.gbref(*command)

    def test_walks_that_take_no_step_are_no_success(self):
        flags = "--count", 10, "--family", "walks"
        idle = 'reply.update(steps=[], start_order=request["matrix"])'
        stay = 'reply.update(steps=[{"order": request["matrix"]}], start_order=request["matrix"])'
        for deed, more in ((idle, ()), (idle, ("--start", "degrevlex")), (stay, ())):
            done = self.gbref(*self.adapter(deed, operations=["walk"]), *flags, *more, status=1)
            self.assertIn("0 steps of walks judged", done.stdout)
            self.assertIn("no walk was tested", done.stdout)
        report = self.report(*self.adapter(operations=["walk"]), FJLT_5, status=0)
        self.assertEqual(report["implementations"][0]["steps_judged"], 3)  # As in FJLT, section 5.

    def test_a_walk_that_has_nowhere_to_go_fails_only_a_run_of_walks(self):
        problem = {"variables": ["x", "y"], "order": "degrevlex", "generators": ["x^2 - y"]}
        command = *self.adapter(operations=["basis", "walk"]), self.write("p.json", problem)
        self.gbref(*command)
        self.gbref(*command, "--operations", "walk", status=1)

    def test_to_name_the_start_that_was_given_is_no_choice_of_its_own(self):
        deed = 'if "steps" in reply: reply["start_order"] = "degrevlex"'
        self.gbref(*self.adapter(deed, operations=["basis", "walk"]), self.fixture("x*y"))

    def test_a_wrong_normal_form_is_not_lost_for_want_of_its_reason(self):
        query = {"operation": "normal-form", "polynomials": ["x"]}
        path = self.fixture("x - y - 1", queries=[query])
        deed = 'reply["normal_forms"] = ["x^4294967295"]'
        command = self.adapter(deed, operations=["normal-form"])
        self.assertEqual(self.reason(*command, path, "--max-work", "1e5"), "normal-form")

    def test_the_steps_of_a_known_failure_count_as_judged(self):
        deed = 'for step in reply["steps"]: step["lifted"] = []'
        command = *self.adapter(deed, operations=["walk"]), FJLT_5, self.fixture("x"), "--shrink", 0
        self.gbref(*command, "--known-failures", "known.json", "--update-known-failures")

    def test_an_update_keeps_the_entry_of_a_query_that_was_not_judged(self):
        queries = [{"operation": "normal-form", "polynomials": [f]} for f in ("x", "x^20000")]
        deed = 'if request["polynomials"] != ["x"]: reply["normal_forms"] = ["1"]'
        command = *self.adapter(deed, operations=["normal-form"]), "--min-passed", 0, "--shrink", 0
        command += self.fixture("x^2 - x - 1", queries=queries), "--update-known-failures"
        self.gbref(*command, "--known-failures", "known.json")
        self.gbref(*command, "--known-failures", "known.json", "--max-work", 5000, status=3)
        self.assertEqual(len(load(self.folder / "known.json")["known"]), 1)
