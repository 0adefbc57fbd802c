"""What the theorems state and what they rest on. tools/proved/test names Lean's `lake` in LAKE."""
import os
import re

from support import ROOT, ProgramTest

FOLDER = ROOT / "tools/proved"
THEOREMS = ["check_sound", "sameProblem_sound", "sameBasis_sound", "solves_unique"]
THEOREMS += ["Example.wrong_basis", "Example.right_basis"]
# Prints each name from Proof/ that is used by the code which the reader must trust.
BORROWED = """
open Lean in run_meta do
  let env ← getEnv
  let modules := env.header.moduleNames
  let moduleOf name := (env.getModuleIdxFor? name).elim .anonymous (modules[·.toNat]!)
  for (module, data) in modules.zip env.header.moduleData do
    if module == `Main || (`Proved.Read).isPrefixOf module && module != `Proved.Read.Evidence then
      for constant in data.constants do
        for name in constant.getUsedConstantsAsSet do
          if (`Proved.Proof).isPrefixOf (moduleOf name) then IO.println name
"""


class Proof(ProgramTest):
    def lean(self, *lines, imports=("Proved.Example",)):
        head = [f"import {module}" for module in imports]
        path = self.write("Query.lean", "\n".join([*head, "open Proved", *lines]))
        return self.execute(os.environ["LAKE"], "env", "lean", path, cwd=FOLDER).stdout

    def test_the_axioms_are_the_three_standard_ones(self):
        printed = self.lean(*(f"#print axioms {name}" for name in THEOREMS))
        print("\n" + printed, end="")
        axioms = "[propext, Classical.choice, Quot.sound]"
        self.assertEqual(
            printed.splitlines(),
            [f"'Proved.{name}' depends on axioms: {axioms}" for name in THEOREMS],
        )

    def test_the_reader_reaches_the_proof_only_through_the_theorems(self):
        printed = self.lean(BORROWED, imports=["Lean", "Main"])
        self.assertEqual(set(printed.split()), {"Proved.Evidence"})

    def test_the_specification_imports_nothing(self):
        self.assertNotRegex((FOLDER / "Proved/Spec.lean").read_text(), r"\bimport\b")

    def test_what_runs_is_what_is_proved(self):
        """These would swap in other code or skip the kernel, and the axioms would not show it."""
        paths = list(FOLDER.rglob("*.lean"))
        self.assertIn(FOLDER / "Proved/Theorem.lean", paths)
        for path in [*paths, FOLDER / "lakefile.toml"]:
            found = re.findall(
                r"\b(?:implemented_by|extern|export|csimp|unsafe\w*|skipKernelTC)\b",
                path.read_text(),
            )
            self.assertEqual(found, [], path)
