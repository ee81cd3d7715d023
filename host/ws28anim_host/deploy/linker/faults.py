"""Moves the code that words an error or a notice into files that load only when it is given."""

import ast
import itertools

from ws28anim_host.deploy.linker import ids
from ws28anim_host.deploy.linker.facts import Facts
from ws28anim_host.deploy.linker.fold import is_long_text
from ws28anim_host.deploy.linker.program import Program

_FAULTS_IN_A_FILE = 12  # Few enough to load into a nearly full heap
_NOTICE = "ws28anim._support.notice:notice"
_BOUND_TO_ITS_FUNCTION = (ast.Yield, ast.YieldFrom, ast.Await, ast.NamedExpr)


def outline_faults(program: Program) -> None:
    numbers = itertools.count()
    for unit in program.in_order():
        if not isinstance(unit.node, ids.Function) or unit.facts.rebinds:
            continue
        for block in ids.blocks(unit.body):
            if _is_fault(block[-1]):
                number = next(numbers)
                module = f"{ids.PACKAGE}.<faults {number // _FAULTS_IN_A_FILE}>"
                block[-1] = _outline(program, f"{module}:{number}", block[-1])
            for at, statement in enumerate(block):
                if isinstance(statement, ast.Expr) and ids.callee(statement.value) == _NOTICE:
                    id = f"{ids.PACKAGE}.<notices>:{next(numbers)}"
                    block[at] = _outline(program, id, statement)
        unit.changed()
    program.shake()
    calls = program.all_calls()
    for unit in program.in_order():  # What only these call, such as bad_name(), goes apart too
        callers = {caller.module for id in unit.defines for caller, _ in calls[id]}
        if (
            callers
            and not (unit.owner or unit.members)
            and all(".<faults " in module for module in callers)
        ):
            program.move(unit, unit.module + ".<errors>")


def _outline(program: Program, id: str, statement: ast.stmt) -> ast.stmt:
    """Make the statement a function, and return the call to it."""
    inputs = _inputs(program, statement)
    own = {each: f"input{at}#{ids.name_of(id)}." for at, each in enumerate(inputs)}
    for node in ids.walk([statement]):
        if isinstance(node, ast.Name):
            node.id = own.get(node.id, node.id)
    program.add(ids.module_of(id), ids.function(id, list(own.values()), [statement]))
    function = ids.call(ids.LOAD, ids.name("~" + id))
    return ast.Expr(ast.Call(function, list(map(ids.name, inputs)), []))


def can_outline(body: list[ast.stmt]) -> bool:
    """Whether the statements would mean the same in another function."""
    return not ids.holds(body, _BOUND_TO_ITS_FUNCTION) and "super" not in ids.used_in(body)


def _is_fault(last: ast.stmt) -> bool:
    """Whether it raises an error whose wording is worth moving."""
    if not isinstance(last, ast.Raise) or not isinstance(last.exc, ast.Call):
        return False
    has_text = any(is_long_text(n) or ids.is_global(ids.callee(n)) for n in ast.walk(last))
    return has_text and can_outline([last])


def _inputs(program: Program, statement: ast.stmt) -> list[str]:
    """The variables and tables that a statement takes from around it."""

    def is_passed(id: str) -> bool:
        if ids.is_global(id):
            return any(isinstance(unit.node, ast.Assign) for unit in program.definers(id))
        return ids.is_local(id) or id[0] == "~"

    facts = Facts(statement)
    return [id for id in facts.loads if is_passed(id) and id not in facts.stores]
