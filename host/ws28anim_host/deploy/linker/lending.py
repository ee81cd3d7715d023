"""Takes functions and methods out to a file that is loaded for them, and leaves stubs behind."""

import ast
from collections.abc import Iterable

from ws28anim_host.deploy.linker import ids
from ws28anim_host.deploy.linker.program import Program
from ws28anim_host.deploy.linker.unit import Unit


def forward(program: Program, method: Unit, module: str, *, once: bool) -> None:
    """Put in a method's place a stub that loads it, and that it replaces if ``once``."""
    assert method.owner
    id = _make_function(program, method, module)
    program.add_member(method.owner, _stub(method.defines[0], id))
    if once:
        program.live.append(program.add(module, _set_member(method, ids.name(id))))


def lend(
    program: Program, module: str, units: set[Unit], entries: list[Unit], others: Iterable[str]
) -> set[Unit]:
    """Move units to a file that is loaded only while one of the ``entries`` runs.

    It lends its methods to their classes and takes them back. Then it releases itself and
    the ``others``. Returns the stubs.
    """
    before: list[ast.stmt] = []
    after: list[ast.stmt] = []
    starts: list[ast.expr] = []
    stubs = set()
    for unit in [unit for unit in program.in_order() if unit in units]:
        if not unit.owner:
            program.move(unit, module)
            if unit in entries:
                starts.append(ids.name(unit.defines[0]))
                for caller, call in program.calls_to(unit.defines[0]):
                    if caller not in units:
                        call.func = ids.call(ids.LOAD, ids.name(f"~{module}:run"))
                        call.args.insert(0, ast.Constant(len(starts) - 1))
                        caller.changed()
            continue
        function = ids.name(_make_function(program, unit, module))
        if unit in entries:
            stub = _stub(unit.defines[0], f"{module}:run", ast.Constant(len(starts)))
            stubs.add(program.add_member(unit.owner, stub))
            saved = f"stub#{len(starts)}"
            before.append(ids.assign(saved, _member(unit, ast.Load())))
            after.append(_set_member(unit, ids.name(saved)))
            starts.append(function)
        else:
            # A board's `del` leaves the value in the class, where it would keep the file loaded.
            after += [_set_member(unit, ast.Constant(None)), ast.Delete([_member(unit, ast.Del())])]
        before.append(_set_member(unit, function))
    start = ast.Subscript(ast.Tuple(starts, ast.Load()), ids.name("which#"), ast.Load())
    after.append(ast.Expr(ids.call(ids.RELEASE, *map(ast.Constant, (module, *others)))))
    # A stale pointer to any one function would otherwise keep them all.
    after += ast.parse("globals().clear()").body
    run = _passing_on(f"{module}:run", ["which#"], start)
    run.body = [*before, ast.Try(run.body, [], [], after)]
    program.live.append(program.add(module, run))
    return stubs


def _member(method: Unit, context: ast.expr_context) -> ast.Attribute:
    assert method.owner
    return ast.Attribute(ids.name(method.owner.defines[0]), method.defines[0][1:], context)


def _set_member(method: Unit, value: ast.expr) -> ast.Assign:
    return ast.Assign([_member(method, ast.Store())], value, lineno=0)


def _make_function(program: Program, method: Unit, module: str) -> str:
    """Make a method a function of ``module``, and return its id. Its class no longer has it."""
    node, owner = method.node, method.owner
    assert isinstance(node, ast.FunctionDef) and owner
    for call in method.facts.calls["super"]:
        call.args = call.args or [ids.name(owner.defines[0]), ids.name(node.args.args[0].arg)]
    program.annotated.add(node.name[1:])
    node.name = f"{module}:{len(program.modules.get(module, ()))}"
    program.live[program.live.index(method)] = function = program.add(module, node)
    function.was = method
    return node.name


def _stub(id: str, target: str, *first: ast.expr) -> ast.FunctionDef:
    return _passing_on(id, [], ids.call(ids.LOAD, ids.name("~" + target)), *first)


def _passing_on(id: str, own: list[str], callee: ast.expr, *first: ast.expr) -> ast.FunctionDef:
    """``def id(own, *given, **named): return callee(first, *given, **named)``"""
    given = ast.Starred(ids.name("given#"), ast.Load())
    call = ast.Call(callee, [*first, given], [ast.keyword(None, ids.name("named#"))])
    function = ids.function(id, own, [ast.Return(call)])
    function.args.vararg, function.args.kwarg = ast.arg("given#"), ast.arg("named#")
    return function
