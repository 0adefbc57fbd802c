"""Running the program, with its exit statuses as exceptions."""
from __future__ import annotations

import json
import os
import subprocess
from pathlib import Path
from typing import Any, Mapping


class Error(Exception):
    """The program is missing, or has met a fault of its own."""


class BadInput(Error, ValueError):
    """The message names the place and the cause."""


class GaveUp(Error):
    """`max_work` or `timeout` ran out before anything was decided."""


def program() -> Path:
    """The one that came with the package, unless GBREF_PROGRAM names another."""
    path = Path(os.environ.get("GBREF_PROGRAM") or Path(__file__).parent / "bundle/bin/gbref")
    if not path.is_file():
        raise Error(f"{path}: no such program; install the package with pip, or set GBREF_PROGRAM")
    return path.resolve()


def flags(options: Mapping[str, Any]) -> list[str]:
    """max_work=5 is --max-work 5, True is the bare flag, and a list has commas between."""
    words = []
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if value is True:
            words.append(flag)
        elif isinstance(value, Mapping):
            words += [flag, json.dumps(value)]
        elif isinstance(value, (list, tuple, range)):
            words += [flag, ",".join(map(str, value))]
        elif value is not None and value is not False:
            words += [flag, str(value)]
    return words


def require_outcome(status: int, message: str) -> None:
    """Raises unless the status says that a check has passed or failed."""
    if status not in (0, 1):
        kind = {2: BadInput, 3: GaveUp}.get(status, Error)
        raise kind(message.strip() or f"gbref ended with status {status}")


def run(*words: str | Path, given: Any = None) -> Any:
    """What the command prints with --json. `given` is the JSON on its standard input."""
    done = subprocess.run(
        [program(), *words, "--json"],
        input=json.dumps(given),
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    require_outcome(done.returncode, done.stderr)
    return json.loads(done.stdout)
