"""Finds the values that cannot vary in this show, and folds them in, until nothing changes."""

import ast
from collections import Counter, defaultdict

from ws28anim_host.deploy.linker import ids
from ws28anim_host.deploy.linker.attributes import private_attributes, unshared_attributes
from ws28anim_host.deploy.linker.fold import Folder, sole_constant
from ws28anim_host.deploy.linker.guards import guard_fixed, guard_keywords
from ws28anim_host.deploy.linker.program import Program
from ws28anim_host.deploy.linker.unit import Unit


def specialize(program: Program) -> None:
    fixed: dict[str, set[Unit]] = {}
    while _drop_keywords(program) | _drop_arguments(program) | _fold(program, fixed):
        program.shake()
    guard_fixed(program, fixed)


def _is_literal(node: ast.expr) -> bool:
    return all(isinstance(n, ast.Constant | ast.Tuple | ast.Load) for n in ast.walk(node))


def _drop_keywords(program: Program) -> bool:
    """A keyword-only parameter that no call names is always its default."""
    if program.show.any_keyword:
        return False
    named = program.show.keywords.union(*(unit.facts.keywords for unit in program.live))
    changed = False
    for unit in program.live:
        function = unit.node
        if not isinstance(function, ids.Function) or function.args.kwarg:
            continue
        arguments, settings = function.args, []
        for parameter, default in [*zip(arguments.kwonlyargs, arguments.kw_defaults, strict=True)]:
            if default and _is_literal(default) and parameter.arg.split("#")[0] not in named:
                del arguments.kw_defaults[arguments.kwonlyargs.index(parameter)]
                arguments.kwonlyargs.remove(parameter)
                settings.append(ids.assign(parameter.arg, default))
        if settings:
            function.body[:0] = settings
            guard_keywords(function)
            unit.changed()
            changed = True
    return changed


def _drop_arguments(program: Program) -> bool:
    """A function that is only ever called, with one constant for a parameter, needn't take it."""
    held = set(program.roots).union(*(unit.facts.held for unit in program.live))
    defined = Counter(id for unit in program.live for id in unit.facts.stores)
    private, all_calls, changed = private_attributes(program), program.all_calls(), False
    for unit in program.live:
        function = unit.node
        if not isinstance(function, ids.Function) or unit.decorators or unit.module == ids.RUNTIME:
            continue
        id = function.name
        if id in held or defined[id] > 1 or (unit.owner and id[1:] not in private):
            continue
        calls = all_calls[id]
        if _drop_from(function, [call for _, call in calls]):
            for touched in (unit, *(caller for caller, _ in calls)):
                touched.changed()
            changed = True
    return changed


def _drop_from(function: ids.Function, calls: list[ast.Call]) -> bool:
    for call in calls:
        on_class = ids.is_global(ids.id_of(getattr(call.func, "value", None)))  # So given self
        if on_class or call.keywords or ids.holds(call.args, (ast.Starred,)):
            return False
    parameters, defaults = function.args.args, function.args.defaults
    count, has_self = len(parameters), function.name[0] == "."
    for at in reversed(range(count - has_self)):
        from_end = at + has_self - len(parameters)
        default = defaults[from_end] if len(defaults) >= -from_end else None
        constant = sole_constant([c.args[at] if at < len(c.args) else default for c in calls])
        if constant:
            function.body.insert(0, ids.assign(parameters.pop(from_end).arg, constant))
            if default:
                del defaults[from_end]
            for call in calls:
                del call.args[at : at + 1]
    return len(parameters) < count


def _fold(program: Program, fixed: dict[str, set[Unit]]) -> bool:
    """Also adds to ``fixed`` the public attributes that it takes as constant."""
    stores: defaultdict[str, list[ast.expr | None]] = defaultdict(list)
    used: set[str] = set()
    for unit in program.live:
        facts = unit.facts
        for id, values in facts.stores.items():
            # Copying an attribute from one object to another gives it no new value.
            stores[id] += [v for v in values if "." + getattr(v, "attr", "") != id]
        used.update(facts.loads, ("." + name for name in facts.attributes | facts.own_attributes))
    private, public = private_attributes(program), unshared_attributes(program)
    known = {
        id: constant
        for id, values in stores.items()
        if id[0] != "." or id[1:] in private or id[1:] in public or id[1:] in fixed
        if (constant := sole_constant(values))
    }
    for name, classes in public.items():
        if "." + name in known and name not in private:
            fixed.setdefault(name, set()).update(classes)
    changed = False
    for unit in program.live:
        facts = unit.facts
        attributes = facts.attributes | facts.own_attributes
        mentioned = [*facts.loads, *facts.stores, *("." + name for name in attributes)]
        if unit.is_folded and not any(id.lstrip("~") in known for id in mentioned):
            continue
        unit.is_folded = True
        folder = Folder(known, used)
        holder = ast.Module(unit.body, [])
        folder.visit(holder)
        if folder.changed:
            unit.body = holder.body
            unit.changed()
            changed = True
    return changed
