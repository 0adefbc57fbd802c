"""How pip builds the package (PEP 517). It needs CMake and a compiler, and no Python package.

With `--config-settings bundle=FOLDER` it takes the programs from bundle.py, and compiles nothing.
"""
from __future__ import annotations

import base64
import csv
import hashlib
import io
import os
import platform
import re
import stat
import subprocess
import sysconfig
import tarfile
import zipfile
from pathlib import Path
from tempfile import TemporaryDirectory

from bundle import bundle

ROOT = Path(__file__).resolve().parents[2]
VERSION = re.findall(r"project\(gbref VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0]
NAME = f"gbref-{VERSION}"
# Named here, since an unpacked archive has no git to ask, and a checkout holds builds too.
SOURCE = """.ci .clang-format .clang-tidy .flake8 .gitignore CMakeLists.txt LICENSE README.md
action.yml cmake docs fixtures include oracle properties pyproject.toml ref tools""".split()
METADATA = f"""\
Metadata-Version: 2.2
Name: gbref
Version: {VERSION}
Summary: Exact reference and test oracle for Groebner bases and Groebner walks
License: MIT for the source; GPL for the program, which links cddlib and GMP
Requires-Python: >=3.9
"""


def compile_programs(build: Path) -> None:
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
    for words in (
        ["-S", str(ROOT), "-B", str(build), "-DGBREF_BUILD_TESTS=OFF"],
        ["--build", str(build), "--parallel", jobs],
    ):
        try:
            subprocess.run(["cmake", *words], check=True)
        except (OSError, subprocess.CalledProcessError) as error:
            needed = re.findall("^build:(.*)", (ROOT / "tools/packages.txt").read_text(), re.M)
            raise SystemExit(f"{error}\ngbref needs these packages or their like:{needed[0]}")


def platform_tag(folder: Path) -> str:
    """With its libraries the wheel fits any Linux that is as new as this one."""
    tag = re.sub("[-.]", "_", sysconfig.get_platform())
    library, version = platform.libc_ver()
    if library == "glibc" and (folder / "lib/gbref").exists():
        return tag.replace("linux", "manylinux_" + "_".join(version.split(".")[:2]))
    return tag


def write_wheel(folder: Path, destination: Path) -> str:
    tag = f"py3-none-{platform_tag(folder)}"
    info = f"{NAME}.dist-info"
    files = {
        f"{place}/{path.relative_to(top)}": path.read_bytes()
        for place, top in (("gbref", ROOT / "tools/python/gbref"), ("gbref/bundle", folder))
        for path in sorted(top.rglob("*"))
        if path.is_file() and "__pycache__" not in path.parts
    }
    for file, text in {
        "METADATA": METADATA,
        "WHEEL": f"Wheel-Version: 1.0\nGenerator: gbref\nRoot-Is-Purelib: false\nTag: {tag}\n",
        "entry_points.txt": "[console_scripts]\ngbref = gbref.__main__:main\n",
        "LICENSE": (ROOT / "LICENSE").read_text(),
    }.items():
        files[f"{info}/{file}"] = text.encode()
    record = io.StringIO()
    for file, data in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
        csv.writer(record).writerow([file, f"sha256={digest}", len(data)])
    files[f"{info}/RECORD"] = f"{record.getvalue()}{info}/RECORD,,\r\n".encode()
    name = f"{NAME}-{tag}.whl"
    with zipfile.ZipFile(destination / name, "w") as wheel:
        for file, data in files.items():
            entry = zipfile.ZipInfo(file)
            runs = file.startswith("gbref/bundle/bin/") or data.startswith(b"#!")
            entry.external_attr = (stat.S_IFREG | (0o755 if runs else 0o644)) << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return name


def build_wheel(
    wheel_directory: str,
    config_settings: dict[str, str] | None = None,
    metadata_directory: str | None = None,
) -> str:
    if config_settings and "bundle" in config_settings:
        folder = Path(config_settings["bundle"])
        if not (folder / "bin/gbref").is_file():
            raise SystemExit(f"bundle={folder}: this folder has no bin/gbref")
        return write_wheel(folder, Path(wheel_directory))
    with TemporaryDirectory() as scratch:
        compile_programs(Path(scratch, "build"))
        bundle(Path(scratch, "build"), Path(scratch, "bundle"))
        return write_wheel(Path(scratch, "bundle"), Path(wheel_directory))


def prepare_metadata_for_build_wheel(
    metadata_directory: str, config_settings: dict[str, str] | None = None
) -> str:
    """So that pip learns the version without compiling."""
    info = Path(metadata_directory, f"{NAME}.dist-info")
    info.mkdir()
    (info / "METADATA").write_text(METADATA)
    return info.name


def as_source(entry: tarfile.TarInfo) -> tarfile.TarInfo | None:
    """Leaves out the folders that tools keep for themselves, and who owned the files."""
    name = Path(entry.name).name
    if entry.isdir() and name not in SOURCE and name.startswith((".", "__pycache__")):
        return None
    entry.uid = entry.gid = 0
    entry.uname = entry.gname = ""
    return entry


def build_sdist(sdist_directory: str, config_settings: dict[str, str] | None = None) -> str:
    with tarfile.open(Path(sdist_directory, f"{NAME}.tar.gz"), "w:gz", compresslevel=6) as archive:
        for name in SOURCE:
            # A copy of the tree may lack the hidden files, which only a developer needs.
            if not name.startswith(".") or (ROOT / name).exists():
                archive.add(ROOT / name, f"{NAME}/{name}", filter=as_source)
        entry = tarfile.TarInfo(f"{NAME}/PKG-INFO")
        entry.size = len(METADATA)
        archive.addfile(entry, io.BytesIO(METADATA.encode()))
    return f"{NAME}.tar.gz"
