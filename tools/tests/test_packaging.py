"""gbref works away from its checkout: installed, released, fetched, and as a GitHub action."""
import os
import re
import shutil
import sys

import yaml
from support import BUILD, FJLT_5, FJLT_5_BASIS, GBREF, ROOT, ProgramTest, load

EXAMPLES = ROOT / "docs/examples"
OUTSIDE = EXAMPLES / "outside"
RELEASE = ROOT / "tools/tests/release"
REUSE_OBJECTS = ROOT / "tools/dev/reuse_objects.py"
# As the release's own libraries make it print.
PROGRAM_PRINTS = """y^3 - 1, x - y^2
buchberger agrees, 11
{"protocol":1,"name":"mine","version":"1","level":"reduced","any_scaling":false}
{"id":1,"basis":["y^3 - 1","x - y^2"]}
exited with status 0, why, 10
"""
SECOND_PRINTS = """f4: y^3 - 1, x - y^2
plain-generic: y^3 - 1, x - y^2
0 stopping
{"protocol":1,"name":"mine","version":"1","level":"reduced","any_scaling":false,\
"operations":["normal-form"]}
{"id":1,"normal_forms":["0","0"]}
5 generated/s2-000000-toric
"""
DECLARING = "engine", "gbref", "plain", "testing"
ENGINE_ALONE = """#include <gbref/engine.hpp>
#include <gbref/plain.hpp>
#if __has_include("oracle/model/problem.hpp") || __has_include("ref/plain/walk.hpp")
#error new internals are installed under gbref/ only
#endif
int main() {
  gbref::Budget budget;
  return int(gbref::buchberger({}, gbref::Order::lex(1), budget).elements.size() +
             gbref::interreduce_changed({}, {}, gbref::Order::lex(1), budget).elements.size() +
             gbref::plain::buchberger({}, {}, {{1}}).size());
}
"""


