"""The rules in docs/architecture.md that import-linter, which holds the layers' order, misses."""

import ast
import re
from functools import cache
from graphlib import CycleError, TopologicalSorter

import pytest

from interpreters import LIB, ROOT

# Where the layers meet. A plain name would show in users' editors, and could clash with a name in
# their own effects.
SHARED = {"_canvas", "_start", "_duration_ms", "_finite", "_happens_once", "_colored", "_parsed"}
SHARED |= {"_strips", "_tasks", "_draws", "_cue"}


def library(changes=()):
    """Each module's tree, by its path under ws28anim/, with `changes` added to their source."""
    folder = LIB / "ws28anim"
    sources = {
        path.relative_to(folder).as_posix(): path.read_text(encoding="utf-8")
        for path in folder.rglob("*.py")
    }
    for path, more in dict(changes).items():
        sources[path] = sources.get(path, "") + more
    return {path: parsed(path, source) for path, source in sources.items()}


@cache
def parsed(path, source):
    return ast.parse(in_full(path, source))


@cache
def as_it_is(rule):
    return rule(library())


def in_full(path, source):
    """A function's `from .module import` names a module beside its own."""
    package = ".".join(["ws28anim", *path.split("/")[:-1]])
    return re.sub(r"(?m)^( +from )(\.\w+ import)", rf"\1{package}\2", source)


def package_of(path):
    return path.split("/")[0].removesuffix(".py")


def module_of(path):
    return ("ws28anim/" + path).removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def private(name):
    return name.startswith("_") and not name.endswith("__") and name != "_support"


def at_run_time(node):
    """Every node, in functions too, but for the `if False:` blocks that serve annotations."""
    yield node
    if not (isinstance(node, ast.If) and ast.unparse(node.test) == "False"):
        for child in ast.iter_child_nodes(node):
            yield from at_run_time(child)


def imports(nodes):
    """The dotted name of all that is imported from the library."""
    for node in nodes:
        if isinstance(node, (ast.Import, ast.ImportFrom)):
            assert not getattr(node, "level", 0), "write this import in full, from ws28anim"
            prefix = node.module + "." if isinstance(node, ast.ImportFrom) else ""
            names = [prefix + alias.name for alias in node.names]
            yield from (name for name in names if name.startswith("ws28anim."))


def circle(trees):
    modules = {module_of(path): tree for path, tree in trees.items()}
    graph = {
        module: {
            name if name in modules else name.rpartition(".")[0]
            for name in imports(at_run_time(tree))
        }
        for module, tree in modules.items()
    }
    # Animation's methods load the modifiers, which are animations themselves.
    graph["ws28anim.animation"] = {
        name for name in graph["ws28anim.animation"] if not name.startswith("ws28anim.animation._")
    }
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return error.args[1]
    return []


def strays(trees):
    """What is in the package's root though api.md has nothing from it."""
    page = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    public = set(re.findall(r"ws28anim\.(\w+)", page))
    public |= {name.split(".")[1] for name in imports(ast.walk(trees["__init__.py"]))}
    return sorted({package_of(path) for path in trees} - public - {"__init__", "_support"})


def own_attributes(tree):
    """The names that a module's classes define, or set on `self`."""
    for node in ast.walk(tree):
        if isinstance(node, ast.ClassDef):
            for line in node.body:
                targets = getattr(line, "targets", [getattr(line, "target", line)])
                yield from (getattr(each, "id", getattr(each, "name", "")) for each in targets)
        elif isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store) and on_self(node):
            yield node.attr


def on_self(attribute):
    return ast.unparse(attribute.value) in ("self", "super()")


def trespasses(trees):
    """Underscore names used outside their package. An attribute is known by its name alone."""
    owned = {package_of(path): set() for path in trees}
    for path, tree in trees.items():
        owned[package_of(path)].update(own_attributes(tree))
    found = []
    for path, tree in trees.items():
        package = package_of(path)
        for name in imports(ast.walk(tree)):
            if name.split(".")[1] != package and any(map(private, name.split("."))):
                found.append(f"{path}: {name}")
        for node in ast.walk(tree):
            if isinstance(node, ast.Attribute) and private(node.attr) and not on_self(node):
                if node.attr not in owned[package] | SHARED:
                    found.append(f"{path}: {ast.unparse(node)}")
    return found


@pytest.mark.parametrize("rule", [circle, strays, trespasses])
def test_the_library_keeps_the_rule(rule):
    assert as_it_is(rule) == []


@pytest.mark.parametrize(
    "rule, path, mistake",
    [
        (circle, "compose/transition.py", "import ws28anim.compose.switcher"),
        (circle, "strip/_limiter.py", "def late(): from ws28anim.strip import Strip"),
        (circle, "compose/transition.py", "def late():\n    from .switcher import Scene"),
        (circle, "animation/timing.py", "from ws28anim.animation import periodic"),
        (strays, "_helpers.py", ""),
        (strays, "helpers/__init__.py", ""),
        (trespasses, "player/task.py", "from ws28anim.strip._limiter import FULL"),
        (trespasses, "player/task.py", "from ws28anim.animation._mistakes import why_not"),
        (trespasses, "player/task.py", "strip._limiter.allowed = None"),
        (trespasses, "player/task.py", "animation._hold(child)"),
    ],
)
def test_the_rule_sees_a_mistake(rule, path, mistake):
    assert set(rule(library({path: mistake}))) - set(as_it_is(rule))
