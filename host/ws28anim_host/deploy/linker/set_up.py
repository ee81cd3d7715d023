"""Moves the code that no frame runs into files that are loaded for the call alone.

Constructors of classes with one root, such as all the animations, share a file with all that
only they run. So do the effects' ``_prepare`` methods. To lower the peak, a large step gets a
file of its own, and the methods that only frames run are loaded after set-up.
"""

import ast
from collections import Counter, defaultdict
from collections.abc import Container, Iterable

from ws28anim_host.deploy.linker import ids
from ws28anim_host.deploy.linker.chunks import resident_units
from ws28anim_host.deploy.linker.lending import forward, lend
from ws28anim_host.deploy.linker.program import Program
from ws28anim_host.deploy.linker.seldom import is_stateless, releasable
from ws28anim_host.deploy.linker.unit import Unit

_INIT = ".__init__"
_PERIODIC = "ws28anim.animation.periodic:Periodic"
_IN_A_START = {
    "ws28anim.player:Player",
    "ws28anim.home._light:Light",
    "ws28anim.animation.levels:Levels",
}
_PLAYING = ids.PACKAGE + ".<playing>"
_ON_A_CHANGE = {"._settings", "._snapshot"}  # Frames call these, but seldom
_STUB_SIZE = 45  # Nodes of syntax. A method that is no larger than this is not worth a stub
_LARGE_STEP = 150  # About 1 kB of heap


def separate_set_up(program: Program, sure: list[Unit]) -> None:
    graph, resident = _Graph(program), resident_units(program, sure)
    families: defaultdict[Unit | None, list[Unit]] = defaultdict(list)
    is_nested = bool(program.calls_to("._hold"))  # Which leaves no stack for stubs
    if not is_nested:
        # Only the effects'. Another class may have a method of that name, and run it in each frame.
        for unit in graph.members.pop(ids.PREPARE[1:], []):  # So its callers reach no further
            is_effects = unit.owner and _PERIODIC in (
                u.defines[0] for u in program.lineage(unit.owner)
            )
            (families[None] if is_effects else graph.members[ids.PREPARE[1:]]).append(unit)
    for unit in (unit for id in program.roots for unit in program.definers(id)):
        if is_nested and program.library.has_ulab and _IN_A_START & {*unit.defines}:
            continue  # On the stack as a show starts, which has no room for its stub there
        if constructors := graph.constructors(unit):
            families[list(program.lineage(unit))[-1]].append(constructors[0])
    reached = Counter(unit for entries in families.values() for unit in graph.closure(entries))
    movable = {unit for unit in sure if reached[unit] and graph.can_move(unit)}
    # Only what just one family reaches can go in its file.
    stays = graph.closure(unit for unit in program.live if reached[unit] > 1 or unit not in movable)
    plans = [_plan(graph, entries, stays) for entries in families.values()]
    busy = graph.closure(set(sure) - movable, within=resident)
    busy -= {unit for unit in busy if not is_nested and _ON_A_CHANGE & {*unit.defines}}
    heads = {unit for unit in resident if unit.was is unit}  # Not the inner functions split off
    early = graph.closure(sum(families.values(), []), within=heads)
    # A method that is taken as a value would go on calling its stub.
    bound = {_INIT, ids.PREPARE}.union(*(unit.facts.held for unit in program.live))
    for unit in filter((stays & resident).__contains__, program.in_order()):
        size = _size([unit]) if unit.owner and is_stateless(unit) and not unit.decorators else 0
        if not unit.owner and unit in movable - busy:  # Several families share it
            program.move(unit, ids.SET_UP)
        elif size > _STUB_SIZE and unit not in busy:
            forward(program, unit, f"{unit.module}.<rare methods>", once=False)
        elif size > _STUB_SIZE and unit in busy - early and unit.defines[0] not in bound:
            forward(program, unit, _PLAYING, once=True)
    others = [ids.SET_UP, *releasable(program, resident_units(program, sure))]
    for number, (moving, entries, steps) in enumerate(plans):
        for at, (step, own) in enumerate(steps.items()):
            moving = moving - own | lend(program, f"{ids.SET_UP}.{number}.{at}", own, [step], [])
        if moving:
            lend(program, f"{ids.SET_UP}.{number}", moving, entries, others)


