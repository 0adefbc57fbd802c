"""An implementation's options and seeds, and failures that need earlier queries."""
import json
import os
import shutil
import unittest

from support import GBREF, Trial, load, validator

OPTIONS = {
    "threads": [1, 2, 5],
    "matrix": ["sparse", "dense", "mixed"],
    "sugar": [True, False],
    "table": [17, 4],
    "lift": [False, True],
}
CASES = "--seed", 3, "--tag", "quick", "--count"
X = {"variables": ["x"], "generators": ["x"]}
LOG = 'print(line, end="", file=open("requests", "a"))'
WRONG = 'reply["basis"].append("0")'
TWO_OPTIONS = f"""
if request["options"]["threads"] == 5 and not request["options"]["sugar"]: {WRONG}"""
# Once it has worked modulo 2, it is wrong over Q.
STALE_FIELD = f"""
if "spoilt" in globals() and problem["characteristic"] == 0: {WRONG}
if problem["characteristic"] == 2: spoilt = True"""


class Varied(Trial):
    def requests(self, *arguments):
        self.gbref(*arguments)
        lines = (self.folder / "requests").read_text().splitlines()
        (self.folder / "requests").unlink()
        return [json.loads(line) for line in lines]

    def replay(self, finding, status):
        path = {"PATH": f"{GBREF.parent}:{os.environ['PATH']}"}
        self.execute("sh", "-c", finding["replay"], status=status, env={**os.environ, **path})

    def case(self, **options):
        queries = [{"operation": "basis", "options": options}]
        return self.write("c.json", {"version": 1, "id": "c", "problem": X, "queries": queries})

    def only_finding(self, *arguments):
        [finding] = self.report(*arguments)["failures"]
        return finding


