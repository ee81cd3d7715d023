"""Makes whatever was left out fail with a clear message, as code.py is often edited in place."""

import ast

from ws28anim_host.deploy.linker import ids
from ws28anim_host.deploy.linker.library import Library
from ws28anim_host.deploy.linker.program import Program
from ws28anim_host.deploy.linker.show import Show
from ws28anim_host.deploy.linker.unit import Unit

_STUB = """raise ImportError(__name__ + " is not in this slimmed ws28anim:"
    " run ws28anim deploy again, or deploy --full")
"""


def guard_keywords(function: ids.Function) -> None:
    rest = "rest#" + function.name.replace(":", "")
    function.args.kwarg = ast.arg(rest)
    complain = ids.call(ids.LEFT_OUT, ast.Starred(ids.name(rest), ast.Load()))
    function.body.insert(0, ast.If(ids.name(rest), [ast.Expr(complain)], []))


def guard_classes(program: Program) -> None:
    live, exported = set(program.live), program.exported_classes()

    def lost(unit: Unit) -> list[Unit]:
        return [each for each in unit.members if each not in live and _is_public(each)]

    guards: list[tuple[Unit, ast.stmt]] = []
    for unit in filter(program.handed_out().__contains__, program.live):
        if [each for each in program.lineage(unit) if lost(each)][-1:] == [unit]:
            guards.append((unit, ids.assign(".__getattr__", ids.name(ids.LEFT_OUT))))
        for member in lost(unit) if unit in exported else ():
            if {"staticmethod", "classmethod"} & set(member.decorators):
                guards.append((unit, _static_guard(member.defines[0])))
    for unit, guard in guards:
        program.add_member(unit, guard)


def _is_public(member: Unit) -> bool:
    return member.defines[0][1] != "_" or member.defines[0][1:] in ids.FOR_WITH


def guard_fixed(program: Program, attributes: dict[str, set[Unit]]) -> None:
    """A public attribute that was folded away must refuse to be set."""
    for name, classes in sorted(attributes.items()):
        program.show.words.add(name)
        for unit in sorted(classes, key=lambda unit: unit.defines):
            unit.members = [each for each in unit.members if "." + name not in each.defines]
            program.add_member(unit, ids.assign("." + name, ids.name(ids.RUNTIME + ":fixed")))
    program.shake()


def _static_guard(id: str) -> ast.Assign:
    """A class's ``__getattr__`` is not asked about ``Palette.load``."""
    arguments = ast.arguments([], [], ast.arg("given#"), [], [], ast.arg("rest#"), [])
    complain = ast.Lambda(arguments, ids.call(ids.LEFT_OUT, ast.Constant(id[1:])))
    return ids.assign(id, ids.call("staticmethod", complain))


def module_stubs(library: Library, show: Show) -> dict[str, str]:
    """A file for each public module that an edit could import. They take no heap.

    One module stands in for all the packages in use, so all of these go in its folder.
    """
    stubs = {}
    for module in library.paths:
        parent, _, name = module.rpartition(".")
        if not parent or module in show.modules or not name[0].isalpha():
            continue
        has_own_names = "__getattr__" in library.module(parent).defines
        if parent == ids.PACKAGE or (parent in show.modules and not has_own_names):
            stubs[f"{ids.PACKAGE}/{name}.py"] = _STUB
    return stubs
