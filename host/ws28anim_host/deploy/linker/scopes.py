"""Rewrites a module with an id for every variable, and with no docstrings or annotations."""

import ast
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from ws28anim_host.deploy.linker import ids
from ws28anim_host.deploy.linker.library import COMPREHENSIONS, Library, in_library, walk_scope


@dataclass
class _Scope:
    ids: dict[str, str]
    node: ast.AST


class Resolver(ast.NodeTransformer):
    def __init__(self, library: Library, module: str, numbers: Iterator[int]) -> None:
        self._library = library
        self._module = module
        self._numbers = numbers
        self._scopes: list[_Scope] = []
        self.annotated: set[str] = set()
        """Attributes that classes declare without a value."""

    def block(self, statements: Iterable[ast.stmt]) -> list[ast.stmt]:
        return [new for new in map(self.visit, statements) if new]

    def _look_up(self, name: str) -> str:
        for depth, scope in enumerate(reversed(self._scopes)):
            if name in scope.ids and not (depth and isinstance(scope.node, ast.ClassDef)):
                return scope.ids[name]
        return self._global(name)

    def _global(self, name: str) -> str:
        found = self._library.resolve(self._module, name)
        is_import = name in self._library.module(self._module).imports
        return name if not found or (found.endswith(":") and not is_import) else found

    def _enter(self, node: ast.AST, inside: Iterable[ast.AST]) -> None:
        found: dict[str, str] = {}
        fixed: dict[str, str] = {}
        suffix = f"#{next(self._numbers)}"
        for inner in walk_scope(inside):
            name = ids.bound_by(inner)
            match inner:
                case ast.ImportFrom(str(module), aliases) if self._is_linked(inner):
                    for alias in aliases:
                        id = self._library.resolve(module, alias.name)
                        fixed[alias.asname or alias.name] = "~" + id if id[0] != ":" else id
                case ast.alias(asname=None) if "." not in inner.name:
                    name = inner.name
                case ast.Global(names):
                    fixed.update({each: f"{self._module}:{each}" for each in names})
                case ast.Nonlocal(names):
                    fixed.update({each: self._look_up(each) for each in names})
            if name:
                found[name] = "." + name if isinstance(node, ast.ClassDef) else name + suffix
        self._scopes.append(_Scope(found | fixed, node))

    def _is_linked(self, node: ast.ImportFrom) -> bool:
        module = node.module or ""
        return in_library(module) and all(self._library.resolve(module, a.name) for a in node.names)

    def _function(self, node: ids.Function | ast.Lambda) -> ast.AST:
        arguments = node.args
        arguments.defaults = [self.visit(value) for value in arguments.defaults]
        arguments.kw_defaults = [value and self.visit(value) for value in arguments.kw_defaults]
        if not isinstance(node, ast.Lambda):
            node.name, node.returns = self._look_up(node.name), None
            node.decorator_list = [self.visit(each) for each in node.decorator_list]
        body: list[Any] = node.body if isinstance(node.body, list) else [node.body]
        self._enter(node, ids.parameters(arguments) + body)
        for parameter in ids.parameters(arguments):
            parameter.arg, parameter.annotation = self._look_up(parameter.arg), None
        if isinstance(node, ast.Lambda):
            node.body = self.visit(node.body)
        else:
            node.body = self.block(node.body)
        self._scopes.pop()
        return node

    visit_FunctionDef = visit_AsyncFunctionDef = visit_Lambda = _function

    def visit_ClassDef(self, node: ast.ClassDef) -> ast.AST:
        node.name = self._look_up(node.name)
        node.bases = [self.visit(base) for base in node.bases]
        node.decorator_list = [self.visit(each) for each in node.decorator_list]
        self._enter(node, node.body)
        node.body = self.block(node.body)
        self._scopes.pop()
        return node

    def generic_visit(self, node: ast.AST) -> ast.AST:
        if isinstance(node, COMPREHENSIONS):
            first = node.generators[0]
            outermost, first.iter = self.visit(first.iter), ast.Constant(None)
            self._enter(node, [generator.target for generator in node.generators])
            super().generic_visit(node)
            first.iter = outermost
            self._scopes.pop()
            return node
        if slot := ids.slot(node):
            setattr(node, slot, self._look_up(getattr(node, slot)))
        if isinstance(node, ast.Global | ast.Nonlocal):
            node.names = [self._look_up(name) for name in node.names]
        return super().generic_visit(node)

    def visit_Name(self, node: ast.Name) -> ast.AST:
        if node.id == "__name__":
            return ast.Constant(self._module)
        id = self._look_up(node.id)
        return ast.Name(id + ids.NAMESPACE if id.endswith(":") else id, node.ctx)

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        holder = self._look_up(node.value.id) if isinstance(node.value, ast.Name) else ""
        if holder.endswith(":") and (id := self._library.resolve(ids.module_of(holder), node.attr)):
            return ast.Name("~" + id if holder[0] == "~" else id, node.ctx)
        return self.generic_visit(node)

    def visit_alias(self, node: ast.alias) -> ast.AST:
        if node.asname or "." not in node.name:
            node.asname = self._look_up(node.asname or node.name)
        return node

    def visit_ImportFrom(self, node: ast.ImportFrom) -> ast.AST | None:
        if not self._is_linked(node):
            return self.generic_visit(node)
        if not self._scopes:
            return None
        wanted = []
        for alias in node.names:
            id = self._look_up(alias.asname or alias.name)
            if id.endswith(":"):  # Those that the function never uses are dropped later
                module = ids.module_of(id)
                names = sorted(self._library.module(module).defines)
                wanted += [id + ids.NAMESPACE]
                wanted += ["~" + self._library.resolve(module, name) for name in names]
            else:
                wanted.append(id)
        return ast.Expr(ids.call(ids.IMPORT, *(ids.name(id) for id in wanted if id[0] == "~")))

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST | None:
        if node.value is None:
            self.annotated.add(ids.id_of(node.target))
            return None
        return ast.Assign([self.visit(node.target)], self.visit(node.value), lineno=0)

    def visit_Expr(self, node: ast.Expr) -> ast.AST | None:
        return None if isinstance(node.value, ast.Constant) else self.generic_visit(node)

    def visit_JoinedStr(self, node: ast.JoinedStr) -> ast.AST:
        """As a board's compiler does, since ``ast.unparse`` may nest quotes in ways it rejects."""
        values: list[ast.expr] = []

        def template(text: ast.expr | None) -> str:
            result = ""
            for part in text.values if isinstance(text, ast.JoinedStr) else ():
                if isinstance(part, ast.FormattedValue):
                    values.append(self.visit(part.value))
                    conversion = "!" + chr(part.conversion) if part.conversion > 0 else ""
                    spec = template(part.format_spec)
                    result += "{" + conversion + (spec and ":" + spec) + "}"
                elif isinstance(part, ast.Constant):
                    result += str(part.value).replace("{", "{{").replace("}", "}}")
            return result

        method = ast.Attribute(ast.Constant(template(node)), "format", ast.Load())
        return ast.Call(method, values, [])