class Options(Varied):
    def test_each_case_draws_its_own_whatever_the_shard(self):
        test = self.adapter(LOG, options=OPTIONS, seeded=True)
        whole = self.requests(*test, *CASES, 60)
        for request in whole:
            validator("protocol").validate(request)
            self.assertEqual(list(request["options"]), list(OPTIONS))
        for name, values in OPTIONS.items():
            self.assertEqual({request["options"][name] for request in whole}, set(values))
        defaults = {name: values[0] for name, values in OPTIONS.items()}
        self.assertIn(defaults, [request["options"] for request in whole])
        self.assertGreater(len({request["seed"] for request in whole}), len(whole) / 2)
        asked = [(r["problem"], r["options"], r["seed"]) for r in whole]
        for r in self.requests(*test, *CASES, 60, "--shard", "2/3"):
            self.assertIn((r["problem"], r["options"], r["seed"]), asked)

    def test_a_greeting_without_them_gets_the_old_requests(self):
        for greeting in ({}, {"options": "-O2", "seed": 5, "seeded": "maybe"}):
            [request] = self.requests(*self.adapter(LOG, **greeting), self.problem("x"))
            self.assertEqual(list(request), ["id", "problem", "matrix"])
        self.refused("has no options", *self.adapter(), self.problem("x"), "--vary")

    def test_a_finding_names_just_the_two_options_and_keeps_them(self):
        test = self.adapter(TWO_OPTIONS, options=OPTIONS, seeded=True)
        report = self.report(*test, *CASES, 80, "--out", "before")
        [finding] = report["failures"]
        self.assertEqual(finding["options"], {"threads": 5, "sugar": False})
        self.assertNotIn("seed", finding)
        self.assertIn("needs the option threads = 5", finding["needs"])
        self.assertEqual(finding["count"], report["wrong"])
        for line in (self.folder / "before/cases.jsonl").read_text().splitlines():
            validator("record").validate(json.loads(line))
        self.assertIn("sugar = false, threads = 5", self.gbref("report", "before", status=1).stdout)
        [fixture] = (self.folder / "before/findings").glob("*.json")
        validator("fixture").validate(load(fixture))
        self.gbref("check", fixture)
        self.gbref(*test, fixture, "--shrink", 0, status=1)
        self.replay(finding, 1)
        again = self.report(*test, "--rerun", "before", "--shrink", 0)
        self.assertEqual((again["wrong"], again["passed"]), (report["wrong"] + 1, 0))

        # An adapter that has dropped the value is not mended, but one that answers rightly is.
        self.adapter(TWO_OPTIONS, options={**OPTIONS, "threads": [1, 2]})
        self.replay(finding, 1)
        self.adapter(options=OPTIONS, seeded=True)
        self.gbref(*test, "--rerun", "before", "--out", "after")
        diff = self.json("diff", "diff", "before", "after")
        self.assertEqual(len(diff["fixed"]), report["wrong"])

    def test_another_default_is_no_mend(self):
        deed = f'if request["options"]["matrix"] == "sparse": {WRONG}'
        test = self.adapter(deed, options=OPTIONS)
        wrong = self.report(*test, *CASES, 10, "--shrink", 0, "--out", "before")["wrong"]
        validator("run").validate(load(self.folder / "before/run.json"))
        rerun = *test, "--rerun", "before", "--shrink", 0, "--out"
        self.adapter(deed, options={**OPTIONS, "matrix": ["dense", "sparse"]})
        self.assertEqual(self.report(*rerun, "same")["wrong"], wrong)
        self.assertEqual(len(self.json("diff", "diff", "before", "same")["still_failing"]), wrong)
        self.adapter(options={**OPTIONS, "matrix": ["dense", "sparse"], "new": [0, 1]})
        self.gbref(*rerun, "mended")
        self.assertEqual(len(self.json("diff", "diff", "before", "mended")["fixed"]), wrong)

    def test_a_stated_default_is_not_needed(self):
        test = self.adapter(WRONG, options=OPTIONS)
        finding = self.only_finding(*test, self.case(threads=1), "--shrink", 0)
        self.assertEqual(finding["options"], {})

    def test_a_fault_of_one_option_is_not_hidden_by_one_of_the_defaults(self):
        deed = f"""
if request["options"]["table"] == 4 or problem["generators"] == ["x"]: {WRONG}"""
        for k, (table, f) in enumerate([(17, "x"), (4, "x + 1")]):
            queries = [{"operation": "basis", "options": {"table": table}}]
            case = {"version": 1, "id": f"c{k}", "problem": {**X, "generators": [f]}}
            self.write(f"cases/{k}.json", {**case, "queries": queries})
        findings = self.report(*self.adapter(deed, options=OPTIONS), "cases")["failures"]
        self.assertCountEqual([finding["options"] for finding in findings], [{}, {"table": 4}])

    def test_a_known_failure_hides_none_with_another_setting_in_a_merged_report(self):
        test = self.adapter(TWO_OPTIONS, options=OPTIONS)
        known = "--known-failures", "known.json", "--min-passed", 0
        first = self.case(threads=5, sugar=False)
        self.gbref(*test, first, *known, "--update-known-failures", "--shrink", 0, "--out", "a")
        second = self.case(threads=5, sugar=False, table=4)
        self.gbref(*test, second, "--shrink", 0, "--out", "b", status=1)
        self.gbref("report", "a", *known)
        self.gbref("report", "a", "b", *known, status=1)

    def test_a_fault_of_the_defaults_is_replayed_with_them(self):
        deed = f'if list(request["options"].values()) == [1, "sparse", True, 17, False]: {WRONG}'
        finding = self.only_finding(*self.adapter(deed, options=OPTIONS), *CASES, 20)
        self.assertEqual(finding["options"], {})
        self.replay(finding, 1)

    def test_any_value_but_the_default_is_one_finding(self):
        test = self.adapter('if request["options"]["threads"] > 1: os._exit(3)', options=OPTIONS)
        finding = self.only_finding(*test, *CASES, 20, "--shrink", 2)
        self.assertEqual(list(finding["options"]), ["threads"])
        self.assertIn("needs the option threads", finding["needs"])

    def test_a_seed_is_kept_only_if_it_is_needed(self):
        test = self.adapter(f'if request["seed"] % 4 == 2: {WRONG}', seeded=True)
        finding = self.only_finding(*test, *CASES, 30, "--shrink", 2)
        self.assertEqual(finding["seed"] % 4, 2)
        self.assertTrue(any("seed" in need for need in finding["needs"]))
        self.replay(finding, 1)

    def test_a_known_failure_excuses_its_own_setting_only(self):
        test = self.adapter(TWO_OPTIONS, options=OPTIONS)
        known = "--known-failures", "known.json", "--shrink", 0, "--min-passed", 0
        case = self.case
        self.gbref(*test, case(threads=5, sugar=False), *known, "--update-known-failures")
        validator("known-failures").validate(load(self.folder / "known.json"))
        self.gbref(*test, case(threads=5, sugar=False), *known)
        self.gbref(*test, case(threads=2), *known)  # It passes, and the entry is not stale.
        self.gbref(*test, case(threads=5, sugar=False, table=4), *known, status=1)


