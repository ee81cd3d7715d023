"""What a code.py, with the user's own modules that it imports, can ask of the library."""

import ast
import warnings
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ws28anim_host.deploy.linker import ids
from ws28anim_host.deploy.linker.library import Library, LinkError, in_library
from ws28anim_host.hardware.modules import FIRMWARE_ONLY, STANDARD
from ws28anim_host.show.source import read_source
from ws28anim_host.text.errors import suggestion

_FULL = "or use --full"
_CHEAP_EFFECTS = "ws28anim.animation.periodic"  # Slimming rewrites these, so must know them all
# What a library that cannot be read may do with a Strip. Anything else meets a guard.
_ASKED_OF_PIXELS = ("fill", "show", "deinit", *ids.FOR_INDEXING)


@dataclass
class Show:
    exports: dict[str, str] = field(default_factory=dict)
    """The id behind each name that it takes from the library."""
    modules: set[str] = field(default_factory=set)
    """The library's modules that it imports, and their parents."""
    words: set[str] = field(default_factory=set)
    """Whatever may name an attribute."""
    keywords: set[str] = field(default_factory=set)
    any_attribute: bool = False
    """It computes names, so every public method stays."""
    any_keyword: bool = False


def read_show(code_path: Path, library: Library, modules: Iterable[Path] = ()) -> Show:
    reader = _Reader(code_path.parent, library)
    for path in (code_path, *modules):
        reader.read(path)
    reader.export_attributes()
    return reader.show


def _parse(path: Path) -> ast.Module:
    try:
        text = read_source(path).text
    except ValueError as error:
        raise LinkError(str(error)) from None
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(text)
    except SyntaxError as error:
        raise LinkError(f"{path}, line {error.lineno or 1}: {error.msg}") from None
    except (ValueError, RecursionError, MemoryError):
        raise LinkError(f"{path} could not be read as Python") from None


def _parents(module: str) -> Iterator[str]:
    while module:
        yield module
        module = module.rpartition(".")[0]


class _Reader:
    def __init__(self, folder: Path, library: Library) -> None:
        self.show = Show()
        self._library = library
        self._folders = [folder, folder / "lib"]
        self._seen: set[Path] = set()
        self._held: set[str] = set()  # The library's modules that the show has as values
        self._computes_names = ""  # Where

    def read(self, path: Path) -> None:
        if path in self._seen:
            return
        self._seen.add(path)
        for node in ast.walk(_parse(path)):
            where = f"{path}, line {getattr(node, 'lineno', 1)}"
            self._note_words(node, where)
            if isinstance(node, ast.Import):
                for alias in node.names:
                    self._import(alias.name, where)
                    for module in filter(in_library, _parents(alias.name)):
                        self._held.add(module)
                        self._export(*module.rpartition(".")[::2])
            elif isinstance(node, ast.ImportFrom):
                self._import_from(node, path, where)

    def _note_words(self, node: ast.AST, where: str) -> None:
        show = self.show
        match node:
            case ast.Attribute(attr=word) | ast.Constant(str(word)):
                show.words.add(word)
                if word in ("__all__", "__dict__"):
                    self._computes_names = where
            case ast.ClassDef():  # A subclass may define what the library calls
                show.words.update(ids.bound_by(inner) for inner in ast.walk(node))
            case ast.Subscript():
                show.words.update(ids.FOR_INDEXING)
            case ast.With():
                show.words.update(ids.FOR_WITH)
            case ast.keyword(arg=keyword):
                show.keywords.add(keyword or "")
                show.any_keyword |= keyword is None
            case ast.Call(ast.Name("getattr" | "setattr" | "hasattr"), [_, name, *_]):
                if not isinstance(name, ast.Constant):
                    self._computes_names = where
            case ast.Call(ast.Name("eval" | "exec" | "__import__" | "dir")):
                self._computes_names = where
                show.any_keyword = True

    def _import(self, module: str, where: str) -> None:
        if not in_library(module):
            top = module.partition(".")[0]
            if not self._follow(self._folders, module) and top not in FIRMWARE_ONLY | STANDARD:
                self.show.words.update(_ASKED_OF_PIXELS)
        elif module in self._library.paths:
            self.show.modules.update(_parents(module))
        else:
            close = suggestion(module, self._library.paths)
            raise LinkError(f"{where}: there is no module {module}.{close}")

    def _import_from(self, node: ast.ImportFrom, path: Path, where: str) -> None:
        module = node.module or ""
        if node.level or not in_library(module):
            folders = list(path.resolve().parents)[node.level - 1 :][:1] if node.level else []
            if not node.level:
                self._import(module, where)
            for alias in node.names:
                self._follow(folders or self._folders, f"{module}.{alias.name}".lstrip("."))
            return
        if module == _CHEAP_EFFECTS:
            fix = f"import the built-in effect, start from Snow or Tunnel, {_FULL}"
            raise LinkError(f"{where}: this copy of an effect needs the whole library: {fix}")
        self._import(module, where)
        for alias in node.names:
            if alias.name == "*":
                raise LinkError(f"{where}: name what you import in place of *")
            if alias.name == "__all__":
                raise LinkError(f"{where}: a slimmed library has no __all__: list names, {_FULL}")
            if not self._export(module, alias.name):
                close = suggestion(alias.name, self._library.public_names(module))
                raise LinkError(f"{where}: {module} has no {alias.name}.{close}")

    def _follow(self, folders: list[Path], module: str) -> bool:
        """Read a module of the user's and its packages, and say whether it was there."""
        found = False
        for folder in folders:
            for parent in _parents(module):
                stem = folder.joinpath(*parent.split("."))
                for path in (stem.with_suffix(".py"), stem / "__init__.py"):
                    if path.is_file():
                        self.read(path)
                        found |= parent == module
        return found

    def _export(self, module: str, name: str) -> bool:
        id = self._library.resolve(module, name)
        if id.endswith(":"):
            if id[:-1] != f"{module}.{name}":
                return False
            self._held.add(id[:-1])
            self.show.modules.add(id[:-1])
        if id and self.show.exports.setdefault(name, id) != id:
            raise LinkError(f"the show uses two things named {name}: drop one, {_FULL}")
        return bool(id)

    def export_attributes(self) -> None:
        """For ``effects.Comet``: export what each module that the show holds has of its words."""
        self.show.any_attribute |= bool(self._computes_names)
        if self._computes_names and self._held:
            fix = f"import each with from ... import, {_FULL}"
            raise LinkError(f"{self._computes_names}: this may pick names as it runs: {fix}")
        done: set[str] = set()
        while self._held - done:
            module = min(self._held - done)
            done.add(module)
            offered = {*self._library.public_names(module), "__version__"}
            for word in sorted(self.show.words):
                if word in offered or f"{module}.{word}" in self._library.paths:
                    self._export(module, word)