class Packaging(ProgramTest):
    patience = 1200

    def use_programs(self, folder):
        gbref = folder / "gbref"
        self.assertIn("22 passed", self.execute(gbref, "check", self.fixtures / "reported").stdout)
        # With no path, the corpus is found beside the program.
        self.execute(gbref, "test", "--command", f"{gbref} serve", "--shard", "1/40")

    def build_the_releases_projects(self, *flags, targets=()):
        """Both unchanged, in one build, so that gbref is compiled once at most."""
        for name in ("outside", "program"):
            shutil.copytree(RELEASE / name, self.folder / "both" / name)
        self.write(
            "both/CMakeLists.txt",
            "cmake_minimum_required(VERSION 3.20)\nproject(both CXX)\n"
            "add_subdirectory(outside)\nadd_subdirectory(program)\n"
            "target_compile_options(outside PRIVATE -O0)\n"
            "target_compile_options(program PRIVATE -O0)\n",
        )
        self.execute("cmake", "-S", "both", "-B", "outside", *flags)
        self.execute(
            "cmake", "--build", "outside", "-j", 2, "--target", "outside", "program", *targets
        )
        self.assertIn("[  PASSED  ] 1 test", self.execute("outside/outside/outside").stdout)
        self.assertEqual(self.execute("outside/program/program").stdout, PROGRAM_PRINTS)

    def test_the_manuals_example_is_the_releases(self):
        for path in OUTSIDE.iterdir():
            self.assertEqual(path.read_text(), (RELEASE / "outside" / path.name).read_text())

    def test_an_installed_tree_can_be_moved_and_its_engine_needs_only_gmp(self):
        self.execute("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        prefix = (self.folder / "first").rename(self.folder / "moved")
        self.fixtures = prefix / "share/gbref/fixtures"
        self.use_programs(prefix / "bin")
        self.write("alone/main.cpp", ENGINE_ALONE)
        self.write(
            "alone/CMakeLists.txt",
            "cmake_minimum_required(VERSION 3.20)\nproject(alone CXX)\n"
            "find_package(gbref REQUIRED)\nadd_executable(alone main.cpp)\n"
            "target_link_libraries(alone gbref::ref gbref::plain)\n",
        )
        hidden = "-DGBREF_CDD=OFF", "-DCMAKE_DISABLE_FIND_PACKAGE_nlohmann_json=ON"
        done = self.execute(
            "cmake", "-S", "alone", "-B", "alone", f"-DCMAKE_PREFIX_PATH={prefix}", *hidden
        )
        self.assertIn("cddlib is missing", done.stdout)
        self.execute("cmake", "--build", "alone")
        self.execute("alone/alone")
        for path in prefix.rglob("*.cmake"):
            self.assertNotIn(str(ROOT), path.read_text())

    def test_the_api_declares_only_what_the_libraries_have(self):
        """A declaration that differed would be an overload, and would fail only in linking."""

        def declarations(paths):
            text = re.sub("//.*", "", "".join(path.read_text() for path in paths))
            found = re.findall(r"^(?:inline )?(\w[\w:<> ]* \w+\([^;]*?\))(?:;| \{ )", text, re.M)
            return {" ".join(re.sub(r" = [^,]*(?=,|\)$)", "", f).split()) for f in found}

        public = declarations(ROOT / f"include/gbref/{name}.hpp" for name in DECLARING)
        self.assertGreater(len(public), 50)
        internal = declarations([*ROOT.glob("ref/**/*.hpp"), *ROOT.glob("oracle/**/*.hpp")])
        self.assertEqual(public - internal, set())

    def test_a_release(self):
        self.execute(ROOT / "tools/dev/release", "dist")
        [archive], [deb], [wheel] = (
            list(self.folder.glob(f"dist/gbref*.{kind}")) for kind in ("tar.gz", "deb", "whl")
        )
        self.execute("tar", "-xf", archive)
        [top] = self.folder.glob("gbref-*")
        with self.subTest("the archive"):
            self.use_the_archive(top)
        with self.subTest("the .deb"):
            self.use_the_deb(deb)
        with self.subTest("the wheel"):
            self.find_a_planted_fault("wheel", wheel)
        with self.subTest("a git URL"):
            # With the programs given, since FetchContent's test builds them from such a URL.
            setting = f"--config-settings=bundle={top}"
            self.find_a_planted_fault("git", f"git+{self.git_url()}", setting)

    def use_the_archive(self, top):
        self.fixtures = top / "share/gbref/fixtures"
        self.use_programs(top / "bin")
        for program in (top / "bin").iterdir():
            for name, path in re.findall(r"(\S+) => (\S+)", self.execute("ldd", program).stdout):
                if not path.startswith(str(top)):
                    self.assertRegex(name, r"^lib(c|m|gcc_s|stdc\+\+)\.so")
        licences = {path.name for path in (top / "share/doc/gbref/licences").iterdir()}
        self.assertLess({"libgmp10.txt", "libcdd0d.txt", "libcli11-dev.txt", "GPL-2"}, licences)

    def find_a_planted_fault(self, name, *source):
        self.execute(sys.executable, "-m", "venv", name)
        self.execute(f"{name}/bin/pip", "install", "--no-index", "--no-cache-dir", *source)
        self.assertEqual(self.execute(f"{name}/bin/gbref", "basis", "2*x").stdout, "x\n")
        test = f"{name}/bin/python", "-Bc", "import test_buchberger as t; t.test_groebner()"
        shutil.copy(EXAMPLES / "test_buchberger.py", self.folder)
        right = (EXAMPLES / "buchberger.py").read_text()
        self.write("buchberger.py", right)
        self.execute(*test)
        self.write("buchberger.py", right.replace("for h in basis]", "for h in basis[1:]]"))
        self.assertIn("wrong (s-pair)", self.execute(*test, status=1).stderr)

    def use_the_deb(self, deb):
        depends = self.execute("dpkg-deb", "--field", deb, "Depends").stdout
        for package in ("libc6", "libgmp10", "libcdd0d", "libgmp-dev", "nlohmann-json3-dev"):
            self.assertIn(package, depends)
        self.execute("dpkg-deb", "--extract", deb, "root")
        self.fixtures = self.folder / "root/usr/share/gbref/fixtures"
        self.assertTrue((self.fixtures / "schema/fixture.json").exists())
        self.assertTrue((self.folder / "root/usr/bin/gbref-checker").exists())
        self.use_programs(self.folder / "root/usr/bin")
        prefix = f"-DCMAKE_PREFIX_PATH={self.folder}/root/usr"
        self.build_the_releases_projects(prefix)
        self.execute("cmake", "-S", RELEASE / "4b387a4/program", "-B", "second", prefix)
        self.execute("cmake", "--build", "second")
        self.assertEqual(self.execute("second/second").stdout, SECOND_PRINTS)
        third = shutil.copytree(RELEASE / "269f654", self.folder / "third")
        self.execute("cmake", "-S", third / "program", "-B", third, prefix)
        self.execute("cmake", "--build", third)
        path = f"{self.folder}/root/usr/bin:{os.environ['PATH']}"
        self.execute(third / "third", cwd=third, env={**os.environ, "PATH": path})
        self.execute(
            *("c++", "-std=c++20", "-Iroot/usr/include/gbref", EXAMPLES / "tour.cpp", "-o", "tour"),
            *(f"-L{path.parent}" for path in self.folder.glob("root/**/libgbref_ref.a")),
            *(f"-lgbref_{name}" for name in ("oracle", "fan", "plain", "ref")),
            *("-lcddgmp", "-lgmpxx", "-lgmp"),
        )
        lines = self.execute("./tour").stdout.splitlines()
        self.assertEqual(lines[0], "crossed (-2, 3)")
        self.assertEqual(lines[3:], [*FJLT_5_BASIS, '{"degree":9}'])

    def git_url(self):
        """A repository of the working tree, so that a test also sees what is not yet committed."""
        copy = self.folder / "copy"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "build", "build-*"))
        git = ("git", "-C", copy, "-c", "user.name=test", "-c", "user.email=test@example.invalid")
        for step in (("init", "-b", "main"), ("add", "."), ("commit", "-m", "Copy")):
            self.execute(*git, *step)
        return copy.as_uri()

    def test_fetch_content_from_a_git_url(self):
        self.build_the_releases_projects(
            f"-DGBREF_URL={self.git_url()}",
            "-DCMAKE_BUILD_TYPE=Release",
            f"-DCMAKE_CXX_COMPILER_LAUNCHER={sys.executable};{REUSE_OBJECTS};{BUILD}",
            targets=("gbref",),
        )
        self.assertNotIn(
            "ref_tests", self.execute("cmake", "--build", "outside", "--target", "help").stdout
        )
        self.fixtures = self.folder / "outside/_deps/gbref-src/fixtures"
        self.use_programs(self.folder / "outside/_deps/gbref-build")


