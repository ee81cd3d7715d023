"""Writes the chunks as Python, with a short name for every id."""

import ast
from collections.abc import Iterator
from itertools import chain
from typing import Any

from ws28anim_host.deploy.linker import ids
from ws28anim_host.deploy.linker.attributes import private_attributes
from ws28anim_host.deploy.linker.chunks import Chunks
from ws28anim_host.deploy.linker.library import LinkError
from ws28anim_host.deploy.linker.names import fresh_names
from ws28anim_host.deploy.linker.program import Program
from ws28anim_host.deploy.linker.unit import Unit

_LAZY_LOAD = "ws28anim._support.lazy:load"
_HEADER = "# ws28anim, slimmed for one code.py by `ws28anim deploy`. Do not edit.\n"


def emit(program: Program, chunks: Chunks) -> dict[str, str]:
    _check_linked(program)
    emitter = _Emitter(program, chunks)
    return {
        f"{ids.PACKAGE}/{f'_{number}' if number else '__init__'}.py": _HEADER + emitter.file(number)
        for number in range(len(chunks))
    }


def _check_linked(program: Program) -> None:
    """Refuse code that would look for one of the library's modules by name, as none has it now."""
    for unit in program.live:
        imports = (node for node in ids.walk(unit.body) if isinstance(node, ast.ImportFrom))
        texts = unit.facts.strings | {str(statement.module) for statement in imports}
        by_name = texts & set(program.library.paths) or _LAZY_LOAD in unit.defines
        if by_name and unit.module != ids.RUNTIME:
            raise LinkError(f"{unit.module} loads code as it runs, which needs --full")


class _Emitter:
    def __init__(self, program: Program, chunks: Chunks) -> None:
        self._program = program
        self._live = set(program.live)
        self._chunks = list(chunks.values())
        self.numbers = {module: number for number, module in enumerate(chunks)}
        self.homes = {
            id: number
            for number, units in enumerate(self._chunks)
            for unit in units
            for id in unit.defines
        }
        self._keywords = self._named_parameters()
        self._attributes = self._name_attributes()
        for number in range(len(chunks)):
            for unit in self._units(number):
                holder = _Loads(self, number, unit).visit(ast.Module(unit.body, []))
                unit.body = holder.body
        # In a class body, a member would hide a variable of its name.
        used = ids.used_in(node for unit in self._live for node in unit.body)
        self._reserved = {id for id in used if id.isidentifier()}
        self._reserved |= {self._attributes.get(id[1:], id[1:]) for id in used if id[0] == "."}
        self._reserved |= {id.partition("#")[0] for id in self._keywords}
        self._globals: list[dict[str, str]] = []
        for number in range(len(chunks)):
            self._globals.append(self._name_globals(number))

    def _units(self, number: int) -> Iterator[Unit]:
        for unit in self._chunks[number]:
            yield unit
            yield from (member for member in unit.members if member in self._live)

    def _named_parameters(self) -> set[str]:
        """The parameters that keep their names, as a call names them or an edited code.py might."""
        program = self._program
        named = program.show.keywords.union(*(unit.facts.keywords for unit in self._live))
        exported, kept = program.exported_classes(), set[str]()
        for unit in self._live:
            for node in ids.walk(unit.body):
                if isinstance(node, ast.arguments):
                    kept.update(p.arg for p in node.args if p.arg.partition("#")[0] in named)
                    kept.update(parameter.arg for parameter in node.kwonlyargs)
            if isinstance(function := unit.node, ids.Function):
                owner, id = unit.was.owner, unit.was.defines[0]
                is_public = owner in exported and not ids.is_private(id[1:])
                if is_public or function.name in program.roots or program.show.any_keyword:
                    has_self = bool(owner) and "staticmethod" not in unit.decorators
                    kept.update(parameter.arg for parameter in function.args.args[has_self:])
        return kept

    def _name_attributes(self) -> dict[str, str]:
        own, taken = private_attributes(self._program), set(self._program.show.words)
        for units in self._program.modules.values():
            for unit in (each for top in units for each in (top, *top.members)):
                facts = unit.facts
                taken |= facts.attributes | facts.own_attributes | facts.declared | facts.strings
                taken.update(facts.loads)
        in_order = (unit.facts for at in range(len(self._chunks)) for unit in self._units(at))
        used = (sorted(each.declared | each.attributes | each.own_attributes) for each in in_order)
        names = [name for name in dict.fromkeys(chain(*used, sorted(own))) if name in own]
        return dict(zip(names, fresh_names(taken, for_attributes=True), strict=False))

    def _name_globals(self, number: int) -> dict[str, str]:
        nodes = (node for unit in self._units(number) for node in unit.body)
        used = list(filter(ids.is_global, ids.used_in(nodes)))
        exports = self._program.show.exports
        if number:  # What comes from the resident module keeps its name, as that is shorter
            names = {id: self._globals[0][id] for id in used if self.homes.get(id) == 0}
        else:
            names = {id: name for name, id in exports.items() if name not in self._reserved}
            used += [id for id in (":sys", *self._program.roots) if id not in used]
        fresh = fresh_names(self._reserved | set(exports) | set(names.values()))
        return {id: names.get(id) or next(fresh) for id in used}

    def file(self, number: int) -> str:
        names = self._globals[number]
        body = self._imports(number)
        for unit in self._chunks[number]:
            body += self._renamed(unit, names)
            if isinstance(unit.node, ast.ClassDef):
                members = [member for member in unit.members if member in self._live]
                unit.node.body = [node for each in members for node in self._renamed(each, names)]
        if not number:
            body += ast.parse(self._exports(names)).body
        tree = ast.Module(body, [])
        for node in ids.walk([tree]):
            if node is not tree and getattr(node, "body", None) == []:
                node.body = [ast.Pass()]  # type: ignore[attr-defined]
        return ast.unparse(ast.fix_missing_locations(tree)) + "\n"

    def _imports(self, number: int) -> list[ast.stmt]:
        lines, wanted = [], dict[str, list[str]]()
        for id, name in self._globals[number].items():
            module, _, original = id[1:].rpartition(".")
            if id[0] == ":" and not module:
                lines.append(f"import {original} as {name}")
            elif id[0] == ":":
                wanted.setdefault(module, []).append(f"{original} as {name}")
            elif (home := self.homes[id]) != number:
                module = ids.PACKAGE + (f"._{home}" if home else "")
                wanted.setdefault(module, []).append(f"{self._globals[home][id]} as {name}")
        lines += [f"from {module} import {', '.join(each)}" for module, each in wanted.items()]
        return ast.parse("\n".join(lines)).body

    def _exports(self, names: dict[str, str]) -> str:
        show = self._program.show
        lines = [f"__getattr__ = {names[ids.LEFT_OUT]}"]
        for name, id in show.exports.items():
            value = f"{names[':sys']}.modules[__name__]" if id.endswith(":") else names[id]
            if value != name:
                lines.append(f"{name} = {value}")
        stand_in_for = names[ids.RUNTIME + ":stand_in_for"]
        others = ", ".join(map(repr, sorted(show.modules - {ids.PACKAGE})))
        return "\n".join([*lines, f"{stand_in_for}({others})", f"del {stand_in_for}"])

    def _renamed(self, unit: Unit, outer: dict[str, str]) -> list[ast.stmt]:
        used = ids.used_in(unit.body)
        names = {id: outer[id] for id in used if id in outer}
        names |= {id: id.partition("#")[0] for id in used if id in self._keywords}
        names |= {id: self._attributes.get(id[1:], id[1:]) for id in used if id[0] == "."}
        fresh = fresh_names(self._reserved | set(names.values()))
        names |= {id: next(fresh) for id in used if id not in names and not id.isidentifier()}
        for node in ids.walk(unit.body):
            if isinstance(node, ast.Attribute) and node.attr in self.homes:
                node.attr = self._globals[self.homes[node.attr]][node.attr]
            elif isinstance(node, ast.Attribute):
                node.attr = self._attributes.get(node.attr, node.attr)
            elif isinstance(node, ast.Global | ast.Nonlocal):
                node.names = [names.get(id) or outer[id] for id in node.names]
            if slot := ids.slot(node):
                id = getattr(node, slot)
                setattr(node, slot, names.get(id, id))
        return unit.body


