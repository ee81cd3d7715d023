"""How much a source file gives a board to hold, and each of its lines to do."""

import ast
import linecache
import warnings
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache

_NOT_COMPILED = {"annotation", "returns", "ctx", "op", "ops"}
_INNER = (ast.Lambda, ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
_KINDS = {ast.Call: "calls", ast.Slice: "calls", ast.Import: "imports", ast.ImportFrom: "imports"}


@dataclass
class SourceSize:
    """A step is a node of the syntax tree. Unlike bytecode, those are alike in every Python."""

    lines: dict[tuple[int, bool], Counter[str]] = field(
        default_factory=lambda: defaultdict(Counter)
    )
    """By line, and by whether that means only the lambda or comprehension that is on it."""
    operands: dict[int, list[list[list[str]]]] = field(default_factory=lambda: defaultdict(list))
    """For each line and each operation on it, the dotted names that it works on."""


@cache
def steps_in(path: str) -> int:
    nodes: list[ast.AST] = [_parsed(path)]
    for node in nodes:
        nodes += _compiled_parts(node)
    return len(nodes)


@cache
def source_size(path: str) -> SourceSize:
    size = SourceSize()
    # What a loop runs over is worked out once, though its line is run on every pass.
    once: set[ast.AST] = set()
    unpacked: set[ast.AST] = set()  # As in `a, b = b, a`, which makes no tuple
    waiting: list[tuple[ast.AST, bool]] = [(_parsed(path), False)]
    while waiting:
        node, is_inner = waiting.pop()
        waiting += ((part, is_inner or isinstance(node, _INNER)) for part in _compiled_parts(node))
        if isinstance(node, ast.For | ast.comprehension):
            once.update(ast.walk(node.iter))
        line = getattr(node, "lineno", 0)
        if node in once:
            continue
        if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Tuple):
            unpacked.add(node.value)
        is_new = _is_new_sequence(node) and node not in unpacked
        size.lines[line, is_inner]["sequences" if is_new else _KINDS.get(type(node), "steps")] += 1
        if names := [name for each in _operands(node) if (name := _dotted(each))]:
            size.operands[line].append(names)
    return size


def _parsed(path: str) -> ast.Module:
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse("".join(linecache.getlines(path)))
    except (SyntaxError, ValueError, RecursionError):  # it was saved again since it was loaded
        return ast.Module([], [])


def _is_new_sequence(node: ast.AST) -> bool:
    """Finding room for one in a board's heap takes far longer than arithmetic does."""
    return (
        isinstance(node, ast.Tuple | ast.List)
        and isinstance(node.ctx, ast.Load)
        and not all(isinstance(each, ast.Constant) for each in node.elts)
    )


def _compiled_parts(node: ast.AST) -> Sequence[ast.AST]:
    match node:
        case ast.Name() | ast.Constant() | ast.Expr(ast.Constant()):  # the last is a docstring
            return ()
        case ast.If(test) if _is_not_on_a_board(test):
            return node.orelse
    parts: list[ast.AST] = []
    for name in node._fields:
        if name not in _NOT_COMPILED:
            value = getattr(node, name)
            if isinstance(value, list):
                parts += [part for part in value if isinstance(part, ast.AST)]
            elif isinstance(value, ast.AST):
                parts.append(value)
    return parts


def _is_not_on_a_board(test: ast.expr) -> bool:
    match test:
        case ast.Constant(False) | ast.Name("TYPE_CHECKING"):
            return True
        case ast.UnaryOp(ast.Not(), ast.Name("ON_BOARD")):
            return True
    return False


def _operands(node: ast.AST) -> list[ast.expr]:
    match node:
        case ast.AugAssign():
            return [node.target, node.value]
        case ast.BinOp():
            return [node.left, node.right]
        case ast.Call(func=ast.Attribute()):  # such as np.sin(places)
            return node.args
    return []


def _dotted(node: ast.expr) -> list[str]:
    if isinstance(node, ast.Attribute) and (start := _dotted(node.value)):
        return [*start, node.attr]
    return [node.id] if isinstance(node, ast.Name) else []
