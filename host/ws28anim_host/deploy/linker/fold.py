"""Works out what is constant in a piece of code, and drops the branches that cannot run."""

import ast
import operator
from collections.abc import Callable, Container, Mapping
from typing import Any

from ws28anim_host.deploy.linker import ids
from ws28anim_host.deploy.linker.facts import pairs

_LONGEST_NAME = 10  # A board shares strings up to this long, as it does names
_ENDS = (ast.Return, ast.Raise, ast.Break, ast.Continue)
_COMPARISONS: dict[type, Callable[[Any, Any], bool]] = {
    ast.Is: operator.is_,
    ast.IsNot: operator.is_not,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
}


def is_long_text(node: ast.AST) -> bool:
    value = node.value if isinstance(node, ast.Constant) else None
    return isinstance(value, str | bytes) and len(value) > _LONGEST_NAME


def sole_constant(values: list[ast.expr | None]) -> ast.Constant | None:
    """The constant that all of these are, if it costs nothing to repeat."""
    first = values[0] if values else None
    if not isinstance(first, ast.Constant) or is_long_text(first):
        return None
    same = all(isinstance(v, ast.Constant) and repr(v.value) == repr(first.value) for v in values)
    return first if same else None


def _is_plain(node: ast.expr) -> bool:
    return _is_plain(node.value) if isinstance(node, ast.Attribute) else isinstance(node, ast.Name)


def _is_false(test: ast.expr) -> bool:
    """Whether it is always false or empty, and working it out does nothing else."""
    match test:
        case ast.BoolOp(ast.And(), [*first, last]):
            return _is_false(last) and not ids.holds(first, (ast.Call, ast.NamedExpr))
    return isinstance(test, ast.Constant) and not test.value


class Folder(ast.NodeTransformer):
    """``known`` has the constant behind ids, and ``used`` the ids that the code reads."""

    def __init__(self, known: Mapping[str, ast.Constant], used: Container[str]) -> None:
        self._known = known
        self._used = used
        self.changed = False

    def _replace(self, new: Any) -> Any:
        self.changed = True
        return new

    def generic_visit(self, node: ast.AST) -> ast.AST:
        super().generic_visit(node)
        for field in ("body", "orelse", "finalbody"):
            block = getattr(node, field, None)
            for at, statement in enumerate(block[:-1] if isinstance(block, list) else ()):
                assert block
                if isinstance(statement, _ENDS) and not ids.holds(block[at:], ids.YIELDS):
                    setattr(node, field, self._replace(block[: at + 1]))
                    break
        return node

    def visit_Name(self, node: ast.Name) -> ast.AST:
        constant = self._known.get(node.id.lstrip("~"))
        if constant and isinstance(node.ctx, ast.Load):
            return self._replace(ast.Constant(constant.value))  # type: ignore[no-any-return]
        return node

    def visit_Attribute(self, node: ast.Attribute) -> Any:
        constant = self._known.get("." + node.attr)
        if constant and isinstance(node.ctx, ast.Load):
            if _is_plain(node.value):
                return self._replace(ast.Constant(constant.value))
        return self.generic_visit(node)

    def visit_Assign(self, node: ast.Assign) -> Any:
        self.generic_visit(node)
        parts = pairs(node.targets[0], node.value) if len(node.targets) == 1 else []
        kept = [part for part in parts if not self._is_dead(part[0])]
        if len(parts) > 1 and kept and kept != parts:
            targets, values = map(list, zip(*kept, strict=True))
            node.targets = [ast.Tuple(targets, ast.Store())] if kept[1:] else targets
            node.value = ast.Tuple(values, ast.Load()) if kept[1:] else values[0]
            return self._replace(node)
        if parts and not kept:
            return self._replace(None)
        targets = [target for target in node.targets if not self._is_dead(target)]
        if targets != node.targets:
            node.targets = targets
            return self._replace(node if targets else None)
        return node

    def _is_dead(self, target: ast.expr) -> bool:
        id = "." + target.attr if isinstance(target, ast.Attribute) else ids.id_of(target)
        return id in self._known and id not in self._used and not ids.is_global(id)

    def visit_Nonlocal(self, node: ast.Nonlocal) -> Any:
        node.names = [id for id in node.names if id not in self._known or id in self._used]
        return node if node.names else None

    def visit_Call(self, node: ast.Call) -> Any:
        return node if ids.callee(node) == ids.IMPORT else self.generic_visit(node)

    def visit_If(self, node: ast.If) -> Any:
        self.generic_visit(node)
        if _is_false(node.test):
            node.test = ast.Constant(False)
        if not isinstance(node.test, ast.Constant):
            return node
        if not ids.holds(node.orelse if node.test.value else node.body, ids.YIELDS):
            return self._replace(node.body if node.test.value else node.orelse)
        # Hidden from a board's compiler, which would drop the yield and so make no generator.
        node.test = ast.List([node.test] if node.test.value else [], ast.Load())
        return node

    def visit_For(self, node: ast.For | ast.While) -> Any:
        self.generic_visit(node)
        never_runs = _is_false(node.iter if isinstance(node, ast.For) else node.test)
        if never_runs and not ids.holds(node.body, ids.YIELDS):
            return self._replace(node.orelse)
        return node

    visit_While = visit_For

    def visit_IfExp(self, node: ast.IfExp) -> Any:
        self.generic_visit(node)
        if isinstance(node.test, ast.Constant):
            return self._replace(node.body if node.test.value else node.orelse)
        return node

    def visit_BoolOp(self, node: ast.BoolOp) -> Any:
        self.generic_visit(node)
        values = []
        for value in node.values:
            if not isinstance(value, ast.Constant) or value is node.values[-1]:
                values.append(value)
            elif bool(value.value) == isinstance(node.op, ast.Or):
                values.append(value)
                break
        if values == node.values:
            return node
        return self._replace(ast.BoolOp(node.op, values) if len(values) > 1 else values[0])

    def visit_UnaryOp(self, node: ast.UnaryOp) -> Any:
        self.generic_visit(node)
        if isinstance(node.op, ast.Not) and isinstance(node.operand, ast.Constant):
            return self._replace(ast.Constant(not node.operand.value))
        return node

    def visit_Compare(self, node: ast.Compare) -> Any:
        self.generic_visit(node)
        match node.left, _COMPARISONS.get(type(node.ops[0])), node.comparators:
            case ast.Constant(left), compare, [ast.Constant(right)] if compare:
                singleton = any(isinstance(v, bool) or v in (None, ...) for v in (left, right))
                by_value = compare in (operator.eq, operator.ne)
                if singleton or (by_value and float not in (type(left), type(right))):
                    return self._replace(ast.Constant(compare(left, right)))
        return node
