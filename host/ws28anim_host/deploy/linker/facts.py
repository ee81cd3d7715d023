"""What a piece of code reads, sets and calls."""

import ast
from collections import Counter, defaultdict

from ws28anim_host.deploy.linker import ids


class Facts:
    def __init__(self, node: ast.AST, self_id: str = "") -> None:
        self.loads: Counter[str] = Counter()
        self.stores: defaultdict[str, list[ast.expr | None]] = defaultdict(list)
        """Each value given to an id, or None where that is not written out.

        An attribute counts under the id of a class member, whatever it is set on."""
        self.calls: defaultdict[str, list[ast.Call]] = defaultdict(list)
        self.makes_by_type = False
        self.held: set[str] = set()
        """The ids and members that it takes as values, where it could have called them."""
        self.attributes: set[str] = set()
        """Those that are read from anything but ``self``."""
        self.own_attributes: set[str] = set()
        self.receivers: defaultdict[str, set[str]] = defaultdict(set)
        """What each attribute is used on: a variable's or attribute's name, or a global."""
        self.declared: set[str] = set()
        """Attributes that are known to be the library's own."""
        self.strings: set[str] = set()
        self.probed: set[str] = set()
        """The attributes that it uses without a dot, as ``hasattr(pin, "show")`` does."""
        self.searched: set[str] = set()
        """The variables whose attributes it takes by a computed name, so by any of the strings."""
        self.keywords: set[str] = set()
        self.rebinds: set[str] = set()
        self._self_id = self_id
        self._visit(node)

    def _visit(self, node: ast.AST, value: ast.expr | None = None, holds: bool = True) -> None:
        """``value`` is what an assignment gives to this node."""
        match node:
            case ast.Name(id, ast.Load()):
                self.loads[id] += 1
                if holds:
                    self.held.add(id.lstrip("~"))
                if id[0] == ".":
                    self.own_attributes.add(id[1:])
                return
            case ast.Constant(constant):
                if isinstance(constant, str):
                    self.strings.add(constant)
                return
            case ast.Attribute():
                self._attribute(node, value, holds)
                # Setting an attribute of a class does not make one of it.
                self._visit(node.value, holds=isinstance(node.ctx, ast.Load))
                return
            case ast.Assign(targets, assigned):
                for target, part in (pair for each in targets for pair in pairs(each, assigned)):
                    self._visit(target, part)
                self._visit(assigned)
                return
            case ast.AugAssign(ast.Attribute() as target):
                self._visit(ast.Attribute(target.value, target.attr, ast.Load()))
            case ast.Call():
                self._call(node)
                return
            case ast.ClassDef(id, bases):
                self.stores[id].append(None)
                for child in ids.children(node):
                    self._visit(child, holds=child not in bases)
                return
            case ast.keyword(str(keyword)) | ast.Subscript(_, ast.Constant(str(keyword))):
                self.keywords.add(keyword)
            case ast.Dict(keys):
                self.keywords.update(str(k.value) for k in keys if isinstance(k, ast.Constant))
            case ast.With():
                self.probed.update(ids.FOR_WITH)
            case ast.Global(names):
                self.rebinds.update(names)
            case _ if bound := ids.bound_by(node):
                self.stores[bound].append(value)
                if bound[0] == ".":
                    self.declared.add(bound[1:])
        for child in ids.children(node):
            self._visit(child)

    def _call(self, node: ast.Call) -> None:
        not_held = [node.func]
        match node.func:
            case ast.Name(ids.IMPORT | ids.RELEASE):
                return
            case ast.Name("getattr" | "setattr" | "hasattr") if node.args[1:]:
                if isinstance(name := node.args[1], ast.Constant):
                    self.probed.add(str(name.value))
                else:
                    self.searched.add(self._receiver(node.args[0]))
            case ast.Name("isinstance"):
                not_held += node.args[1:]
        match node.func:
            case ast.Name(id):
                self.calls[id.lstrip("~")].append(node)
            case ast.Call(ast.Name("type")) | ast.Attribute(attr="__class__"):
                self.makes_by_type = True
            case ast.Attribute(attr=method):
                self.calls["." + method].append(node)
        for child in ids.children(node):
            self._visit(child, holds=child not in not_held)

    def _receiver(self, node: ast.expr) -> str:
        if self._self_id and ids.id_of(node) == self._self_id:
            return "self"
        if isinstance(node, ast.Attribute):
            return node.attr.lstrip("_")
        maker = ids.callee(node)
        return maker if ids.is_global(maker) else ids.id_of(node).partition("#")[0]

    def _attribute(self, node: ast.Attribute, value: ast.expr | None, holds: bool) -> None:
        on_self = bool(self._self_id) and ids.id_of(node.value) == self._self_id
        self.receivers[node.attr].add(self._receiver(node.value))
        if isinstance(node.ctx, ast.Load):
            (self.own_attributes if on_self else self.attributes).add(node.attr)
            if holds:
                self.held.add("." + node.attr)
        else:
            self.stores["." + node.attr].append(value)
            if on_self:
                self.declared.add(node.attr)


def pairs(target: ast.expr, value: ast.expr) -> list[tuple[ast.expr, ast.expr]]:
    """What ``a, b = c, d`` gives to each target."""
    if isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple):
        if not any(isinstance(each, ast.Starred) for each in target.elts + value.elts):
            return list(zip(target.elts, value.elts, strict=True))
    return [(target, value)]
