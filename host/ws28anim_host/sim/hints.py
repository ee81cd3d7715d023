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

from ws28anim_host.show import slips
from ws28anim_host.text.errors import suggestion


def with_fix(
    error: BaseException, text: str, place: FrameSummary | None, variables: Mapping[str, object]
) -> str:
    """``place`` is the last of the show's own lines that ran, and ``variables`` are its names."""
    if found := re.match(r"cannot import name '(\w+)' from '(ws28anim(?:\.\w+)*)'", text):
        return slips.no_such_name(found[2], found[1])
    if isinstance(error, ModuleNotFoundError) and (error.name or "").startswith("ws28anim."):
        return slips.no_such_module(str(error.name))
    if isinstance(error, OSError) and error.errno == errno.EROFS:
        return (
            f"{text}. A board cannot write to its drive unless boot.py calls "
            'storage.remount("/", readonly=False). For a Raspberry Pi, give --board pi4.'
        )
    if isinstance(error, NameError) and (fix := slips.how_to_import(error.name or "")):
        return f"{text}.{fix}"
    if isinstance(error, AttributeError) and error.name:
        return _attribute_fix(error.obj, error.name, text)
    if isinstance(error, TypeError | ValueError):
        call = _call_at(place) if place else None
        return _call_fix(text, call, variables) or text
    return text


def _attribute_fix(owner: object, name: str, text: str) -> str:
    if any(slips.in_library(kind.__module__) for kind in type(owner).__mro__):
        return f"{text}.{suggestion(name, [each for each in dir(owner) if each[0] != '_'])}"
    if isinstance(owner, ModuleType) and slips.in_library(owner.__name__):
        return slips.no_such_attribute(owner, name)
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
            if fix := slips.strip_for_color(value(call.func)):
                return fix
        if "module" in text:
            for each in (value(call.func), *given):
                if fix := slips.module_for_class(each):
                    return fix
    found = re.match(r"([\w.]+)\(\) (?:got an unexpected keyword argument '(\w+)')?", text)
    if not (found and (function := _library_function(found[1]))):
        return ""
    if found[2]:
        return slips.wrong_option(function, found[2])
    return slips.wrong_arguments(function, call) if call else ""


def _call_at(place: FrameSummary) -> ast.Call | None:
    end = place.end_lineno, place.end_colno
    for node in ast.walk(ast.parse("".join(linecache.getlines(place.filename)))):
        if isinstance(node, ast.Call) and (node.end_lineno, node.end_col_offset) == end:
            return node
    return None


def _library_function(qualified_name: str) -> Callable[..., object] | None:
    owner, _, method = qualified_name.partition(".")
    for path, module in list(sys.modules.items()):
        found = vars(module).get(owner) if slips.in_library(path) else None
        if getattr(found, "__module__", None) == path:
            return getattr(found, method, None) if method else found
    return None
