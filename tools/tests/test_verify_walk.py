"""gbref verify-walk on the papers' walks, and on traces that say little or are wrong."""
from support import FIXTURES, FJLT_5, FJLT_5_BASIS, ProgramTest


class VerifyWalk(ProgramTest):
    def verdict(self, trace, *flags, problem=FJLT_5, status=1):
        return self.json(
            "walk-verdict",
            "verify-walk",
            problem,
            self.write("trace.json", trace),
            *flags,
            status=status,
        )

    def test_fjlts_facets_in_any_scale_and_sign(self):
        facets = [[4, -6], ["-1/2", 2], [-1, 7]]
        self.verdict({"steps": [{"facet": v} for v in facets], "basis": FJLT_5_BASIS}, status=0)
        for steps, step, move in (
            (facets[:2], 2, "stopping"),
            (facets[::2], 1, "crossing"),
            ([], 0, "stopping"),
        ):
            verdict = self.verdict([{"facet": v} for v in steps])
            self.assertEqual((verdict["step"], verdict["move"]), (step, move))
            self.assertTrue(verdict["witness"])

    def test_a_wrong_result_after_right_steps(self):
        trace = self.json("basis", "walk", FJLT_5)
        self.assertEqual(self.verdict({**trace, "basis": ["1"]})["move"], "stopping")

    def test_the_plain_side_confirms_the_rarer_faults_too(self):
        first, second, third = self.json("basis", "walk", FJLT_5)["steps"]
        unlifted = {**first, "initial_basis": [*first["initial_basis"], "x^2*y - y^4"]}
        for steps, step, move in (
            ([unlifted, second, third], 0, "lift"),
            ([{"facet": [-2, 3], "weight": [1, 1]}], 0, "crossing"),
            ([{"facet": [-2, 3], "order": [[3, 2], [6, 4]]}], 0, "crossing"),
            ([{"order": [[-3, 2], [1, 0]]}], 0, "crossing"),
            ([{"basis": first["basis"]}, {"facet": third["facet"]}], 1, "crossing"),
        ):
            verdict = self.verdict(steps)
            found = verdict["step"], verdict["move"], verdict["evidence"]
            self.assertEqual(found, (step, move, "independent"), steps)

    def test_bggs_elimination_walks(self):
        problem = FIXTURES / "papers/bgg-5-2.json"
        for weights in ([[6, 2]], [[6, 2], [4, 4]]):
            self.verdict(
                [{"weight": w} for w in weights], "--sigma", "7,1", problem=problem, status=0
            )
        self.assertEqual(self.verdict([], "--sigma", "7,1", problem=problem)["move"], "stopping")
        self.assertEqual(
            self.verdict([{"weight": [4, 4]}], "--sigma", "7,1", problem=problem)["move"],
            "crossing",
        )
        self.verdict(
            self.json("basis", "eliminate", problem, "--sigma", "7,1"), problem=problem, status=0
        )

    def test_a_step_that_says_nothing_is_named(self):
        steps = self.json("basis", "walk", FJLT_5)["steps"]
        self.assertEqual(self.verdict([{}, *steps[1:]], status=3)["unplaced"], [0, 1])
        self.assertFalse(self.verdict([{}, {"initial_forms": ["17"]}], status=3)["ok"])

    def test_what_needs_no_place_is_judged_after_it(self):
        for step, move in (({"weight": [-1, 5]}, "crossing"), ({"lifted": ["1"]}, "lift")):
            self.assertEqual(self.verdict([{}, step])["move"], move)

    def test_a_list_that_is_hard_to_judge_hides_no_later_fault(self):
        problem = self.write("p.json", {"generators": ["x - y", "y^2 - 1"]})
        wrong = ["y^2 - 1", "x - y^4294967297"]
        verdict = self.verdict([{"order": "lex", "lifted": wrong, "basis": wrong}], problem=problem)
        self.assertEqual(verdict["move"], "interreduction")

    def test_the_facet_must_be_the_one_crossed(self):
        problem = self.write(
            "p.json", {"generators": ["x - y", "z - w"], "variables": list("xyzw")}
        )
        step = {"weight": [1, 1, 1, 1], "facet": [1, -1, 0, 0]}
        for order, move in (
            ([2, 1, 1, 2], "crossing"),
            ([1, 2, 1, 2], "crossing"),
            ([1, 2, 2, 1], "stopping"),
        ):
            trace = [{**step, "order": {"weights": order, "then": "lex"}}]
            self.assertEqual(self.verdict(trace, problem=problem)["move"], move, order)

    def test_a_walk_may_name_its_start(self):
        self.verdict({"steps": [], "start_order": "lex"}, status=0)
        self.assertEqual(self.verdict({"steps": [], "start_order": "deglex"})["move"], "stopping")

    def test_a_bad_trace_is_refused(self):
        for message, steps in (
            ("[0]: unknown key", [{"lift": []}]),
            ("[0].weight", [{"weight": [1]}]),
            ("[0].weight[0]", [{"weight": [0.5, 1]}]),
            ("[0].basis", [{"basis": ["x2"]}]),
        ):
            self.refused(message, "verify-walk", FJLT_5, self.write("trace.json", steps))
