#!/usr/bin/env python3
"""Runs clang-tidy on the project's sources, skipping those that passed and have not changed since.

Nearly all of clang-tidy's time goes on Qt's headers, so a folder's files are checked as one unit.
One file's includes then serve its neighbours, so a unit passes or is checked again as a whole:
otherwise the verdict would depend on what the cache happened to hold.

Usage: .ci/lint.py [PATH...]    with paths, only the folders that hold or lie under them
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
PASSED = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "tapcast-lint"
# GCC's precompiled headers mean nothing to clang.
GCC_ONLY = re.compile(r"-Winvalid-pch|-Wshadow=local|-Werror")


class Source(NamedTuple):
    path: Path
    flags: list[str]


def clang_flags(command: str) -> list[str]:
    words = iter(shlex.split(command)[1:])
    flags = []
    for word in words:
        if word in ("-include", "-o", "-c"):
            next(words)
        elif not GCC_ONLY.fullmatch(word):
            flags.append(word)
    return flags


def sources_of(compiled: Path) -> list[Path]:
    """The file itself, or those that a unity build has joined in it."""
    if compiled.parent.name != "Unity":
        return [compiled.resolve()]
    return [Path(name).resolve() for name in re.findall(r'#include "(.+)"', compiled.read_text(encoding="utf-8"))]


@cache
def included(path: Path) -> list[Path]:
    names = re.findall(r'^#include "([^"]+)"', path.read_text(encoding="utf-8"), re.MULTILINE)
    return [ROOT / name for name in names if (ROOT / name).is_file()]


@cache
def tool_identity() -> str:
    version = subprocess.run(["clang-tidy", "--version"], capture_output=True, text=True, check=True)
    return version.stdout + (ROOT / ".clang-tidy").read_text(encoding="utf-8")


def stamp_of(unit: list[Source]) -> Path:
    files = [source.path for source in unit]
    for file in files:
        files.extend(header for header in included(file) if header not in files)
    flags = " ".join(flag for source in unit for flag in source.flags)
    digest = hashlib.sha256((tool_identity() + flags.replace(str(ROOT), "")).encode())
    for file in files:
        digest.update(file.read_bytes())
    return PASSED / digest.hexdigest()


def tidy(batch: list[Source]) -> subprocess.CompletedProcess[str]:
    flags = batch[0].flags + [flag for source in batch[1:] for flag in source.flags if flag.startswith("-I")]
    with tempfile.TemporaryDirectory() as folder:
        unit = Path(folder) / "unit.cpp"
        lines = [f'#define main main{n}\n#include "{each.path}" // NOLINT\n#undef main' for n, each in enumerate(batch)]
        unit.write_text("\n".join(lines), encoding="utf-8")
        command = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", str(unit), "--", *flags]
        return subprocess.run(command, capture_output=True, text=True)


def lint(batch: list[Source]) -> bool:
    run = tidy(batch)
    if run.returncode == 0:
        return True
    if len(batch) > 1 and "clang-diagnostic-error" in run.stdout:
        # Two files may give a private helper the same name.
        half = len(batch) // 2
        return all([lint(batch[:half]), lint(batch[half:])])
    print(run.stdout or run.stderr, flush=True)
    return False


def lint_and_stamp(unit: list[Source]) -> bool:
    stamp = stamp_of(unit)
    clean = lint(unit)
    if clean:
        stamp.touch()
    return clean


def units() -> list[list[Source]]:
    sources = []
    for entry in json.loads((BUILD / "compile_commands.json").read_text(encoding="utf-8")):
        flags = clang_flags(entry["command"])
        sources += [Source(path, flags) for path in sources_of(Path(entry["file"])) if not path.is_relative_to(BUILD)]

    def key(source: Source) -> tuple[Path, list[str]]:
        return source.path.parent, [flag for flag in source.flags if not flag.startswith("-I")]

    return [list(unit) for _, unit in groupby(sorted(sorted(sources), key=key), key)]


def main(paths: list[str]) -> int:
    wanted = [Path(path).resolve() for path in paths] or [ROOT]
    chosen = [unit for unit in units() if any(each.path.is_relative_to(path) for each in unit for path in wanted)]
    stale = [unit for unit in chosen if not stamp_of(unit).exists()]
    PASSED.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        clean = all(list(pool.map(lint_and_stamp, stale)))
    print(f"clang-tidy: {len(stale)} of {len(chosen)} units checked afresh, {'clean' if clean else 'with findings'}")
    return 0 if clean else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
