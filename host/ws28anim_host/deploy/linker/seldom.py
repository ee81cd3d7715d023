"""Code that a show is sure to run, but so seldom that it is better loaded each time."""

import ast

from ws28anim_host.deploy.linker import ids
from ws28anim_host.deploy.linker.faults import can_outline
from ws28anim_host.deploy.linker.program import Program
from ws28anim_host.deploy.linker.unit import Unit

SELDOM_RUN = (
    "ws28anim.frame.colors:parse_source",
    "ws28anim.color.parsing:parse_color",
    "ws28anim.strip._limiter:allowed_load",
)
"""Constructors call these, but so does a later change, so ``set_up`` could not move them."""


def defer_seldom_run(program: Program) -> None:
    for unit in program.in_order():
        if unit.defines in ([ids.START], [ids.PREPARE]):
            _split_off_closures(program, unit)
    for id in SELDOM_RUN:
        for unit, call in program.calls_to(id):
            call.func = ids.call(ids.LOAD, ids.name("~" + id))
            unit.changed()


def _split_off_closures(program: Program, method: Unit) -> None:
    """Make a function of all from the first inner one on, so that the rest can be unloaded."""
    assert isinstance(method.node, ids.Function)
    parameters, body = [each.arg for each in ids.parameters(method.node.args)], method.node.body
    at = next((at for at, each in enumerate(body) if ids.holds([each], ids.CLOSURES)), 0)
    head, tail = body[:at], body[at:]
    if not head or not can_outline(tail):
        return
    shared = set(ids.used_in(tail)) | {parameters[0]}
    made = [id for id in ids.used_in(head) if ids.is_local(id) or id[0] == "~"]
    inputs = [id for id in dict.fromkeys(parameters + made) if id in shared]
    id = f"{method.module}:closures of {parameters[0].replace('#', '')}"
    program.live.append(function := program.add(method.module, ids.function(id, inputs, tail)))
    function.was = method
    # One that only some branches set must have a value to pass.
    unset = [ids.assign(id, ast.Constant(None)) for id in inputs if id not in parameters]
    body[:] = [*unset, *head, ast.Return(ids.call(id, *map(ids.name, inputs)))]
    method.changed()


def is_stateless(unit: Unit) -> bool:
    """Whether a second copy would do as well: a function, or a constant that is written out."""
    if isinstance(unit.node, ast.Assign):
        is_data = not ids.holds([unit.node.value], (ast.Call, ast.Name))
        return is_data and all(id.isupper() for id in map(ids.name_of, unit.defines))
    return isinstance(unit.node, ast.FunctionDef) and not unit.facts.rebinds


def releasable(program: Program, resident: set[Unit]) -> list[str]:
    """The modules that load on demand and that nothing lasting holds on to."""
    tops = [unit for unit in program.live if unit not in resident and not unit.owner]
    lasting = {unit.module for unit in tops if not is_stateless(unit)}
    return sorted({unit.module for unit in tops} - lasting)
