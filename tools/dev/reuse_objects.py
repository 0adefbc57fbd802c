"""reuse_objects.py BUILD COMPILER ARGUMENT…: a compiler launcher for a project that fetches gbref.

If the compiler would get the same text and flags from which BUILD has made an object, that object
is copied. Anything else is compiled. ccache cannot tell this, since all the paths differ.
"""
import json
import shlex
import shutil
import subprocess
import sys
from pathlib import Path


def without(command, *options):
    """Takes out each of these options, with the value that follows it."""
    before = [None, *command]
    return [word for last, word in zip(before, command) if not {last, word} & set(options)]


def output_of(command):
    return command[command.index("-o") + 1]


def what_is_compiled(command, folder):
    preprocess = [*without(command, "-o"), "-E", "-P"]
    text = subprocess.run(preprocess, cwd=folder, stdout=subprocess.PIPE, check=True).stdout
    words = without(command, "-o", "-c", "-MT", "-MF", "-isystem")
    return text, [word for word in words if not word.startswith(("-I", "-D", "-W", "-MD"))]


def reuse(build, command):
    for entry in json.loads((build / "compile_commands.json").read_text()):
        earlier = shlex.split(entry["command"])
        made = Path(entry["directory"], output_of(earlier))
        if Path(output_of(command)).resolve().match(f"gbref-build/{made.relative_to(build)}"):
            if what_is_compiled(command, ".") == what_is_compiled(earlier, entry["directory"]):
                shutil.copyfile(made, output_of(command))
                return True
    return False


if __name__ == "__main__":
    build, *command = sys.argv[1:]
    sys.exit(0 if reuse(Path(build), command) else subprocess.run(command).returncode)
