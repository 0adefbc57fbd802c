"""The hunt for cliffs: problems that some route finds easy, and one of our commands does not."""
import json
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import peers
import problems
from questions import all_questions
from tables import table
from timing import Clock, Finished, execute

SECOND = 1.0
CLIFF = 20
METHODS = ["f4", "buchberger", "generic", "fglm"]
SINGULAR = ["std", "slimgb", "groebner", "eliminate"]


class Hunt:
    def __init__(self, clock: Clock, folder: Path, number: int) -> None:
        self.clock = clock
        self.program = str(clock.build / "gbref")
        self.shape, self.problem = problems.problem(number)
        self.path = folder / f"{number}.json"
        self.path.write_text(json.dumps(self.problem))
        self.number = number
        self.best = ("", SECOND)
        self.has_tried_all = False
        self.answer: str | None = None

    def run(self, words: list[str], limit: float, text: str = "") -> Finished:
        done = execute([self.program, words[0], str(self.path), *words[1:]], limit, text)
        if done.status in (1, 4) or (done.status == 2 and "fglm" not in words):
            raise SystemExit(f"{words[0]} failed on problem {self.path.stem}: {done.errors}")
        if done.status == 0 and words[0] in ("basis", "eliminate"):
            if self.answer not in (None, done.output):
                raise SystemExit(f"our methods disagree on problem {self.path.stem}")
            self.answer = done.output
            if done.seconds < self.best[1]:
                self.best = " ".join(words), done.seconds
        return done

    def try_all_routes(self) -> None:
        """Each is stopped once it can no longer be the quickest."""
        if self.has_tried_all:
            return
        self.has_tried_all = True
        for method in METHODS:
            self.run(["basis", "--method", method], self.best[1])
        if "eliminate" in self.problem:
            self.run(["eliminate", "--method", "improved"], self.best[1])
        theirs = peers.singular_process(self.clock, self.path, SINGULAR, self.best[1])
        if theirs.seconds is not None:
            self.best = f"Singular's {theirs.method}", theirs.seconds

    def row(self, command: str, route: str, seconds: float) -> list[str]:
        field = str(self.problem["characteristic"])
        return [self.path.stem, self.shape, field, command, route, f"{1000 * seconds:.0f}"]

    def cliffs(self) -> Iterator[list[str]]:
        first, last = self.problem["generators"][0], self.problem["generators"][-1]
        commands = [["basis"], *[["eliminate"]] * ("eliminate" in self.problem)]
        commands += [["verify", "-"], ["member", f"x0*({first}) + ({last})^2"], ["certify"]]
        for words in commands:
            if words[0] == "verify" and self.answer is None:
                continue
            text = json.dumps((self.answer or "").splitlines())
            if self.run(words, SECOND, text).status == 0:
                continue
            self.try_all_routes()
            route, seconds = self.best
            if not route:
                return
            if CLIFF * seconds < SECOND or self.run(words, CLIFF * seconds, text).status != 0:
                yield self.row(words[0], route, seconds)

    def cliffs_in_questions(self, counts: Counter[str]) -> Iterator[list[str]]:
        path = self.path.with_suffix(".whole.json")
        path.write_text(json.dumps({k: v for k, v in self.problem.items() if k != "eliminate"}))
        other = problems.second_ideal(self.number, len(self.problem["variables"]))
        for question in all_questions(self.clock, path, other):
            status = question.ours(SECOND).status
            if status == 2:  # It does not apply.
                continue
            counts["Questions"] += 1
            if status == 0:
                continue
            rival = question.best_rival(SECOND)
            if rival.seconds is None:
                counts["Questions hard for all"] += 1
            elif CLIFF * rival.seconds < SECOND or question.ours(CLIFF * rival.seconds).status != 0:
                yield self.row(f"ask {question.operation}", rival.method, rival.seconds)


def hunt(clock: Clock, folder: Path, numbers: range, in_questions: bool) -> None:
    counts: Counter[str] = Counter()

    def rows() -> Iterator[list[str]]:
        for number in numbers:
            search = Hunt(clock, folder, number)
            found = search.cliffs_in_questions(counts) if in_questions else search.cliffs()
            for row in found:
                counts[f"Cliffs in `{row[3]}`"] += 1
                yield row
            if not in_questions:
                counts["Done in a second by some route" if search.best[0] else "Hard for all"] += 1

    table(["Problem", "Shape", "Characteristic", "Command", "Best route", "Its ms"], rows())
    table(["Problems", "Count"], ([name, str(count)] for name, count in sorted(counts.items())))
