"""The pieces that the linker keeps, drops and moves."""

import ast
from functools import cached_property

from ws28anim_host.deploy.linker import ids
from ws28anim_host.deploy.linker.facts import Facts
from ws28anim_host.deploy.linker.library import walk_scope


class Unit:
    """A top-level statement, or one in the body of a top-level class: kept or dropped whole."""

    def __init__(self, node: ast.stmt, module: str, owner: "Unit | None" = None) -> None:
        self.body = [node]
        self.module = module
        self.owner = owner
        self.members: list[Unit] = []
        self.is_folded = False
        self.was = self
        """The method that it was, if it has been made a function."""
        self.defines = [id for id in map(ids.bound_by, walk_scope([node])) if id]
        if isinstance(node, ast.ClassDef) and not owner:
            self.members = [Unit(member, module, self) for member in node.body]
            node.body = []

    @property
    def node(self) -> ast.stmt | None:
        return self.body[0] if len(self.body) == 1 else None

    @property
    def decorators(self) -> list[str]:
        """Such as ``property`` and ``setter``."""
        found = self.node.decorator_list if isinstance(self.node, ids.Function) else []
        return [each.attr if isinstance(each, ast.Attribute) else ids.id_of(each) for each in found]

    @cached_property
    def facts(self) -> Facts:
        self_id = ""
        if self.was.owner and isinstance(self.node, ids.Function) and self.node.args.args:
            self_id = "" if "staticmethod" in self.decorators else self.node.args.args[0].arg
        return Facts(ast.Module(self.body, []), self_id)

    def changed(self) -> None:
        self.__dict__.pop("facts", None)
        self.is_folded = False

    def needs(self) -> list[str]:
        """The globals that must be there as soon as it is."""
        return [id for id in (*self.facts.loads, *self.facts.rebinds) if ids.is_global(id)]

    def may_load(self) -> list[str]:
        return [id[1:] for id in self.facts.loads if id[0] == "~"]
