"""What the linker refuses, and how it treats Python that the library may come to use."""

import ast
import re
import shutil
import subprocess
import sys
import textwrap

import pytest
from linked import slim, transcript
from linked_shows import SHOWS

from interpreters import LIB, ROOT
from public_names import PUBLIC
from ws28anim import effects
from ws28anim_host.deploy.linker import LinkError, link
from ws28anim_host.deploy.linker.library import Library

LANGUAGE = '''
    """Each function prints what it works out."""

    import math
    from struct import pack as packed

    from ws28anim._support.checks import MAX_PIXELS, number

    try:
        from io import IOBase as Stream
    except ImportError:
        Stream = None

    _LIMIT = MAX_PIXELS * 2
    _DOWN = -2
    _count = 0
    _made = {}
    for _key in "ab":
        _made[_key] = len(_made)


    def _next():
        global _count
        _count += 1
        return _count


    def _scaled(value, factor=3, offset=0):
        offset += 1
        return value * factor + offset


    def _never():
        if _LIMIT == 5:
            yield 1


    class _Fault(Exception):
        pass


    class _Sink(Stream):
        def write(self, data):  # Only print() calls this
            _made["written"] = True
            return len(data)


    class _Base:
        _kind = "base"
        _twice = _kind * 2

        def __init__(self, size, *, tidy=True):
            self._size, self._tidy = size, tidy
            self._remember()

        def _remember(self):
            self.kept = [self._size + at for at in range(2) if self._tidy]

        def copy(self):
            return type(self)(self._size + 1)


    class Thing(_Base):
        def __init__(self, size):
            super().__init__(number("size", size, 0, 9))
            self._callback = self._later

        def _later(self):
            return self._twice, _next()

        def call(self):
            return self._callback()


    def results():
        total, fixed = 0, 7

        def add(step):
            nonlocal total, fixed
            total += step + fixed

        for at in range(3):
            add(at)
        try:
            raise _Fault(f"{total:>{fixed}} {'x'!r} {{}} is a long message")
        except _Fault as error:
            text = str(error)
        print("x", file=_Sink())
        len = 4
        return (
            total, text, len, _DOWN**2, _LIMIT, _next(), _next(), sorted(_made.items()),
            _scaled(2), _scaled(3, 3), list(_never()), math.floor(2.5), packed("B", 1),
            0 or None, [at for at in range(at)], (lambda at=at: at)(),
        )
'''


@pytest.fixture
def library(tmp_path):
    return shutil.copytree(LIB / "ws28anim", tmp_path / "whole" / "ws28anim")


def test_a_new_module_needs_no_change_to_the_linker(tmp_path, library):
    (library / "novel.py").write_text(textwrap.dedent(LANGUAGE))
    source = (
        "from ws28anim.novel import Thing, results\n"
        "print(results(), Thing(2).copy().kept, Thing(1).call())"
    )
    whole = transcript(source, library.parent)
    assert whole[-1] == "ended"
    assert transcript(source, slim(source, tmp_path, library=library)) == whole


def test_a_module_that_imports_by_name_is_refused(tmp_path, library):
    (library / "novel.py").write_text("def get():\n    return __import__('ws28anim.strip')\n")
    with pytest.raises(LinkError, match="ws28anim.novel loads code as it runs.*--full"):
        slim("from ws28anim.novel import get", tmp_path, library=library)


def stale_names(folder):
    """The modules, globals and ``".members"`` that the linker spells out, and a library lacks."""
    library = Library(folder, has_ulab=False)
    code = "".join(path.read_text(encoding="utf-8") for path in folder.rglob("*.py"))
    linker = (ROOT / "host" / "ws28anim_host" / "deploy" / "linker").glob("*.py")
    nodes = (node for path in linker for node in ast.walk(ast.parse(path.read_bytes())))
    stale = set()
    for text in {str(node.value) for node in nodes if isinstance(node, ast.Constant)}:
        if found := re.fullmatch(r"(ws28anim(?:\.\w\w+)+)(:\w+)?", text):
            if found[1] not in library.paths or (
                found[2] and library.resolve(found[1], found[2][1:]) != text
            ):
                stale.add(text)
        elif re.fullmatch(r"\._?[a-z]\w+", text) and text != ".py":
            if f"def {text[1:]}(" not in code and f"self{text}: " not in code:
                stale.add(text)
    return stale


def test_all_that_it_names_in_the_library_exists():
    assert stale_names(LIB / "ws28anim") == set()


@pytest.mark.parametrize("name", ["_start", "_prepare", "_hold", "with_store", "write_all"])
def test_a_rename_would_be_noticed(name, library):
    for path in library.rglob("*.py"):
        path.write_text(re.sub(rf"\b{name}\b", "renamed", path.read_text("utf-8")), "utf-8")
    (stale,) = stale_names(library)
    assert stale.endswith(name)


def test_a_lone_effect_on_an_m0_has_no_store_and_counts_no_frames(tmp_path):
    lib = slim((ROOT / "examples" / "feather_m0.py").read_text(), tmp_path)
    code = "".join(path.read_text() for path in lib.rglob("*.py"))
    assert ".take(" not in code and ".reset(" not in code
    assert "> 100000" not in code  # Where the totals for stats() are halved
    assert "in ():" not in code and "while ():" not in code  # Loops over its tasks
    assert "in_step" not in code


def test_everything_public_can_be_linked(tmp_path):
    names = dict.fromkeys(effects.__all__, "ws28anim.effects")
    for module, listed in PUBLIC.items():
        names |= dict.fromkeys(listed, module)
    source = "".join(f"from {module} import {name}\n" for name, module in names.items())
    lib = slim(source + "getattr(Strip, input())", tmp_path, has_ulab=True)
    assert {"Strip", "Fire", "Playlist", "DDP", "NeoPixel", "find_order"} <= set(names)
    for path in lib.rglob("*.py"):
        compile(path.read_text(encoding="utf-8"), path, "exec")


@pytest.mark.parametrize(
    "source, message",
    [
        ("x = 1\nif", r"code\.py, line 2: invalid syntax"),
        ("\0", r"code\.py"),
        ("from ws28anim.effects import Comit", r"line 1: ws28anim\.effects has no Comit.*Comet\?"),
        ("import ws28anim.efects", r"no module ws28anim\.efects.*ws28anim\.effects\?"),
        ("from ws28anim.effects import *", r"line 1: name what you import in place of \*"),
        ("from ws28anim import effects\ngetattr(effects, input())", "line 2: .* or use --full"),
    ],
)
def test_a_show_that_cannot_be_linked_says_why(source, message, tmp_path):
    with pytest.raises(LinkError, match=message):
        slim(source, tmp_path)


def test_a_missing_file(tmp_path):
    with pytest.raises(LinkError, match="code.py: no such file"):
        link(tmp_path / "code.py", has_ulab=False)


def test_nothing_is_run_and_the_files_are_the_same_each_time(tmp_path):
    """Otherwise each deploy would copy them all again."""
    path = tmp_path / "show.py"
    path.write_text("raise SystemExit(1)\n" + SHOWS["effects made as it plays"], "utf-16")
    script = (
        f"from ws28anim_host.deploy.linker import link; print(link({str(path)!r}, has_ulab=False))"
    )
    first, second = (
        subprocess.check_output([sys.executable, "-c", script], env={"PYTHONHASHSEED": seed})
        for seed in "12"
    )
    assert b"ws28anim/__init__.py" in first
    assert first == second