class Action(ProgramTest):
    """The scripts of action.yml, run as GitHub runs them. The folder stands in for its cache."""

    def run_action(self, status, cached=False, **inputs):
        action = yaml.safe_load((ROOT / "action.yml").read_text())
        defaults = {name: about.get("default") for name, about in action["inputs"].items()}
        defaults["out"] = f"results-{status}"
        values = {f"inputs.{name}": value for name, value in {**defaults, **inputs}.items()}
        output, summary = self.write("output", ""), self.write("summary", "")
        steps = [s for s in action["runs"]["steps"] if "run" in s and not (cached and "if" in s)]
        for step in steps:
            self.assertNotIn("${{", step["run"])
            environment = {
                **os.environ,
                "GITHUB_ACTION_PATH": ROOT,
                "GITHUB_OUTPUT": output,
                "GITHUB_STEP_SUMMARY": summary,
                "RUNNER_TEMP": self.folder,
            }
            for name, text in step.get("env", {}).items():
                environment[name] = re.sub(r"\$\{\{ (\S+) }}", lambda m: values[m[1]], text)
            script = "bash", "-eo", "pipefail", "-c", step["run"]
            self.execute(*script, env=environment, status=status if step is steps[-1] else 0)
            for name, value in re.findall("(.*?)=(.*)", output.read_text()):
                values[f"steps.place.outputs.{name}"] = value
        return summary.read_text()

    def test_each_outcome_reaches_the_summary(self):
        serve = f"{GBREF} serve"
        self.assertIn("## gbref passed", self.run_action(0, command=serve, arguments="--count 20"))
        faulty = f"{BUILD}/gbref-faulty tails-not-reduced"
        summary = self.run_action(1, True, command=faulty, arguments="--count 150\n--fail-fast")
        self.assertRegex(summary, r"(?s)^## gbref failed\n\n    .*wrong \(not-reduced\).* witness ")
        self.assertTrue(list(self.folder.glob("results-1/findings/*.json")))
        rerun = {"arguments": "--rerun results-1", "before": "results-1", "out": "mended"}
        summary = self.run_action(0, True, command=serve, **rerun)
        self.assertIn("0 broken; 1 fixed; 0 still failing", summary)
        self.write("bare.json", load(FJLT_5)["problem"])
        summary = self.run_action(3, True, command=serve, arguments="bare.json --max-work 1")
        self.assertIn("## gbref gave up", summary)

        summary = self.run_action(2, True, command=serve, arguments="'$(touch made); *'")
        self.assertIn("$(touch made); *", summary)
        self.assertFalse((self.folder / "made").exists())
        self.assertIn("could not run", self.run_action(2, True, command=serve, arguments="'open"))
