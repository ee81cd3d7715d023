"""The fixes for slips in using the library, where Python's own errors give none."""

import ast
import importlib
import inspect
import pkgutil
from collections.abc import Callable, Collection
from types import ModuleType

from ws28anim_host.text.errors import closest, suggestion
from ws28anim_host.text.tables import counted

_PACKAGES = (
    "",
    ".effects",
    ".compose",
    ".layout",
    ".live",
    ".compat",
    ".home",
    ".inputs",
    ".sound",
)
_MODULES = {
    ".clip": "Clip",
    ".color": "hsv kelvin",
    ".formula": "Mask Paint noise smoothstep triangle wave",  # Not x or t, which anyone might use
    ".palette": "Palette",
    ".pins": "data_pin",
}
_BY_POSITION = (inspect.Parameter.POSITIONAL_ONLY, inspect.Parameter.POSITIONAL_OR_KEYWORD)


def in_library(module: str | None) -> bool:
    return (module or "").partition(".")[0] == "ws28anim"


def _homes() -> dict[str, str]:
    homes = {each: f"ws28anim{path}" for path, names in _MODULES.items() for each in names.split()}
    for path in _PACKAGES:
        package = importlib.import_module(f"ws28anim{path}")
        homes.update(dict.fromkeys(package.__all__, package.__name__))
    return homes


def how_to_import(name: str) -> str:
    """The line that imports a name of the library's, or nothing if it is not one."""
    home = _homes().get(name)
    return f" Write: from {home} import {name}" if home else ""


def for_undefined(name: str, defined: Collection[str]) -> str:
    """The fix for a name that is mistyped, or was never imported, or both."""
    if fix := how_to_import(name) or suggestion(name, defined):
        return fix
    meant = closest(name, _homes()) if name[:1].isupper() else ""
    return f" Did you mean {meant}?{how_to_import(meant)}" if meant else ""


def no_such_name(module: str, name: str) -> str:
    homes = _homes()
    meant = closest(name, homes)
    hint = "" if meant == name else suggestion(name, homes)
    fix = "" if homes.get(meant) == module else how_to_import(meant)
    return f"{module} has no {name}.{hint}{fix}"


def no_such_attribute(module: ModuleType, name: str) -> str:
    is_method = name.islower()  # as in rainbow.lasting(5)
    return (is_method and module_for_class(module)) or no_such_name(module.__name__, name)


def no_such_module(module: str) -> str:
    parent, _, last = module.rpartition(".")
    inner = pkgutil.iter_modules(getattr(importlib.import_module(parent), "__path__", []))
    public = [each.name for each in inner if each.name[0] != "_"]
    return f"there is no module {module}.{how_to_import(last) or suggestion(last, public)}"


def star_import(module: ModuleType, tree: ast.Module) -> str:
    """A package loads each name when it is asked for, and a board's ``import *`` asks for none."""
    read = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}
    named = {node.asname or node.name for node in ast.walk(tree) if isinstance(node, ast.alias)}
    missing = sorted(read.intersection(getattr(module, "__all__", ())) - named - set(vars(module)))
    if not missing:
        return ""
    return (
        f"on a board, import * leaves {missing[0]} undefined, which is a NameError. "
        f"Write: from {module.__name__} import {', '.join(missing)}"
    )


def module_for_class(value: object) -> str:
    """For ``from ws28anim.effects import rainbow``, which gives the file that holds Rainbow."""
    if not (isinstance(value, ModuleType) and in_library(value.__name__)):
        return ""
    name = value.__name__.rpartition(".")[2]
    meant = next((each for each in _homes() if each.lower() == name.replace("_", "")), "")
    if not meant:
        return ""
    return f"{name} is the file that holds {meant}: mind the capitals.{how_to_import(meant)}"


def strip_for_color(function: object) -> str:
    """For ``Comet(strip, ...)``, which is how Adafruit's animations are made."""
    if not (isinstance(function, type) and function.__module__.startswith("ws28anim.effects")):
        return ""
    name = function.__name__
    fix = f"{name} does not take the strip. Write: Player(strip, {name}()).run()."
    if {"period", "speed"} <= set(inspect.signature(function).parameters):
        fix += " Its period= is the seconds of one cycle, and speed=2 is twice as fast."
    return fix


def wrong_option(function: Callable[..., object], wrong: str) -> str:
    options = [each.name for each in _parameters(function) if each.kind != each.VAR_POSITIONAL]
    meant = [option for option in options if wrong.startswith(option + "_")]
    hint = suggestion(meant[0] if meant else wrong, options)
    listed = f" Its options: {', '.join(options)}." if options else ""
    return f"{_name(function)} has no option {wrong}.{hint}{listed}"


def wrong_arguments(function: Callable[..., object], call: ast.Call) -> str:
    """What is wrong with the number and names of the arguments in a call, or nothing."""
    name, parameters = _name(function), _parameters(function)
    names = [each.name for each in parameters]
    keywords = [each.arg for each in call.keywords]
    if any(each.kind == each.VAR_KEYWORD for each in parameters):
        return ""
    for keyword in keywords:
        if keyword and keyword not in names:
            return wrong_option(function, keyword)
    if None in keywords or any(isinstance(each, ast.Starred) for each in call.args):
        return ""
    if any(each.kind == each.VAR_POSITIONAL for each in parameters):
        return ""
    unnamed = [each.name for each in parameters if each.kind in _BY_POSITION]
    if len(call.args) > len(unnamed):
        return _too_many(name, call, unnamed, names[len(unnamed) :])
    given = unnamed[: len(call.args)]
    for each in parameters:
        if each.name in given and each.name in keywords:
            return f"{name} is given {each.name} twice: once by name, and once without."
        if each.default is each.empty and each.name not in given + keywords:
            return f"{name} needs its {each.name}."
    return ""


def _too_many(name: str, call: ast.Call, unnamed: list[str], named: list[str]) -> str:
    values = [ast.unparse(each) for each in call.args]
    channels = call.args[len(unnamed) - 1 :]
    are_numbers = not any(isinstance(getattr(each, "value", 0), str) for each in channels)
    if unnamed[-1:] == ["color"] and len(channels) in (3, 4) and are_numbers:
        values[-len(channels) :] = [f"({', '.join(values[-len(channels) :])})"]
        values += map(ast.unparse, call.keywords)
        fixed = f"{ast.unparse(call.func)}({', '.join(values)})"
        return f"a colour needs brackets of its own. Write: {fixed}"
    takes = f"{name} takes {counted(len(unnamed), 'value')} without a name"
    takes += f" ({', '.join(unnamed)})" if unnamed else ""
    fix = f" Name the others: {', '.join(each + '=' for each in named)}." if named else ""
    return f"{takes}, not {len(values)}.{fix}"


def _name(function: Callable[..., object]) -> str:
    return function.__qualname__.removesuffix(".__init__").rpartition(".")[2]


def _parameters(function: Callable[..., object]) -> list[inspect.Parameter]:
    return [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
