"""Everything that goes onto a board compiles with the compiler of CircuitPython 9.0.

9.0 is built on MicroPython 1.21, whose compiler PyPI has as mpy-cross==1.21.0. The test extra
needs a newer one, so install it in an environment of its own, as .ci/run does, and name the
program in WS28ANIM_OLD_MPY_CROSS.
"""

import os
import subprocess

import pytest

from interpreters import LIB, ROOT, require
from ws28anim_host.deploy.linker import link

EXAMPLES = [ROOT / "code.py", *sorted((ROOT / "examples").rglob("*.py"))]
SHOWS = [path for path in EXAMPLES if path.name not in ("show.py", "test_show.py")]


@pytest.fixture
def errors_in(tmp_path):
    """A function that gives the compiler's complaints about some files, or an empty string."""
    compiler = os.environ.get("WS28ANIM_OLD_MPY_CROSS")
    require(compiler, "WS28ANIM_OLD_MPY_CROSS, the path of mpy-cross 1.21.0")

    def complaint(path):
        command = [compiler, "-o", tmp_path / "out.mpy", path]
        done = subprocess.run(command, capture_output=True, encoding="utf-8")
        return f"{path}\n{done.stdout}{done.stderr}" if done.returncode else ""

    def errors(paths):
        assert paths
        return "".join(map(complaint, paths))

    return errors


def written(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return [folder / name for name in files]


def test_the_compiler_is_old_enough_to_refuse_adjacent_f_strings(errors_in, tmp_path):
    assert "SyntaxError" in errors_in(written(tmp_path, {"a.py": 'text = f"{1}" f"{2}"\n'}))


def test_the_library(errors_in):
    errors = errors_in(sorted(LIB.rglob("*.py")))
    assert not errors, errors


def test_the_examples(errors_in):
    errors = errors_in(EXAMPLES)
    assert not errors, errors


@pytest.mark.parametrize("has_ulab", [False, True], ids=["plain", "ulab"])
@pytest.mark.parametrize("show", SHOWS, ids=lambda path: path.name)
def test_what_the_linker_writes(errors_in, tmp_path, show, has_ulab):
    errors = errors_in(written(tmp_path, link(show, has_ulab=has_ulab)))
    assert not errors, errors
