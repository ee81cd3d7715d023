"""Reads a file for what is sure to go wrong, whatever happens as it runs."""

import ast
import builtins
import importlib
from collections import Counter
from collections.abc import Iterator
from types import ModuleType

from ws28anim_host.show.findings import Finding
from ws28anim_host.show.mistakes import fixes

_ALWAYS_DEFINED = {*dir(builtins), "__file__", "__path__", "const", "execfile", "micropython"}
_MAKES_NAMES = {"*", "exec", "execfile", "globals", "locals"}


def uncalled(tree: ast.Module, name: str) -> Iterator[Finding]:
    for node in ast.walk(tree):
        match node:
            case ast.Expr(ast.Attribute(attr="run" | "show" | "update" as method)):
                problem = f".{method} does nothing without its brackets. Write: .{method}()"
                yield Finding("warning", "brackets", f"{name}, line {node.lineno}: {problem}")


def _bound(node: ast.AST) -> list[str]:
    match node:
        case ast.alias(name, other_name):
            return [other_name or name.partition(".")[0]]
        case ast.Name(name, ast.Store()) | ast.arg(name):
            return [name]
    return [node.name] if isinstance(getattr(node, "name", None), str) else []  # type: ignore[attr-defined]


class Certain:
    """The part of a file that runs whatever happens."""

    def __init__(self, tree: ast.Module, *, on_linux: bool) -> None:
        self.tree, self._on_linux = tree, on_linux
        self._bindings = Counter(name for node in ast.walk(tree) for name in _bound(node))
        used = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}
        self._makes_names = bool(_MAKES_NAMES & {*used, *self._bindings})
        self._functions = {each.name: each for each in tree.body if type(each) is ast.FunctionDef}
        self._values: dict[str, object] = {}
        """What it has imported from the library, under names that mean nothing else."""
        self.nodes = list(self._sure_to_run(tree))

    def stoppers(self, name: str) -> Iterator[Finding]:
        for node in self.nodes:
            if problem := self._problem(node):
                line = getattr(node, "lineno", 1)
                yield Finding("fault", "mistake", f"{name}, line {line}: {problem}")

    def _sure_to_run(self, node: ast.AST) -> Iterator[ast.AST]:
        """The node and those of its parts that run whatever happens, with nothing to catch them."""
        yield node
        parts: list[ast.AST] = list(ast.iter_child_nodes(node))
        match node:
            case ast.If(test, body) | ast.While(test, body):
                always = ast.unparse(test) in ("True", "__name__ == '__main__'")
                parts = [test, *body] if always else [test]
            case ast.IfExp(first) | ast.BoolOp(values=[first, *_]) | ast.For(iter=first):
                parts = [first]
            case ast.AnnAssign(value=value):  # a board skips annotations
                parts = [value] if value else []
            case ast.Call(ast.Name(name)) if name in self._functions and self._bindings[name] == 1:
                function = self._functions.pop(name)
                if not function.decorator_list:
                    parts += function.body
            case ast.Try(handlers=[_, *_]) | ast.FunctionDef() | ast.AsyncFunctionDef():
                parts = []
            case ast.Lambda() | ast.Assert():
                parts = []
            case ast.ListComp() | ast.SetComp() | ast.DictComp() | ast.GeneratorExp():
                parts = []
        for part in parts:
            yield from self._sure_to_run(part)
            if any(isinstance(each, ast.Return | ast.Break | ast.Continue) for each in _own(part)):
                return

    def _problem(self, node: ast.AST) -> str:
        match node:
            case ast.Import() | ast.ImportFrom():
                return next(filter(None, [self._import(node, alias) for alias in node.names]), "")
            case ast.Name(name, ast.Load()) if not self._makes_names:
                if name not in self._bindings and name not in _ALWAYS_DEFINED:
                    return f"{name} is not defined.{fixes.for_undefined(name, self._bindings)}"
            case ast.Attribute(inner, name, ast.Load()):
                owner = self._value(inner)
                if isinstance(owner, ModuleType) and fixes.in_library(owner.__name__):
                    return "" if hasattr(owner, name) else fixes.no_such_attribute(owner, name)
            case ast.Call():
                return self._call(node)
        return ""

    def _import(self, node: ast.Import | ast.ImportFrom, alias: ast.alias) -> str:
        is_from = isinstance(node, ast.ImportFrom)
        module = alias.name
        if isinstance(node, ast.ImportFrom):
            module = "" if node.level else node.module or ""
        if not fixes.in_library(module):
            return ""
        try:
            value = __import__(module, fromlist=[alias.name] if is_from else [])
        except ImportError as error:  # other than for the library itself, it wants a board
            return fixes.no_such_module(str(error.name)) if fixes.in_library(error.name) else ""
        if alias.name == "*":
            return "" if self._on_linux else fixes.star_import(value, self.tree)
        if is_from and not hasattr(value, alias.name):
            return fixes.no_such_name(module, alias.name)
        if is_from:
            value = getattr(value, alias.name)
        elif alias.asname:
            value = importlib.import_module(module)
        (name,) = _bound(alias)
        if self._bindings[name] == 1:
            self._values[name] = value
        return ""

    def _value(self, node: ast.expr) -> object:
        if isinstance(node, ast.Attribute):
            return getattr(self._value(node.value), node.attr, None)
        return self._values.get(node.id) if isinstance(node, ast.Name) else None

    def _call(self, call: ast.Call) -> str:
        function = self._value(call.func)
        if not (callable(function) and fixes.in_library(getattr(function, "__module__", None))):
            return fixes.module_for_class(function)
        if call.args and self._is_strip(call.args[0]) and (fix := fixes.strip_for_color(function)):
            return fix
        return fixes.wrong_arguments(function, call)

    def _is_strip(self, node: ast.expr) -> bool:
        for statement in self.tree.body:
            match statement:
                case ast.Assign([ast.Name(name)], ast.Call(maker)) if name == ast.unparse(node):
                    is_pixels = ast.unparse(maker).rpartition(".")[2] in ("Strip", "NeoPixel")
                    return is_pixels and self._bindings[name] == 1
        return False


def _own(node: ast.AST) -> Iterator[ast.AST]:
    """Like ``ast.walk``, but not into the functions that it defines."""
    if not isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef):
        yield node
        for part in ast.iter_child_nodes(node):
            yield from _own(part)
