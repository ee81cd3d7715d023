"""An effect's source, ready to paste into a code.py."""

import ast
import inspect
import re
from collections.abc import Iterator

Cut = tuple[int, int, int, int]  # From a line and byte, up to another


def source_of(effect: type) -> str:
    """Its whole file, without the annotations, which name types that only the library knows."""
    text = inspect.getsource(inspect.getmodule(effect) or effect)
    lines = text.encode().splitlines(keepends=True)
    for line, start, end_line, end in sorted(_cuts(ast.parse(text), lines), reverse=True):
        lines[line - 1 : end_line] = [lines[line - 1][:start] + lines[end_line - 1][end:]]
    text = re.sub(r"  # type: ignore.*", "", b"".join(lines).decode())
    # Inside the library it cannot come from the top, which is where users find it.
    return text.replace("ws28anim.animation.palette_effect", "ws28anim")


def _cuts(tree: ast.Module, lines: list[bytes]) -> Iterator[Cut]:
    for node in ast.walk(tree):
        match node:
            case ast.If(ast.Constant(False)):
                yield node.lineno - 1, 0, _end(node)[0] + 1, 0  # With the blank line before it
            case ast.AnnAssign(value=None):
                yield node.lineno, 0, _end(node)[0] + 1, 0
            case ast.AnnAssign(target, annotation):
                yield *_end(target), *_end(annotation)
            case ast.arg(name, ast.expr() as annotation):
                line, end = _end(annotation)
                yield node.lineno, node.col_offset + len(name), line, end
                if lines[line - 1][end:].startswith(b" = "):
                    yield line, end, line, end + 1
                    yield line, end + 2, line, end + 3
            case ast.FunctionDef(returns=ast.expr() as returns):
                yield returns.lineno, returns.col_offset - len(" -> "), *_end(returns)


def _end(node: ast.expr | ast.stmt) -> tuple[int, int]:
    return node.end_lineno or 0, node.end_col_offset or 0
