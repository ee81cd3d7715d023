"""The library's source, and what each name in it stands for.

Names resolve as a type checker sees them, through the imports under ``if False:``, so the code
that loads them lazily on a board is never linked.
"""

import ast
import importlib.util
import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path

from ws28anim_host.deploy.linker import ids
from ws28anim_host.text.errors import CommandError

_TOOLS = ("ws28anim._support.checks", "ws28anim._support.lazy", "ws28anim._support.types")
_SCOPES = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef, ast.Lambda)
COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)


class LinkError(CommandError):
    """The show cannot be slimmed."""


def in_library(module: str | None) -> bool:
    return (module or "").partition(".")[0] == ids.PACKAGE


def walk_scope(nodes: Iterable[ast.AST]) -> Iterator[ast.AST]:
    """Walk, but not into anything that has variables of its own."""
    for node in nodes:
        yield node
        if not isinstance(node, _SCOPES + COMPREHENSIONS):
            yield from walk_scope(ids.children(node))


def _returned(top: ast.stmt) -> set[str]:
    """The names in the return annotations of a public function, or of a class's methods."""
    inside = top.body if isinstance(top, ast.ClassDef) else [top]
    public = (f.returns for f in inside if isinstance(f, ids.Function) and f.name[0] != "_")
    return {word for each in public if each for word in re.findall(r"\w+", ast.unparse(each))}


class Module:
    def __init__(self, name: str, path: Path, settled: dict[str, str]) -> None:
        """``settled`` gives the source of globals that the library works out as it starts."""
        self.body: list[ast.stmt] = []
        self.imports: dict[str, tuple[str, str]] = {}
        self.for_annotations: set[str] = set()  # Or, in a lazy package, what it exports
        self.stars: list[str] = []
        self.foreign: dict[str, str] = {}
        self.defines: set[str] = set()
        tree = ast.parse(path.read_bytes(), path)
        package = name if path.stem == "__init__" else name.rpartition(".")[0]
        for node in ids.walk([tree]):
            if isinstance(node, ast.ImportFrom) and node.level:
                node.module, node.level = f"{package}.{node.module}", 0
        self.returned = {ids.bound_by(top): _returned(top) for top in tree.body}
        for statement in tree.body:
            if not any(ids.bound_by(node) in settled for node in walk_scope([statement])):
                self._add(statement)
        for variable, source in settled.items():
            self._add(ast.parse(f"{variable} = {source}").body[0])

    def _add(self, statement: ast.stmt) -> None:
        match statement:
            case ast.If(test=ast.Constant(False) | ast.Name("TYPE_CHECKING")):
                for inner in statement.body:
                    if isinstance(inner, ast.ImportFrom) and in_library(inner.module):
                        self._note_imports(inner)
                        self.for_annotations.update(each.name for each in inner.names)
            case ast.Import(names) if not any("." in alias.name for alias in names):
                for alias in names:
                    self.foreign[alias.asname or alias.name] = ":" + alias.name
            case ast.Import([ast.alias(module, str(short))]) if in_library(module):
                package, _, name = module.rpartition(".")
                self._add(ast.ImportFrom(package, [ast.alias(name, short)], 0))
            case ast.ImportFrom(str(module), names) if not in_library(module):
                for alias in names:
                    self.foreign[alias.asname or alias.name] = f":{module}.{alias.name}"
            case ast.AnnAssign(value=None):
                pass
            case _:
                for node in walk_scope([statement]):
                    if isinstance(node, ast.ImportFrom) and in_library(node.module):
                        self._note_imports(node)
                    elif isinstance(node, ast.alias):
                        self.defines.add(node.asname or node.name)
                    elif ids.bound_by(node):
                        self.defines.add(ids.bound_by(node))
                self.body.append(statement)

    def _note_imports(self, statement: ast.ImportFrom) -> None:
        for alias in statement.names:
            if alias.name == "*":
                self.stars.append(str(statement.module))
            else:
                self.imports[alias.asname or alias.name] = (str(statement.module), alias.name)


class Library:
    def __init__(self, folder: Path | None, has_ulab: bool) -> None:
        if folder is None:
            spec = importlib.util.find_spec(ids.PACKAGE)
            if not spec or not spec.origin:
                raise LinkError("the ws28anim library is not installed: reinstall ws28anim")
            folder = Path(spec.origin).parent
        self.paths: dict[str, Path] = {}
        for path in sorted(folder.rglob("*.py")):
            name = ".".join((ids.PACKAGE, *path.relative_to(folder).with_suffix("").parts))
            self.paths[name.removesuffix(".__init__")] = path
        self.paths[ids.RUNTIME] = Path(__file__).with_name("on_board.py")
        self.has_ulab = has_ulab
        self._settled = {
            "ws28anim._support": {"ON_BOARD": "True"},
            "ws28anim.frame.ops": {"np": "__import__('ulab').numpy" if has_ulab else "None"},
        }
        self._modules: dict[str, Module] = {}

    def module(self, name: str) -> Module:
        if name not in self._modules:
            self._modules[name] = Module(name, self.paths[name], self._settled.get(name, {}))
        return self._modules[name]

    def resolve(self, module_name: str, name: str) -> str:
        """The id of what ``from module import name`` gives, or nothing if that would fail."""
        if module_name not in self.paths:
            return ""
        module = self.module(module_name)
        if name in module.imports and module.imports[name] != (module_name, name):
            source, original = module.imports[name]
            if source == module_name == "ws28anim.frame.ops" and self.has_ulab:
                original = original.replace("plain_", "vector_")
            return self.resolve(source, original)
        if name in module.foreign:
            return module.foreign[name]
        if name in module.defines and name not in module.imports:
            return f"{module_name}:{name}"
        if f"{module_name}.{name}" in self.paths:
            return f"{module_name}.{name}:"
        return next(filter(None, (self.resolve(star, name) for star in module.stars)), "")

    @cached_property
    def protocol_methods(self) -> set[str]:
        """What the library calls on a user's own output or clock."""
        paths = (self.paths[name] for name in ("ws28anim._support.types", "ws28anim.outputs"))
        nodes = (node for path in paths for node in ast.walk(ast.parse(path.read_bytes())))
        classes = (node for node in nodes if isinstance(node, ast.ClassDef))
        return {ids.bound_by(member) for each in classes for member in each.body}

    def public_names(self, module_name: str) -> list[str]:
        """What a module defines or, if it is a package, offers."""
        module = self.module(module_name)
        names = module.defines - set(module.imports)
        if self.paths[module_name].stem == "__init__":
            names |= {name for name, (source, _) in module.imports.items() if source not in _TOOLS}
        if "__getattr__" not in module.defines:
            names -= module.for_annotations
        for star in module.stars:
            names |= set(self.module(star).imports)
        return sorted(name for name in names if name[0] != "_")
