"""Picks the file that each unit goes in.

What is sure to be loaded anyway is merged into one resident module. The rest keeps to the
library's own modules, which load on demand.
"""

import ast
import graphlib
from collections.abc import Iterator

from ws28anim_host.deploy.linker import ids
from ws28anim_host.deploy.linker.library import LinkError
from ws28anim_host.deploy.linker.program import Program
from ws28anim_host.deploy.linker.unit import Unit

_DEFAULT_OUTPUT = "ws28anim.outputs.neopixel:NeoPixelOutput"
_ON_EVERY_BOARD = ("array", "gc", "math", "random", "struct", "sys", "time")

Chunks = dict[str, list[Unit]]
"""Top-level units in the order that they run, by module. The resident module is the first."""


def sure_units(program: Program) -> list[Unit]:
    """What is loaded whichever way the show runs."""
    has_output = any(module.startswith("ws28anim.outputs") for module in program.show.modules)

    def loads(unit: Unit) -> Iterator[str]:
        name = unit.defines[0][1:] if unit.owner and unit.defines else "_"
        if name[0] == "_" or name in program.show.words or not program.show.any_attribute:
            yield from (id for id in _sure_loads(unit) if _loads_on_any_board(program, id))
        yield from (id for id in unit.may_load() if id == _DEFAULT_OUTPUT and not has_output)

    return program.reach(loads, unless_named=ids.FOR_INDEXING)


def resident_units(program: Program, sure: list[Unit]) -> set[Unit]:
    live = set(program.live)
    queue = [unit for unit in sure if not unit.module.startswith(ids.SET_UP)]
    queue += [unit for id in program.roots for unit in program.definers(id)]
    queue += filter(_is_cache, live)  # Or it would keep its whole file from being released
    # All that use a global which changes must be in one file, to see one value.
    rebound = set().union(*(unit.facts.rebinds for unit in live))
    users = {id: [unit for unit in live if id in unit.needs()] for id in rebound}
    queue += [unit for id in rebound for unit in users[id] if unit.module != ids.module_of(id)]
    resident: set[Unit] = set()
    while queue:
        unit = queue.pop()
        if unit in live and unit not in resident:
            resident.add(unit)
            queue += [unit.owner] if unit.owner else unit.members
            for id in unit.needs():
                queue += program.definers(id) + users.get(id, [])
    return resident


def split(program: Program, resident: set[Unit]) -> Chunks:
    live = set(program.live)
    chunks: Chunks = {ids.RUNTIME: []}
    for module in _import_order(program):
        for unit in program.modules[module]:
            if unit in live:
                chunks.setdefault(ids.RUNTIME if unit in resident else module, []).append(unit)
    return chunks


def _is_cache(unit: Unit) -> bool:
    value = unit.node.value if isinstance(unit.node, ast.Assign) and not unit.owner else None
    return isinstance(value, ast.Dict) and not value.keys


def _sure_loads(unit: Unit) -> Iterator[str]:
    """What a function imports whenever it is called, if its being mentioned means that it is."""
    function = unit.node
    if not isinstance(function, ids.Function):
        return
    if function.name.endswith("__") and function.name != ".__init__":
        return
    for statement in function.body:
        match statement:
            case ast.Expr(ast.Call(ast.Name(ids.IMPORT), names)):
                yield from (id[1:] for id in map(ids.id_of, names) if id in unit.facts.loads)
        if any(isinstance(node, ast.Return) for node in ast.walk(statement)):
            return


def _loads_on_any_board(program: Program, id: str) -> bool:
    """Otherwise it must wait for its call, which the show may make only where it can work."""
    seen, queue = {id}, [id]
    while queue:
        id = queue.pop()
        if id[0] == ":" and id[1:].partition(".")[0] not in _ON_EVERY_BOARD:
            return False
        for unit in program.definers(id):
            if isinstance(unit.node, ast.Try):
                return False
            needed = {each for part in (unit, *unit.members) for each in part.needs()} - seen
            seen |= needed
            queue += needed
    return True


def _import_order(program: Program) -> list[str]:
    imports: dict[str, dict[str, None]] = {}
    for unit in program.live:
        needed = imports.setdefault((unit.owner or unit).module, {})
        others = (each.module for id in unit.needs() for each in program.definers(id))
        needed |= dict.fromkeys(each for each in others if each != (unit.owner or unit).module)
    try:
        return list(graphlib.TopologicalSorter(imports).static_order())
    except graphlib.CycleError as error:
        raise LinkError(f"{' and '.join(error.args[1][1:])} need each other: use --full") from None
