"""Finds the files that a show needs from its own folder: modules, libraries and data."""

import ast
import os
import re
import warnings
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ws28anim_host.show.data_files import for_board
from ws28anim_host.show.source import Source, read_source
from ws28anim_host.text.errors import CommandError

_PRIVATE = ("secrets.py", "settings.toml")
# A board runs or writes these by itself, so a mere mention in the show must not copy one.
_SPECIAL = ("code.py", "code.txt", "main.py", "main.txt", "boot.py", "boot_out.txt")
_LONGEST_NAME = 255
_MOST_PARTS = 6  # In a name that is put together with +
_GAP = re.compile(r"\{[^{}]*\}|%\d*[sd]")  # What format() or % fills in


@dataclass
class ShowFiles:
    """``files`` is keyed by path on the drive. ``imports`` are those that were not found."""

    folder: Path
    files: dict[str, bytes] = field(default_factory=dict)
    imports: set[str] = field(default_factory=set)
    withheld: set[str] = field(default_factory=set)
    doubtful: set[str] = field(default_factory=set)
    """Left out, though a name that the show computes could be theirs."""
    modules: list[Path] = field(default_factory=list)
    """Where each of the ``trees`` came from."""
    trees: dict[str, ast.Module] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)


def gather(show: Path, extras: Collection[Path] = (), opened: Collection[Path] = ()) -> ShowFiles:
    """``opened`` are the files and folders that the show looked into as it ran."""
    found = ShowFiles(show.parent)
    _add(found, show, "code.py")
    for extra in extras:
        if not extra.exists():
            raise CommandError(f"--with {extra}: no such file")
        for path in _files_in(extra):
            name = _name(path, found.folder) or _name(path, extra.absolute().parent) or path.name
            if name.lower() == "code.py" and not path.samefile(show):
                raise CommandError(f"--with {extra}: it would replace the show, as code.py")
            _add(found, path, name)
    _add_opened(found, opened)
    _add_computed(found)
    found.withheld -= set(found.files)
    found.doubtful -= {*found.files, *found.withheld}
    return found


def _name(path: Path, folder: Path) -> str | None:
    path, folder = Path(os.path.abspath(path)), Path(os.path.abspath(folder))
    return path.relative_to(folder).as_posix() if path.is_relative_to(folder) else None


def _files_in(path: Path) -> Iterator[Path]:
    if path.is_file():
        yield path
    elif path.is_dir():
        for each in sorted(path.iterdir()):
            is_loop = each.is_symlink() and each.is_dir()
            if not each.name.startswith((".", "__pycache__")) and not is_loop:
                yield from _files_in(each)


def _add(found: ShowFiles, path: Path, name: str) -> None:
    if name in found.files or name.startswith(("lib/ws28anim/", "lib/ws28anim.")):
        return
    if not name.endswith(".py"):
        found.files[name] = for_board(path)
        return
    source, tree = _parse(path)
    found.modules.append(path)
    found.files[name], found.trees[name] = source.for_board(), tree
    if cause := source.cause(_name(path, found.folder) or name):
        found.notes.append(f"{cause} The copy is converted to plain UTF-8.")
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            for alias in node.names:
                _add_module(found, alias.name)
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            _add_module(found, node.module)
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            if not name.startswith("lib/"):
                _add_data(found, node.value)


def _parse(path: Path) -> tuple[Source, ast.Module]:
    try:
        source = read_source(path)
    except ValueError as error:
        raise CommandError(str(error)) from None
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(source.text)
    except SyntaxError as error:
        raise CommandError(f"{path}, line {error.lineno}: {error.msg}. Fix it first.") from None
    except (RecursionError, MemoryError):
        raise CommandError(f"{path}: nested too deeply for Python to read") from None
    return source, tree


def _add_module(found: ShowFiles, module: str) -> None:
    top = module.partition(".")[0]
    if top == "ws28anim":
        return
    for folder in (found.folder, found.folder / "lib"):
        for entry in (top, top + ".py", top + ".mpy"):
            path = folder / entry
            is_code = path.is_file() if "." in entry else any(path.glob("**/*.*py"))
            if is_code:
                _add_unless_private(found, path)
                return
    found.imports.add(top)


def _add_data(found: ShowFiles, text: str) -> None:
    if "." in text and len(text) <= _LONGEST_NAME and text.isprintable():
        path = found.folder / text.lstrip("/")  # "/" is the drive's root
        if os.path.isfile(path) and _name(path, found.folder) and path.name[0] != ".":
            _add_unless_private(found, path)


def _add_opened(found: ShowFiles, opened: Collection[Path]) -> None:
    """A show may come to any file in a folder that it lists.

    Its own folder holds much else, so there that means files like one that it has opened.
    """
    top = found.folder.resolve()
    paths = set(opened) - {top}
    kinds = {path.suffix.lower() for path in paths if path.parent == top} - {"", ".py"}
    if top in opened:
        paths |= {path for path in top.glob("[!.]*") if path.suffix.lower() in kinds}
    for path in sorted(paths):
        _add_unless_private(found, found.folder / path.relative_to(top))


def _add_computed(found: ShowFiles) -> None:
    """Add the files that fit a name such as f"{name}.fseq", which may be opened only next month.

    A gap is taken to hold a number or one of the show's own words. Any other file may be private.
    """
    own = (tree for name, tree in found.trees.items() if not name.startswith("lib/"))
    templates = {_template(node) for tree in own for node in ast.walk(tree)}
    words = {word for each in templates for word in (each, *re.findall(r"\w+", each))}
    for template in sorted(templates):
        parts = _GAP.split(template.lstrip("/"))
        if not 1 < len(parts) <= _MOST_PARTS or not re.fullmatch(r"[\w /-]*\.\w+", parts[-1]):
            continue
        shape = re.compile("([^/]*)".join(map(re.escape, parts)))
        for name in _names_at_depth(found.folder, "".join(parts).count("/")):
            if match := shape.fullmatch(name):
                if all(gap.isdigit() or gap in words for gap in match.groups()):
                    _add_unless_private(found, found.folder / name)
                else:
                    found.doubtful.add(name)


def _template(node: ast.AST, depth: int = 0) -> str:
    """The text that an expression gives, with {} for each part that is worked out."""
    match node:
        case ast.Constant(str(text)):
            return text[: _LONGEST_NAME + 1]
        case ast.JoinedStr(parts):
            return "".join(map(_template, parts))
        case ast.BinOp(left, ast.Add(), right) if depth < _MOST_PARTS:
            return _template(left, depth + 1) + _template(right, depth + 1)
    return "{}"


def _names_at_depth(folder: Path, depth: int) -> Iterator[str]:
    for path in sorted(folder.glob("/".join(["[!.]*"] * (depth + 1)))):
        if path.is_file():
            yield path.relative_to(folder).as_posix()


def _add_unless_private(found: ShowFiles, path: Path) -> None:
    for each in _files_in(path):
        name = _name(each, found.folder) or each.name
        if name.lower() in _PRIVATE:
            found.withheld.add(name)
        elif name.lower() not in _SPECIAL:
            _add(found, each, name)
