"""The library as it goes on a board: whole or slimmed, compiled or not, by path on the drive."""

import ast
import importlib.metadata
from collections.abc import Iterable, Mapping
from pathlib import Path

import ws28anim
from ws28anim_host.deploy.compiler import Compiler
from ws28anim_host.deploy.linker import MPY_CROSS_FLAGS, link

LIBRARY = Path(ws28anim.__file__).resolve().parent

Files = dict[str, bytes]

_UNSTAMPED = b'__version__ = "0.0.0+auto.0"'


def is_library(name: str) -> bool:
    """Whether a path on the drive is one that a new copy of the library replaces."""
    return name.lower().split("/")[:2] in (["lib", "ws28anim" + end] for end in ("", ".py", ".mpy"))


def version() -> str:
    try:
        return importlib.metadata.version("ws28anim")
    except importlib.metadata.PackageNotFoundError:
        return ws28anim.__version__


def dragged_library() -> Files:
    """As it is in a copy of the project."""
    return _in_lib(_read("py") | _read("html"))


def whole_library(compiler: Compiler | None) -> Files:
    sources = _read("py")
    # The same stamp as the Community Bundle's builder makes, for circup to read.
    stamp = f'__version__ = "{version()}"'.encode()
    sources["ws28anim/__init__.py"] = sources["ws28anim/__init__.py"].replace(_UNSTAMPED, stamp)
    if compiler:
        return _in_lib(compiler.compile_all(sources) | _read("html"))
    bare = {name: _without_docstrings(source) for name, source in sources.items()}
    return _in_lib(bare | _read("html"))


def slimmed_library(
    show: Path, modules: Iterable[Path], compiler: Compiler | None, *, has_ulab: bool
) -> Files:
    linked = link(show, has_ulab=has_ulab, modules=modules)
    sources = {name: source.encode() for name, source in linked.items()}
    code = compiler.compile_all(sources, *MPY_CROSS_FLAGS) if compiler else sources
    text = "".join(linked.values())
    return _in_lib(code | {name: page for name, page in _read("html").items() if name in text})


def _read(kind: str) -> Files:
    """The library's files of one kind, by path under lib/."""
    paths = LIBRARY.rglob(f"[!.]*.{kind}")
    return {f"ws28anim/{each.relative_to(LIBRARY).as_posix()}": each.read_bytes() for each in paths}


def _in_lib(files: Mapping[str, bytes]) -> Files:
    return {f"lib/{name}": content for name, content in sorted(files.items())}


def _without_docstrings(source: bytes) -> bytes:
    """A board never reads them, and a 1 MB drive needs the room. Line numbers stay the same."""
    lines = source.splitlines(keepends=True)
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            if isinstance(node.value.value, str):
                blank = [b"\n"] * ((node.end_lineno or node.lineno) - node.lineno)
                lines[node.lineno - 1 : node.end_lineno] = [
                    b" " * node.col_offset + b'""\n',
                    *blank,
                ]
    return b"".join(lines)
