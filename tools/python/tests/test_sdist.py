"""The source archive holds the same files wherever it is made."""
import email
import os
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]


def sdist_of(tree, folder, **environment):
    """The archive's files, and its unpacked tree."""
    folder.mkdir()
    script = "import backend, sys; backend.build_sdist(sys.argv[1])"
    subprocess.run(
        [sys.executable, "-B", "-c", script, folder],
        cwd=tree / "tools/python",
        env={**os.environ, **environment},
        check=True,
    )
    [path] = folder.iterdir()
    subprocess.run(["tar", "-xf", path], cwd=folder, check=True)
    with tarfile.open(path) as archive:
        files = [entry.name.partition("/")[2] for entry in archive if not entry.isdir()]
    return sorted(files), folder / path.name.removesuffix(".tar.gz")


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    return sdist_of(ROOT, tmp_path_factory.mktemp("sdist") / "first")


def test_it_has_the_source_and_its_metadata(first):
    files, tree = first
    assert {"CMakeLists.txt", "pyproject.toml", "tools/python/gbref/__init__.py"} < set(files)
    metadata = email.message_from_string((tree / "PKG-INFO").read_text())
    assert metadata["Metadata-Version"] == "2.2"
    assert tree.name == f"{metadata['Name']}-{metadata['Version']}"


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is no checkout")
def test_it_lacks_no_file_of_the_repository(first):
    tracked = subprocess.check_output(["git", "ls-files", "-z"], cwd=ROOT, text=True)
    assert {name for name in tracked.split("\0")[:-1] if (ROOT / name).exists()} < set(first[0])


def test_it_is_the_same_with_no_git_and_inside_another_repository(first, tmp_path):
    files, tree = first
    for junk in "build/gbref", "tools/python/__pycache__/backend.pyc", "tools/.cache/index":
        (tree / junk).parent.mkdir()
        (tree / junk).touch()
    assert sdist_of(tree, tmp_path / "no-git", PATH="")[0] == files
    subprocess.run(["git", "init", "--quiet", tree.parent], check=True)
    assert sdist_of(tree, tmp_path / "inside")[0] == files
