"""What is known about attributes from their names alone, as the linker knows no types."""

import ast
from collections import defaultdict

from ws28anim_host.deploy.linker import ids
from ws28anim_host.deploy.linker.program import Program
from ws28anim_host.deploy.linker.unit import Unit


def _exposed(program: Program) -> set[str]:
    """Those that the show, a ``getattr`` or another library's base class may use."""
    exposed = program.show.words | program.library.protocol_methods
    for unit in program.live:
        exposed.update(unit.facts.probed, filter(ids.is_private, unit.facts.strings))
    spelled_out = program.spelled_out(program.live)
    for unit in (unit for unit in program.live if isinstance(unit.node, ast.ClassDef)):
        spelled, unseen = spelled_out(unit), program.is_used_unseen(unit)
        for facts in (each.facts for owner in program.lineage(unit) for each in owner.members):
            exposed |= facts.declared | facts.own_attributes if unseen else spelled & facts.declared
    return exposed


def private_attributes(program: Program) -> set[str]:
    """The attributes that no code.py could reach, even after an edit, by their plain names."""
    declared = program.annotated.union(*(unit.facts.declared for unit in program.live))
    handed_out = program.handed_out()
    unshared = unshared_attributes(program)
    internal = {name for name, classes in unshared.items() if not classes & handed_out}
    return internal | set(filter(ids.is_private, declared - _exposed(program)))


def unshared_attributes(program: Program) -> dict[str, set[Unit]]:
    """The public attributes that only the library uses, with the classes that have each.

    Another library's object may have one of the same name, so each use must be on ``self``, on
    the class, or on a variable named for it, like ``strip.skip``.
    """
    if program.show.any_attribute:
        return {}
    owners: defaultdict[str, set[Unit]] = defaultdict(set)
    receivers: defaultdict[str, set[str]] = defaultdict(set)
    for unit in program.live:
        for name, variables in unit.facts.receivers.items():
            receivers[name] |= variables
        for name in unit.facts.declared:
            owners[name].add(unit.was.owner or unit)
    exposed = _exposed(program)
    # A subclass that is added later could hide a guard with a default of its own.
    defaults = (each for unit in program.exported_classes() for each in unit.members)
    exposed.update(id[1:] for member in defaults for id in member.defines)
    return {
        name: classes
        for name, classes in owners.items()
        if name[0] != "_"
        and name not in exposed
        and all(unit.members for unit in classes)
        and receivers[name] <= _names_for(classes)
    }


def _names_for(classes: set[Unit]) -> set[str]:
    found = {"self"}
    for id in (unit.defines[0] for unit in classes):
        found |= {id, "~" + id, ids.name_of(id).lower()}
    return found