def _plan(
    graph: "_Graph", entries: list[Unit], stays: set[Unit]
) -> tuple[set[Unit], list[Unit], dict[Unit, set[Unit]]]:
    """All that moves with the entries, the entries, and what only each large step runs."""
    moving, steps = graph.closure(entries) - stays, dict[Unit, set[Unit]]()
    for step in dict.fromkeys(unit for entry in entries for unit in graph.following(entry)):
        if step in moving - {*entries} and isinstance(step.node, ast.FunctionDef):
            own = moving - graph.closure(entries, within=moving - {step})
            if _LARGE_STEP < _size(own) < _size(moving) // 2 and ids.START not in step.facts.held:
                steps[step] = own
    return moving, entries, steps


def _size(units: Iterable[Unit]) -> int:
    return sum(1 for unit in units for node in unit.body for _ in ast.walk(node))


class _Graph:
    """Which units may run which."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._live = set(program.live)
        self._kin: defaultdict[Unit | None, set[Unit]] = defaultdict(set)
        """For each class, those that may have a part in the same object."""
        for lineage in (set(program.lineage(unit)) for unit in program.live if unit.members):
            for each in lineage:
                self._kin[each] |= lineage
        self.members: defaultdict[str, list[Unit]] = defaultdict(list)
        self._held = {*program.roots, *("." + word for word in program.show.words - {"__init__"})}
        spelled_out = program.spelled_out(program.live)
        for unit in program.live:
            facts = unit.facts
            self._held |= facts.held | {"." + name for name in facts.probed}
            spelled = spelled_out(unit) if unit.members else set()
            members = (each for owner in program.lineage(unit) for each in owner.members)
            self._held.update(id for each in members for id in each.defines if id[1:] in spelled)
            for id in unit.defines if unit.owner else ():
                self.members[id[1:]].append(unit)

    def constructors(self, unit: Unit) -> list[Unit]:
        members = (each for owner in self._program.lineage(unit) for each in owner.members)
        return [each for each in members if each.defines == [_INIT]]

    def can_move(self, unit: Unit) -> bool:
        """Whether it is only called by name, and leaves nothing that holds on to its file."""
        node, owner = unit.node, unit.owner
        if isinstance(node, ast.Assign) and not owner:
            return is_stateless(unit) and unit.defines[0] not in self._program.roots
        if not isinstance(node, ast.FunctionDef) or node.decorator_list or node.name in self._held:
            return False
        if unit.module == ids.RUNTIME or unit.facts.rebinds:
            return False
        if owner and self._program.is_used_unseen(owner):
            return False
        if owner and node.name != _INIT and not ids.is_private(node.name[1:]):
            if node.name.endswith("__") or self._program.keeps_public_members(owner):
                return False
        return not ids.holds(node.body, ids.CLOSURES + ids.YIELDS)

    def following(self, unit: Unit) -> Iterable[Unit]:
        facts = unit.facts
        for id in (*unit.needs(), *unit.may_load()):
            for definer in self._program.definers(id):
                yield definer
                if id in facts.calls or id in facts.held:
                    yield from self.constructors(definer)
        for name in facts.attributes - {"__init__"}:
            if not all(map(self._is_built_in, facts.receivers[name])):
                yield from self.members[name]
        for name in facts.own_attributes:
            yield from (m for m in self.members[name] if m.owner in self._kin[unit.was.owner])
        if unit.owner and "__init__" in facts.attributes:
            yield from self.constructors(unit.owner)
        if "classmethod" in unit.decorators or facts.makes_by_type:
            yield from self.members["__init__"]

    def _is_built_in(self, id: str) -> bool:
        """Whether it is a global such as ``_said = set()``, which has none of our methods."""
        units = self._program.definers(id) if ids.is_global(id) else []
        return len(units) == 1 and isinstance(units[0].node, ast.Assign) and not units[0].needs()

    def closure(self, units: Iterable[Unit], within: Container[Unit] = ()) -> set[Unit]:
        found: set[Unit] = set()
        queue = list(units)
        while queue:
            unit = queue.pop()
            if unit in (within or self._live) and unit not in found:
                found.add(unit)
                queue += self.following(unit)
        return found
