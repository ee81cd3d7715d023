"""The ids that stand in the syntax tree in place of names, until ``emit`` names them again.

``ws28anim.strip:Strip``   a global of the library; with nothing after the colon, the module
``~ws28anim.strip:Strip``  the same, imported inside a function, so loaded only when that runs
``:struct.pack_into``      a top-level import from outside the library
``count#12``               a local variable
``.fill``                  a name in a class body
``len``                    a builtin
"""

import ast
from collections.abc import Iterable, Iterator

PACKAGE = "ws28anim"
RUNTIME = PACKAGE + ".<runtime>"
SET_UP = PACKAGE + ".<set-up>"
LEFT_OUT = RUNTIME + ":left_out"
NAMESPACE = "<namespace>"
"""The global that stands for its module, where code uses the module itself as a value."""

# Calls that ``emit`` can write only once it knows which file holds what.
IMPORT = "<import>"
"""``<import>(~a, ~b)``: a statement that binds these in its function."""
LOAD = "<load>"
"""``<load>(~a)``: an expression for it."""
RELEASE = "<release>"
"""``<release>("module", ...)``: unloads those."""

FOR_WITH = ("__enter__", "__exit__")
FOR_INDEXING = ("__getitem__", "__setitem__")

START, PREPARE = "._start", "._prepare"
"""The methods in which an animation does its slow work, and returns a function that draws."""

CLOSURES = (ast.Lambda, ast.FunctionDef, ast.AsyncFunctionDef)
YIELDS = (ast.Yield, ast.YieldFrom)
Function = ast.FunctionDef | ast.AsyncFunctionDef

_SLOTS: dict[type, str] = {ast.Name: "id", ast.arg: "arg", ast.alias: "asname"} | dict.fromkeys(
    (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef, ast.ExceptHandler), "name"
)


def is_global(id: str) -> bool:
    return ":" in id and id[0] != "~"


def is_local(id: str) -> bool:
    return "#" in id


def is_private(name: str) -> bool:
    return name.startswith("_") and not name.endswith("__")


def module_of(id: str) -> str:
    return id.lstrip("~").partition(":")[0]


def name_of(id: str) -> str:
    return id.partition(":")[2]


def name(id: str) -> ast.Name:
    return ast.Name(id, ast.Load())


def call(id: str, *arguments: ast.expr) -> ast.Call:
    return ast.Call(name(id), list(arguments), [])


def assign(id: str, value: ast.expr) -> ast.Assign:
    return ast.Assign([ast.Name(id, ast.Store())], value, lineno=0)


def function(id: str, parameter_ids: list[str], body: list[ast.stmt]) -> ast.FunctionDef:
    node = ast.parse("def _(): pass").body[0]
    assert isinstance(node, ast.FunctionDef)
    node.name, node.args.args, node.body = id, list(map(ast.arg, parameter_ids)), body
    return node


def id_of(node: ast.AST | None) -> str:
    return node.id if isinstance(node, ast.Name) else ""


def callee(node: ast.AST | None) -> str:
    """The id that a call calls, or nothing if the node is not such a call."""
    return id_of(node.func) if isinstance(node, ast.Call) else ""


def parameters(arguments: ast.arguments) -> list[ast.arg]:
    starred = [each for each in (arguments.vararg, arguments.kwarg) if each]
    return arguments.args + arguments.kwonlyargs + starred


def slot(node: ast.AST) -> str:
    """The field of this one node that holds an id, if any does."""
    field = _SLOTS.get(type(node))
    return field if field and getattr(node, field) else ""


def used_in(nodes: Iterable[ast.AST]) -> list[str]:
    return list(dict.fromkeys(getattr(n, field) for n in walk(nodes) if (field := slot(n))))


def children(node: ast.AST) -> list[ast.AST]:
    """Less the marks for load and store. Much quicker than ``ast.iter_child_nodes``."""
    found: list[ast.AST] = []
    for field in node._fields:
        value = getattr(node, field, None)
        if type(value) is list:
            found += [each for each in value if isinstance(each, ast.AST)]
        elif field != "ctx" and isinstance(value, ast.AST):
            found.append(value)
    return found


def walk(nodes: Iterable[ast.AST]) -> Iterator[ast.AST]:
    for top in nodes:
        found = [top]
        for node in found:
            found += children(node)
            yield node


def holds(nodes: Iterable[ast.AST], kinds: tuple[type, ...]) -> bool:
    return any(isinstance(node, kinds) for node in walk(nodes))


def blocks(nodes: Iterable[ast.AST]) -> list[list[ast.stmt]]:
    fields = (getattr(n, field, None) for n in walk(nodes) for field in ("body", "orelse"))
    return [block for block in fields if isinstance(block, list) and block]


def bound_by(node: ast.AST) -> str:
    """The id that this one node binds, if any."""
    field = slot(node)
    is_read = isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load)
    return getattr(node, field) if field and not is_read else ""
