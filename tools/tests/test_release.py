"""The files that each release wrote still open, and its adapters still work."""
import os
import re
import shutil

from support import BUILD, CHECKER, FIXTURES, FJLT_5, ROOT, ProgramTest, load, validator

RELEASE = ROOT / "tools/tests/release"
SECOND = RELEASE / "4b387a4"
THIRD = RELEASE / "269f654"


class Release(ProgramTest):
    def assert_within(self, old, new):
        if isinstance(old, dict):
            for key in old:
                self.assert_within(old[key], new[key])
        elif isinstance(old, list):
            self.assertEqual(len(old), len(new))
            for pair in zip(old, new):
                self.assert_within(*pair)
        else:
            self.assertEqual(old, new)

    def copy(self, release):
        """Its adapter wraps our program, so the stored run has to name that program's version."""
        shutil.copytree(release, self.folder, dirs_exist_ok=True)
        header = self.folder / "run/run.json"
        version = self.gbref("--version").stdout.split()[-1]
        header.write_text(re.sub(r"\d+\.\d+\.\d+", version, header.read_text()))


class First(Release):
    def test_its_fixture_and_certificate(self):
        self.gbref("check", RELEASE / "fixture.json", "--require", "independent")
        self.execute(CHECKER, RELEASE / "certificate.json", "--problem", RELEASE / "fixture.json")
        validator("fixture").validate(load(RELEASE / "fixture.json"))
        validator("certificate").validate(load(RELEASE / "certificate.json"))

    def test_its_walk(self):
        self.gbref("verify-walk", FJLT_5, RELEASE / "walk.json")
        self.assertEqual(self.json("basis", "walk", FJLT_5), load(RELEASE / "walk.json"))

    def test_its_run_gives_all_that_its_report_had(self):
        old = load(RELEASE / "run/report.json")
        self.assertTrue(old["failures"])
        validator("report").validate(old)
        self.assert_within(old, self.json("report", "report", RELEASE / "run", status=1))
        self.gbref("report", RELEASE / "run", "--known-failures", RELEASE / "known.json")
        self.gbref("check", RELEASE / "run/findings")

    def test_its_adapter_with_its_known_failures(self):
        self.copy(RELEASE)
        command = "test", "--command", "sh adapter.sh", "--count", 4, "--family", "cyclic,unit"
        command += "--characteristic", 7, "--shrink", 1, "--out", "run"
        env = {**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}"}
        self.gbref(*command, env=env, status=1)
        self.gbref(*command, "--known-failures", "known.json", env=env)


class Second(Release):
    def test_its_fixture_and_certificate(self):
        [row] = self.json("check", "check", SECOND / "fixture.json")["results"]
        self.assertEqual(row["statements"]["status"], "agrees")
        problem = FIXTURES / "edge/exponents-add-to-2-62.json"
        self.assertEqual(load(SECOND / "certificate.json")["version"], 2)
        self.execute(CHECKER, SECOND / "certificate.json", "--problem", problem)
        validator("fixture").validate(load(SECOND / "fixture.json"))
        validator("certificate").validate(load(SECOND / "certificate.json"))

    def test_its_run_gives_all_that_its_report_had(self):
        old = load(SECOND / "run/report.json")
        validator("report").validate(old)
        self.assert_within(old, self.json("report", "report", SECOND / "run", status=1))
        self.gbref("report", SECOND / "run", "--known-failures", SECOND / "known.json")
        self.gbref("check", SECOND / "run/findings")

    def test_its_adapter_with_its_known_failures(self):
        self.copy(SECOND)
        command = "test", "--command", "sh adapter.sh", "--count", 6, "--characteristic", 7
        command += "--family", "cyclic,elimination", "--shrink", 1, "--out", "run"
        env = {**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}"}
        self.gbref(*command, "--known-failures", "known.json", env=env)
        self.gbref(*command, env=env, status=1)
        self.gbref(*command[:3], SECOND / "run/findings", env=env, status=1)


class Third(Release):
    env = {**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}"}

    def test_its_fixture_and_certificate(self):
        fixture, certificate = THIRD / "fixture.json", THIRD / "certificate.json"
        self.assertTrue(load(fixture)["queries"])
        [row] = self.json("check", "check", fixture)["results"]
        self.assertEqual(row["statements"]["status"], "agrees")
        self.execute(CHECKER, certificate, "--problem", FJLT_5)
        validator("fixture").validate(load(fixture))
        validator("certificate").validate(load(certificate))

    def test_its_run_gives_all_that_its_report_had(self):
        old = load(THIRD / "run/report.json")
        self.assertEqual({f["operation"] for f in old["failures"]}, {"basis", "walk", "degree"})
        validator("report").validate(old)
        self.assert_within(old, self.json("report", "report", THIRD / "run", status=1))
        self.gbref("report", THIRD / "run", "--known-failures", THIRD / "known.json")
        self.gbref("check", THIRD / "run/findings")

    def test_its_adapter_with_its_known_failures(self):
        self.copy(THIRD)
        command = "test", "--command", "sh adapter.sh", "--count", 6, "--characteristic", 7
        command += "--family", "cyclic,unit,toric", "--operations", "basis,walk,dimension,degree"
        command += "--shrink", 1, "--out", "run"
        self.gbref(*command, "--known-failures", "known.json", env=self.env)
        self.gbref(*command, env=self.env, status=1)
        for path in ("fixture.json", *THIRD.glob("run/findings/*.json")):
            self.gbref(*command[:3], path, env=self.env, status=1)

    def test_its_program(self):
        shutil.copytree(THIRD, self.folder, dirs_exist_ok=True)
        self.execute(BUILD / "tools/released_program", env=self.env)