class _Loads(ast.NodeTransformer):
    """Turns lazy imports into loads of chunks, or into nothing where the chunk is at hand."""

    def __init__(self, emitter: _Emitter, number: int, unit: Unit) -> None:
        self._homes = emitter.homes
        self._numbers = emitter.numbers
        self._at_hand = (0, number)
        self._used = unit.facts.loads

    def _fetch(self, id: str) -> ast.expr:
        home = self._homes[id[1:]]
        if home in self._at_hand:
            return ids.name(id[1:])
        chunk = ids.call(ids.RUNTIME + ":load", ast.Constant(home))
        return ast.Attribute(chunk, id[1:], ast.Load())

    def visit_Name(self, node: ast.Name) -> ast.AST:
        if node.id[0] == "~" and self._homes[node.id[1:]] in self._at_hand:
            node.id = node.id[1:]
        return node

    def visit_Call(self, node: ast.Call) -> ast.AST:
        if ids.callee(node) == ids.LOAD:
            return self._fetch(ids.id_of(node.args[0]))
        return self.generic_visit(node)

    def visit_Expr(self, node: ast.Expr) -> Any:
        match node.value:
            case ast.Call(ast.Name(ids.IMPORT), names):
                wanted = [id for id in map(ids.id_of, names) if id in self._used]
                far = [id for id in wanted if self._homes[id[1:]] not in self._at_hand]
                return [ids.assign(id, self._fetch(id)) for id in far]
            case ast.Call(ast.Name(ids.RELEASE), modules):
                numbers = filter(None, (self._numbers.get(ast.literal_eval(m)) for m in modules))
                chunks = [ast.Constant(number) for number in numbers]
                return ast.Expr(ids.call(ids.RUNTIME + ":release", *chunks)) if chunks else None
        return self.generic_visit(node)
