"""Works out which slip with the library lies behind a crash, to give its fix."""

import ast
import errno
import inspect
import linecache
import re
import sys
from collections.abc import Callable, Mapping
from traceback import FrameSummary
from types import ModuleType

from ws28anim_host.show.mistakes import fixes
from ws28anim_host.text.errors import suggestion

# Adafruit's libraries whose name on PyPI does not follow from the module's.
_PACKAGES = {
    "bluefruit_connect": "bluefruitconnect",
    "bus_device": "busdevice",
    "button": "display-button",
    "character_lcd": "charlcd",
    "connection_manager": "connectionmanager",
    "io": "adafruitio",
    "msa3xx": "msa301",
}


def with_fix(
    error: BaseException, text: str, place: FrameSummary | None, variables: Mapping[str, object]
) -> str:
    """``place`` is the last of the show's own lines that ran, and ``variables`` are its names."""
    if found := re.match(r"cannot import name '(\w+)' from '(ws28anim(?:\.\w+)*)'", text):
        return fixes.no_such_name(found[2], found[1])
    if isinstance(error, ModuleNotFoundError) and (error.name or "").startswith("ws28anim."):
        return fixes.no_such_module(str(error.name))
    if isinstance(error, OSError) and error.errno == errno.EROFS:
        return (
            f"{text}. A board cannot write to its drive unless boot.py calls "
            'storage.remount("/", readonly=False). For a Raspberry Pi, give --board pi4.'
        )
    if isinstance(error, ModuleNotFoundError) and text.startswith("No module"):
        return text + _how_to_install((error.name or "").partition(".")[0])
    if isinstance(error, NameError) and error.name:
        fix = fixes.for_undefined(error.name, [name for name in variables if name[:2] != "__"])
        return f"{text}.{fix}" if fix else text
    if isinstance(error, AttributeError) and error.name:
        return _attribute_fix(error.obj, error.name, text)
    if isinstance(error, TypeError | ValueError):
        call = _call_at(place) if place else None
        return _call_fix(text, call, variables) or text
    return text


def _how_to_install(module: str) -> str:
    if not module.startswith(("adafruit_", "neopixel", "simpleio")):
        return ""
    name = module.removeprefix("adafruit_")
    package = _PACKAGES.get(name, name.replace("_", "-").lower())
    return f". A simulation cannot run .mpy files: pip install adafruit-circuitpython-{package}"


def _attribute_fix(owner: object, name: str, text: str) -> str:
    if any(fixes.in_library(kind.__module__) for kind in type(owner).__mro__):
        return f"{text}.{suggestion(name, [each for each in dir(owner) if each[0] != '_'])}"
    if isinstance(owner, ModuleType) and fixes.in_library(owner.__name__):
        return fixes.no_such_attribute(owner, name)
    return text


def _call_fix(text: str, call: ast.Call | None, variables: Mapping[str, object]) -> str:
    def value(node: ast.expr) -> object:
        if isinstance(node, ast.Attribute):
            owner = value(node.value)
            if isinstance(owner, ModuleType):
                return getattr(owner, node.attr, None)
            return inspect.getattr_static(owner, node.attr, None)  # runs none of the show's code
        return variables.get(node.id) if isinstance(node, ast.Name) else None

    if call:
        given = [value(each) for each in (*call.args, *(each.value for each in call.keywords))]
        # A Strip, or pixels such as Adafruit's NeoPixel
        if any(hasattr(type(each), "show") for each in given):
            if fix := fixes.strip_for_color(value(call.func)):
                return fix
        if "module" in text:
            for each in (value(call.func), *given):
                if fix := fixes.module_for_class(each):
                    return fix
    found = re.match(r"([\w.]+)\(\) (?:got an unexpected keyword argument '(\w+)')?", text)
    if not (found and (function := _library_function(found[1]))):
        return ""
    if found[2]:
        return fixes.wrong_option(function, found[2])
    return fixes.wrong_arguments(function, call) if call else ""


def _call_at(place: FrameSummary) -> ast.Call | None:
    end = place.end_lineno, place.end_colno
    for node in ast.walk(ast.parse("".join(linecache.getlines(place.filename)))):
        if isinstance(node, ast.Call) and (node.end_lineno, node.end_col_offset) == end:
            return node
    return None


def _library_function(qualified_name: str) -> Callable[..., object] | None:
    owner, _, method = qualified_name.partition(".")
    for path, module in list(sys.modules.items()):
        found = vars(module).get(owner) if fixes.in_library(path) else None
        if getattr(found, "__module__", None) == path:
            return getattr(found, method, None) if method else found
    return None
