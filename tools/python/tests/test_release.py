"""A program that was written for a release of the package prints what it printed then."""
import os
import subprocess
import sys
from pathlib import Path

import gbref

TESTS = Path(__file__).resolve().parent


def test_the_program_of_269f654():
    done = subprocess.run(
        [sys.executable, "-B", TESTS.parents[1] / "tests/release/269f654/program.py"],
        env={**os.environ, "PYTHONPATH": str(Path(gbref.__file__).parents[1])},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    assert done.stdout == (TESTS / "printed_by_269f654.txt").read_text()
