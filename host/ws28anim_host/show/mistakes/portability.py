"""Finds what a board may lack: the modules that a file imports, and Python's newer syntax."""

import ast
from collections.abc import Iterator

_CATCHES_IMPORT_ERROR = {"ImportError", "ModuleNotFoundError", "Exception", "BaseException"}
_NEVER_TRUE = {"False", "TYPE_CHECKING", "typing.TYPE_CHECKING"}


def imports(nodes: list[ast.stmt]) -> Iterator[tuple[str, ast.stmt]]:
    """Yield each module whose import nothing would catch, with its statement."""
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from ((alias.name, node) for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            yield node.module, node
        test = ast.unparse(node.test) if isinstance(node, ast.If) else ""
        for part in ("body", "handlers", "orelse", "finalbody"):
            if part != "body" or not (test in _NEVER_TRUE or _catches_import_error(node)):
                yield from imports(getattr(node, part, []))


def _catches_import_error(node: ast.stmt) -> bool:
    return isinstance(node, ast.Try) and any(
        handler.type is None
        or any(getattr(name, "id", "") in _CATCHES_IMPORT_ERROR for name in ast.walk(handler.type))
        for handler in node.handlers
    )


def newer_syntax(tree: ast.AST) -> Iterator[tuple[int, str]]:
    for node in ast.walk(tree):
        match node:
            case ast.Match():
                yield node.lineno, "`match`: use `if` and `elif`"
            case ast.arguments(posonlyargs=[first, *_]):
                yield first.lineno, "`/` among a function's parameters"
            case ast.Dict() if None in node.keys:
                yield node.lineno, "`**` inside braces: use `update`"
            case ast.List(ctx=ast.Load()) | ast.Tuple(ctx=ast.Load()) | ast.Set():
                if any(isinstance(item, ast.Starred) for item in node.elts):
                    yield node.lineno, "`*` inside a list, tuple or set: join them with `+`"
