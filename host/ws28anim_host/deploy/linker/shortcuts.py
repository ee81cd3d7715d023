"""Work that the library does for every show, and that a simple one can go without."""

import ast

from ws28anim_host.deploy.linker import ids
from ws28anim_host.deploy.linker.program import Program

_STORE = "ws28anim.frame.store:Store"
_STRIP_LIKE = "ws28anim.strip:StripLike"
_TASK = "ws28anim.player.task:Task"
_WRITE_ALL = "ws28anim.strip:write_all"


def drop_unread_stats(program: Program) -> None:
    """All that the player's ``_send`` does besides writing is for ``stats()``."""
    if not any(".stats" in unit.defines for unit in program.live):
        for unit, _ in program.calls_to(_WRITE_ALL):
            if unit.owner and unit.defines == ["._send"]:
                unit.owner.members.remove(unit)
                for caller, send in program.calls_to("._send"):
                    if caller.owner is unit.owner:
                        send.func = ids.name(_WRITE_ALL)
                        caller.changed()


def drop_tasks(program: Program) -> None:
    """With no timer, button or other task, the player's list of them stays empty."""
    if not any(_TASK in unit.defines for unit in program.live):
        for unit in (each for each in program.live if "._tasks" in each.facts.stores):
            for node in ids.walk(unit.body):
                match node:
                    case ast.Assign([ast.Attribute(attr="_tasks")]):
                        node.value = ast.Constant(())  # type: ignore[arg-type]
            unit.changed()


def merge_strip_with_its_base(program: Program) -> None:
    """The base is only for what else a player plays on, and a class takes some 200 bytes."""
    heirs = [u for u in program.live if _STRIP_LIKE in map(ids.id_of, getattr(u.node, "bases", ()))]
    if len(heirs) != 1 or _STRIP_LIKE in program.roots:
        return
    (base, *_), (heir,) = program.definers(_STRIP_LIKE), heirs
    assert isinstance(base.node, ast.ClassDef) and isinstance(heir.node, ast.ClassDef)
    members = [each for each in base.members if not isinstance(each.node, ast.If)]  # `if False:`
    inherited = {id for member in members for id in member.defines}
    if any(inherited.intersection(member.defines) for member in heir.members):
        return
    for member in members:
        member.owner = heir
    heir.node.bases, heir.members[:0], base.members = base.node.bases, members, []
    for unit in program.live:
        if unit is heir or _STRIP_LIKE in unit.facts.loads:
            for node in ids.walk(unit.body):
                if isinstance(node, ast.Name) and node.id == _STRIP_LIKE:
                    node.id = heir.defines[0]
            unit.changed()
    program.shake()


def drop_stores(program: Program) -> None:
    """Stores are for what starts in mid-show. If only effects have them, an M0 uses its heap."""
    borrowers = {unit.module for unit, _ in program.calls_to(".with_store")}
    if not program.library.has_ulab and borrowers <= {"ws28anim.animation.periodic"}:
        for unit in program.live:
            unit.body = list(map(_WithoutStores().visit, unit.body))
            unit.changed()
    program.shake()


class _WithoutStores(ast.NodeTransformer):
    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        match node.func:
            case ast.Attribute(ast.Attribute(attr="store" | "_store"), "take"):
                return ids.call("memoryview", ids.call("bytearray", *node.args))
            case ast.Attribute(ast.Attribute(attr="store"), "reset"):
                return ast.Constant(None)
            case ast.Attribute(canvas, "with_store"):
                return canvas
        return ast.Constant(None) if ids.callee(node) == _STORE else node

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        match node:  # Of ``take(most)[:needed]``, only what is needed
            case ast.Subscript(ast.Call(ast.Attribute(attr="take")) as take, ast.Slice(None, end)):
                take.args = [ids.call("min", *take.args, end)] if end else take.args
        return self.generic_visit(node)