class Sequences(Varied):
    def test_a_failure_is_shrunk_to_the_earlier_case_that_it_needs(self):
        test = self.adapter(STALE_FIELD)
        finding = self.only_finding(*test, *CASES, 60, "--shrink", 1, "--out", "before")
        [earlier] = finding["after"]
        self.assertEqual(earlier["problem"]["characteristic"], 2)
        self.assertEqual(earlier["problem"]["generators"], [])
        self.assertTrue(finding["reproduced"])
        self.assertIn("needs earlier queries in the same process", finding["needs"])
        self.replay(finding, 1)
        self.adapter(STALE_FIELD, supports={"fields": ["Q"]})
        self.replay(finding, 1)  # Nothing passed, since the sequence cannot be asked.
        self.adapter()
        self.replay(finding, 0)

    def test_a_rerun_calls_nothing_fixed_for_lack_of_the_earlier_cases(self):
        test = self.adapter(STALE_FIELD)
        wrong = self.report(*test, *CASES, 60, "--shrink", 1, "--out", "before")["wrong"]
        self.gbref(*test, "--rerun", "before", "--shrink", 0, "--out", "same", status=1)
        self.assertEqual(self.json("diff", "diff", "before", "same")["fixed"], [])
        self.adapter()
        self.gbref(*test, "--rerun", "before", "--out", "mended")
        self.assertEqual(len(self.json("diff", "diff", "before", "mended")["fixed"]), wrong)

    def test_a_failure_that_never_recurs_is_said_to_and_is_not_fixed(self):
        test = self.adapter(f"""
import os
if not os.path.exists("once"): os.mkdir("once"); {WRONG}""")
        finding = self.only_finding(*test, self.write("c.json", X), "--out", "before")
        self.assertFalse(finding["reproduced"])
        text = self.gbref("report", "before", status=1).stdout
        self.assertIn("a fresh process did not fail", text)
        self.gbref(*test, "--rerun", "before", "--out", "same")
        self.assertEqual(self.json("diff", "diff", "before", "same")["fixed"], [])

    def test_nor_is_a_failure_fixed_that_no_finding_explains(self):
        deed = f"""
if "spoilt" in globals() and problem["characteristic"] in (0, 7): {WRONG}
if problem["characteristic"] == 2: spoilt = True"""
        for k, p in enumerate((2, 0, 7)):
            case = {"version": 1, "id": f"c{k}", "problem": {**X, "characteristic": p}}
            self.write(f"cases/{k}.json", {**case, "basis": ["x"]})
        test = self.adapter(deed)
        self.gbref(*test, "cases", "--shrink", 1, "--out", "before", status=1)
        self.assertIn("1 unexplained", self.gbref("report", "before", status=1).stdout)
        self.gbref(*test, "--rerun", "before", "--shrink", 0, "--out", "same", status=1)
        text = self.gbref("diff", "before", "same").stdout
        self.assertIn("c2, basis: wrong (not-minimal), now passed, but after other queries", text)
        self.assertIn("0 fixed, 0 still failing, 1 not judged", text)
        self.assertIn("0 broken; 0 fixed", text)

    def with_neighbour(self):
        near = [{"problem": {"characteristic": 0, **X}, "basis": ["x"]}]
        case = {"version": 1, "id": "c", "problem": {"characteristic": 2, **X}, "basis": ["x"]}
        return self.write("c.json", {**case, "neighbours": near})

    def test_a_rerun_asks_a_neighbour_after_its_case(self):
        test = *self.adapter(STALE_FIELD), "--shrink", 0
        self.gbref(*test, self.with_neighbour(), "--out", "before", status=1)
        self.assertEqual(self.report(*test, "--rerun", "before")["wrong"], 1)

    def test_a_known_failure_excuses_no_neighbour(self):
        flags = self.with_neighbour(), "--known-failures", "k.json", "--min-passed", 0
        for p in (0, 2):
            test = self.adapter(f'if problem["characteristic"] == {p}: {WRONG}')
            self.gbref(*test, *flags, "--shrink", 0, "--update-known-failures")
            validator("known-failures").validate(load(self.folder / "k.json"))
            self.gbref(*test, *flags)
            self.gbref(*self.adapter(WRONG), *flags, "--shrink", 0, status=1)

    def test_neighbours_are_exported_and_get_the_start_order(self):
        exported = self.gbref("export", "--tests", "--to", "singular", self.with_neighbour())
        self.assertIn("c/neighbour-1", exported.stdout)
        test = self.adapter(LOG, operations=["basis"])
        asked = self.requests(*test, self.with_neighbour(), "--start", "deglex")
        self.assertEqual([request["problem"]["start"] for request in asked], ["deglex"] * 2)

    def stated_sequence(self):
        queries = [{"operation": "basis", "after": [{"problem": {"characteristic": 2, **X}}]}]
        return self.write("c.json", {"version": 1, "id": "c", "problem": X, "queries": queries})

    def test_a_crash_on_the_way_is_no_pass(self):
        test = self.adapter('if problem["characteristic"] == 2: os._exit(3)')
        report = self.report(*test, self.stated_sequence(), self.problem("x"), status=3)
        self.assertEqual((report["passed"], report["undecided"]), (1, 1))

    def test_a_needless_sequence_is_dropped(self):
        self.assertNotIn("after", self.only_finding(*self.adapter(WRONG), self.stated_sequence()))

    def test_two_earlier_cases_are_both_kept(self):
        deed = f"""
seen = globals().get("seen", set()) | {{problem["characteristic"]}}
if problem["characteristic"] == 7 and {{3, 5}} <= seen: {WRONG}"""
        for k, p in enumerate([11, 3, 13, 2, 5, 17, 7]):
            self.write(f"cases/{k}.json", {"characteristic": p, **X})
        finding = self.only_finding(*self.adapter(deed), "cases")
        self.assertEqual([query["problem"]["characteristic"] for query in finding["after"]], [3, 5])

    def test_chance_is_not_taken_for_a_sequence(self):
        deed = f"""
open("count", "a").write("x")
if os.path.getsize("count") in (3, *range(13, 999, 3)): {WRONG}"""
        for k in range(3):
            self.problem(f"x^{k + 1}", name=f"cases/{k}.json")
        for finding in self.report(*self.adapter(deed), "cases")["failures"]:
            self.assertNotIn("after", finding)


