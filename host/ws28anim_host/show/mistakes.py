"""Reads a show for mistakes that are sure to stop it as it starts. It runs none of the show."""

import ast
import builtins
import importlib
from collections import Counter
from collections.abc import Iterator, Mapping
from types import ModuleType

from ws28anim_host.show import slips
from ws28anim_host.text.errors import suggestion

_ALWAYS_DEFINED = {*dir(builtins), "__file__", "__path__", "const", "execfile", "micropython"}
_MAKES_NAMES = {"*", "exec", "execfile", "globals", "locals"}


def find_mistakes(trees: Mapping[str, ast.Module]) -> list[str]:
    """``trees`` has code.py and the user's other files, by their paths on the drive."""
    found: list[str] = []
    names = ["code.py"] if "code.py" in trees else []
    for name in names:  # which grows
        file = _File(trees[name])
        for node in file.sure_to_run(file.tree):
            if problem := file.problem(node):
                found.append(f"{name}, line {getattr(node, 'lineno', 1)}: {problem}")
            for module in _imported(node):
                stem = module.replace(".", "/")
                paths = (f"{stem}.py", f"{stem}/__init__.py")
                names += [path for path in paths if path in trees and path not in names]
    return list(dict.fromkeys(found))


def _imported(node: ast.AST) -> list[str]:
    if isinstance(node, ast.ImportFrom):
        return [node.module] if node.module and not node.level else []
    return [alias.name for alias in node.names] if isinstance(node, ast.Import) else []


def _bound(node: ast.AST) -> list[str]:
    match node:
        case ast.alias(name, other_name):
            return [other_name or name.partition(".")[0]]
        case ast.Name(name, ast.Store()) | ast.arg(name):
            return [name]
    return [node.name] if isinstance(getattr(node, "name", None), str) else []  # type: ignore[attr-defined]


class _File:
    def __init__(self, tree: ast.Module) -> None:
        self.tree = tree
        self._bindings = Counter(name for node in ast.walk(tree) for name in _bound(node))
        used = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}
        self._makes_names = bool(_MAKES_NAMES & {*used, *self._bindings})
        self._functions = {each.name: each for each in tree.body if type(each) is ast.FunctionDef}
        self._values: dict[str, object] = {}
        """What it has imported from the library, under names that mean nothing else."""

    def sure_to_run(self, node: ast.AST) -> Iterator[ast.AST]:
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
            yield from self.sure_to_run(part)
            if any(isinstance(each, ast.Return | ast.Break | ast.Continue) for each in _own(part)):
                return

    def problem(self, node: ast.AST) -> str:
        match node:
            case ast.Import() | ast.ImportFrom():
                return next(filter(None, [self._import(node, alias) for alias in node.names]), "")
            case ast.Name(name, ast.Load()) if not self._makes_names:
                if name not in self._bindings and name not in _ALWAYS_DEFINED:
                    fix = slips.how_to_import(name) or suggestion(name, self._bindings)
                    return f"{name} is not defined.{fix}"
            case ast.Attribute(inner, name, ast.Load()):
                owner = self._value(inner)
                if isinstance(owner, ModuleType) and slips.in_library(owner.__name__):
                    return "" if hasattr(owner, name) else slips.no_such_attribute(owner, name)
            case ast.Call():
                return self._call(node)
        return ""

    def _import(self, node: ast.Import | ast.ImportFrom, alias: ast.alias) -> str:
        is_from = isinstance(node, ast.ImportFrom)
        module = next(iter(_imported(node)), "") if is_from else alias.name
        if not slips.in_library(module):
            return ""
        try:
            value = __import__(module, fromlist=[alias.name] if is_from else [])
        except ImportError as error:  # other than for the library itself, it wants a board
            return slips.no_such_module(str(error.name)) if slips.in_library(error.name) else ""
        if alias.name == "*":
            return slips.star_import(value, self.tree)
        if is_from and not hasattr(value, alias.name):
            return slips.no_such_name(module, alias.name)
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
        if not (callable(function) and slips.in_library(getattr(function, "__module__", None))):
            return slips.module_for_class(function)
        if call.args and self._is_strip(call.args[0]) and (fix := slips.strip_for_color(function)):
            return fix
        return slips.wrong_arguments(function, call)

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
