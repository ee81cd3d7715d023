"""The library cut into units, and which of them a show can reach."""

import ast
import itertools
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator

from ws28anim_host.deploy.linker import ids
from ws28anim_host.deploy.linker.library import Library
from ws28anim_host.deploy.linker.scopes import Resolver
from ws28anim_host.deploy.linker.show import Show
from ws28anim_host.deploy.linker.unit import Unit

_DEFINITIONS = ast.If | ast.Try | ast.Assign | ast.ClassDef | ids.Function


class Program:
    def __init__(self, library: Library, show: Show) -> None:
        self.library = library
        self.show = show
        self.modules: dict[str, list[Unit]] = {}
        self.annotated: set[str] = set()
        self._definers: defaultdict[str, list[Unit]] = defaultdict(list)
        self._numbers = itertools.count()
        self.roots = [id for id in show.exports.values() if not id.endswith(":")]
        self.live: list[Unit] = []
        self.shake()

    def add(self, module: str, node: ast.stmt) -> Unit:
        unit = Unit(node, module)
        self.modules.setdefault(module, []).append(unit)
        is_definition = isinstance(node, _DEFINITIONS)
        for id in unit.defines:
            self._definers[id].append(unit)
        if not (is_definition and unit.defines):  # Run for its effect, so it goes with its module
            self._definers[module + ":"].append(unit)
        return unit

    def add_member(self, owner: Unit, node: ast.stmt) -> Unit:
        member = Unit(node, owner.module, owner)
        owner.members.append(member)
        self.live.append(member)
        return member

    def move(self, unit: Unit, module: str) -> None:
        self.modules[unit.module].remove(unit)
        self.modules.setdefault(module, []).append(unit)
        unit.module = module

    def in_order(self) -> list[Unit]:
        """The live units as the source has them, each class followed by its members."""
        live = set(self.live)
        tops = (unit for units in self.modules.values() for unit in units)
        return [unit for top in tops if top in live for unit in (top, *top.members) if unit in live]

    def calls_to(self, id: str) -> list[tuple[Unit, ast.Call]]:
        return [(unit, call) for unit in self.live for call in unit.facts.calls.get(id, ())]

    def all_calls(self) -> defaultdict[str, list[tuple[Unit, ast.Call]]]:
        """``calls_to`` for every id, in one pass."""
        found: defaultdict[str, list[tuple[Unit, ast.Call]]] = defaultdict(list)
        for unit in self.live:
            for id, calls in unit.facts.calls.items():
                found[id] += [(unit, call) for call in calls]
        return found

    def definers(self, id: str) -> list[Unit]:
        module = ids.module_of(id)
        if module and module not in self.modules:
            self._read(module)
        return self._definers[id] + self._definers[module + ":"]

    def _read(self, module: str) -> None:
        resolver = Resolver(self.library, module, self._numbers)
        for statement in resolver.block(self.library.module(module).body):
            self.add(module, statement)
        self.annotated |= resolver.annotated
        names = self.library.public_names(module)
        namespace = ast.parse("class _: pass").body[0]
        assert isinstance(namespace, ast.ClassDef)
        namespace.name, resolve = f"{module}:{ids.NAMESPACE}", self.library.resolve
        namespace.body = [ids.assign("." + name, ids.name(resolve(module, name))) for name in names]
        self.add(module, namespace)

    def lineage(self, unit: Unit) -> Iterator[Unit]:
        """A class, and the library's classes that it inherits from."""
        if isinstance(unit.node, ast.ClassDef):
            yield unit
            for base in filter(ids.is_global, map(ids.id_of, unit.node.bases)):
                for definer in self.definers(base):
                    yield from self.lineage(definer)

    def is_used_unseen(self, unit: Unit) -> bool:
        """Whether a class stands for a module, or has another library's base to call it."""
        if unit.members and unit.defines[0].endswith(ids.NAMESPACE):
            return True
        bases = (base for each in self.lineage(unit) for base in getattr(each.node, "bases", ()))
        return not all(self._class(ids.id_of(base)) for base in bases)

    def exported_classes(self) -> set[Unit]:
        """The classes that code.py has by name, and their bases."""
        units = (unit for id in self.roots for unit in self.definers(id))
        return {each for unit in units for each in self.lineage(unit)}

    def handed_out(self) -> set[Unit]:
        """The classes whose objects code.py may hold. The others are the library's own affair."""
        names = set(self.library.public_names(ids.PACKAGE))
        for id in (*self.roots, *(unit.defines[0] for unit in self.exported_classes())):
            returned = self.library.module(ids.module_of(id)).returned if id[0] != ":" else {}
            names |= {ids.name_of(id), *returned.get(ids.name_of(id), ())}
        named = {unit for unit in self.live if names.intersection(map(ids.name_of, unit.defines))}
        lineages = (set(self.lineage(unit)) for unit in self.live)
        return set().union(*(lineage for lineage in lineages if lineage & named))

    def shake(self) -> None:
        self.live = self.reach(Unit.may_load)

    def reach(
        self, loads: Callable[[Unit], Iterable[str]], unless_named: tuple[str, ...] = ()
    ) -> list[Unit]:
        """The units that the show reaches, following the lazy imports that ``loads`` gives.

        A member is reached when its class is and something mentions its name. Special
        methods need no mention, but for those of ``with`` and those in ``unless_named``.
        """
        reached: dict[Unit, None] = {}
        words = set(self.show.words)
        own_words: defaultdict[Unit | None, set[str]] = defaultdict(set)
        runtime = [f"{ids.RUNTIME}:{name}" for name in ("load", "release", "stand_in_for")]
        queue = [unit for id in (*self.roots, *runtime, ids.LEFT_OUT) for unit in self.definers(id)]
        exported = self.exported_classes()
        while queue:
            while queue:
                unit = queue.pop()
                if unit not in reached:
                    reached[unit] = None
                    facts = unit.facts
                    words |= facts.probed
                    for name in facts.attributes:
                        classes = [self._class(id) for id in facts.receivers[name]]
                        for owner in classes:
                            (own_words[owner] if all(classes) else words).add(name)
                    words.update(id[1:] for id in facts.stores if ids.is_private(id[1:]))
                    own_words[unit.owner] |= facts.own_attributes
                    for id in (*unit.needs(), *loads(unit)):
                        queue += self.definers(id)
            spelled_out = self.spelled_out(reached)
            for unit in (unit for unit in reached if isinstance(unit.node, ast.ClassDef)):
                lineage = list(self.lineage(unit))
                mentioned = words.union(*map(own_words.__getitem__, lineage))
                mentioned |= spelled_out(unit)
                all_stay = self.is_used_unseen(unit)
                public_stay = self.keeps_public_members(unit)
                queue += [
                    member
                    for owner in lineage
                    for member in owner.members
                    if member not in reached
                    if all_stay
                    or _is_implied(member, ids.FOR_WITH + unless_named)
                    or _is_wanted(member, mentioned, public_stay, owner in exported)
                ]
        return list(reached)

    def spelled_out(self, units: Collection[Unit]) -> Callable[[Unit], set[str]]:
        """For a class, the strings that may name its attributes: none, unless a name is computed.

        That is seen on ``self``, or on a variable named for the class, as in ``getattr(chip, x)``.
        """
        strings = set[str]().union(*(unit.facts.strings for unit in units))
        searched = set[str]().union(*(unit.facts.searched for unit in units))
        search_themselves = {unit.was.owner for unit in units if "self" in unit.facts.searched}

        def for_class(heir: Unit) -> set[str]:
            is_searched = any(
                each in search_themselves or ids.name_of(each.defines[0]).lower() in searched
                for each in self.lineage(heir)
            )
            return strings if is_searched else set()

        return for_class

    def _class(self, id: str) -> Unit | None:
        units = self.definers(id) if ids.is_global(id) else []
        return units[0] if units and isinstance(units[0].node, ast.ClassDef) else None

    def keeps_public_members(self, unit: Unit) -> bool:
        """Whether any may be used unseen, or the class's own ``__getattr__`` would hide a loss."""
        return self.show.any_attribute or any(
            ".__getattr__" in member.defines and isinstance(member.node, ids.Function)
            for owner in self.lineage(unit)
            for member in owner.members
        )


def _is_implied(member: Unit, exceptions: tuple[str, ...]) -> bool:
    return any(id.endswith("__") and id[1:] not in exceptions for id in member.defines)


def _is_wanted(member: Unit, mentioned: set[str], public_stay: bool, exported: bool) -> bool:
    names = [id[1:] for id in member.defines]
    if not names or mentioned.intersection(names):
        return True
    if all(map(ids.is_private, names)):
        return False
    # No guard could catch a later use of these: a write, or a read from the class itself.
    is_default = exported and isinstance(member.node, ast.Assign)
    return "setter" in member.decorators or is_default or public_stay