@unittest.skipUnless(shutil.which("Singular"), "Singular is not installed")
class Peers(Varied):
    def test_singular_takes_its_options_and_is_rid_of_them(self):
        self.write("spy", '#!/bin/sh\ntee -a "$(dirname "$0")/sent" | Singular "$@"\n').chmod(0o755)
        test = "test", "--peer", "singular", "--program", "./spy", *CASES, 30
        self.gbref(*test)
        self.assertNotIn("option(notSugar)", (self.folder / "sent").read_text())
        self.gbref(*test, "--vary")
        for text in ("option(notSugar)", "option(noredTail)", '"--random"', "option(set, usual)"):
            self.assertIn(text, (self.folder / "sent").read_text())

    def test_the_default_seed_is_set_too(self):
        self.write("spy", '#!/bin/sh\ntee "$(dirname "$0")/sent" | Singular "$@"\n').chmod(0o755)
        self.gbref("test", "--peer", "singular", "--program", "./spy", self.case())
        self.assertIn('"--random", 1)', (self.folder / "sent").read_text())

    def test_msolve_declines_only_in_its_own_words(self):
        queries = [{"operation": "parametrization", "options": {"genericity": 0}}]
        case = self.write("c.json", {"version": 1, "id": "c", "problem": X, "queries": queries})
        test = "test", "--peer", "msolve", "--program", "./mock", "--operations", "parametrization"
        for words, outcome in [
            ("=====> Computation failed <=====", "unsupported"),
            ("==1==ERROR: AddressSanitizer: heap-buffer-overflow", "crashed"),
            ("", "crashed"),
        ]:
            mock = f'#!/bin/sh\ncase $1 in -V|-h) echo 1;; *) echo "{words}" >&2; exit 1;; esac\n'
            self.write("mock", mock).chmod(0o755)
            self.assertEqual(self.report(*test, case, "--shrink", 0)[outcome], 1)

    def test_singulars_root_isolation_may_give_up(self):
        test = "test", "--peer", "singular", "--operations", "real-solutions", "--shrink", 0
        # Its solver finds no root of the first, and cannot part those of the second.
        for f in f"x^4 + {2**122 + 1}", f"(2*x - 1)^2 - 3/{2**270}":
            report = self.report(*test, self.write("c.json", {**X, "generators": [f]}))
            self.assertEqual((report["unsupported"], report["crashed"]), (1, 0))

    def test_chance_is_blamed_only_where_msolve_documents_it(self):
        """The stand-in knows two polynomials, and finds no solution for the seed 7."""
        mock = """#!/bin/sh
case $1 in -V|-h) echo --random-seed; exit; esac
case $(xargs </dev/fd/3) in
  "x1 5 x1^2") w="1, [0, 1]";;
  "x1 5 x1^2+x1") w="2, [0, 1, 1]";;
  *) echo "Number of generators not valid" >&2; exit 1
esac
case "$*" in *"seed 7 "*) echo "[-1]:"; exit; esac
echo "[0, [5, 1, 1, ['x1'], [1], [1, [[$w], [0, [1]], []]]]]:"
"""
        self.write("mock", mock).chmod(0o755)
        test = "test", "--peer", "msolve", "--program", "./mock", "--operations", "parametrization"
        for f, is_radical in ("x^2", False), ("x^2 + x", True):
            problem = {"characteristic": 5, "variables": ["x"], "generators": [f]}
            case = {"version": 1, "id": "c", "problem": problem}
            case["queries"] = [{"operation": "parametrization", "seed": 7}]
            finding = self.report(*test, self.write("c.json", case))["failures"][0]
            self.assertIn("needs this seed", finding["needs"])
            self.assertEqual("probabilistic" in finding, not is_radical)

    def test_an_unknown_value_never_reaches_a_script(self):
        case = self.case(lazy="true); quit;")
        self.assertEqual(self.report("test", "--peer", "singular", case)["unsupported"], 1)
