"""gbref passes its own trial. `tools/bench trial` runs ten seeds."""
import json

from support import GBREF, Trial


class OwnTrial(Trial):
    patience = 1200

    def test_a_query_whose_answer_cannot_be_judged_is_not_put(self):
        # The cofactors of this case multiply out only through an exponent above 2^62.
        cases = "--family", "all", "--seed", 9, "--count", 242, "--shard", "242/242"
        serve = f"'{GBREF}' serve --operations all"
        command = "test", "--command", serve, *cases, "--min-passed", 0
        [part] = self.report(*command, status=0)["implementations"]
        self.assertEqual(part["operations"]["cofactors"]["unsupported"], 1)

    def test_every_operation_on_every_family(self):
        bound = "--max-memory", "500"
        # Work, and not the clock, says whether it is too slow: a decline shows in the counts.
        serve = f"'{GBREF}' serve --operations all --max-work 1e9 {' '.join(bound)}"
        cases = "--family", "all", "--seed", 77, "--count", 2000, "--jobs", 2, "--timeout", 100
        report = self.report("test", "--command", serve, *cases, *bound, status=0)
        [part] = report["implementations"]
        self.assertLessEqual(set(part["not_tried"]), {"it is too hard to be a fair test"})
        listed = json.loads(self.gbref("ask", "--list", "--json").stdout)["operations"]
        self.assertEqual(list(part["operations"]), [row["name"] for row in listed])
        for name, tally in part["operations"].items():
            self.assertGreater(tally["passed"], 100, name)
            self.assertLessEqual(100 * tally["unsupported"], tally["passed"], name)
