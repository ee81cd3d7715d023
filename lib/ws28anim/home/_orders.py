"""Carrying out an order that came over the network. One that is refused changes nothing."""

import json

from ws28anim._support.checks import bad_value, number
from ws28anim.home._light import checked_light

if False:
    from ws28anim._support.types import Any
    from ws28anim.home._light import Light

_FOR_ALL = ("on", "toggle", "brightness", "step", "color", "kelvin", "fade", "flash")
_FOR_ONE = _FOR_ALL + ("scene", "speed", "palette", "controls")
_RANGES = {"brightness": (0, 1), "step": (-1, 1), "flash": (0.1, 60)}
_COLOR_FORMS = '[r, g, b], [r, g, b, w] or "#rrggbb"'


def checked_lights(given: "Any") -> "list[Light]":
    """Check a remote's first argument, which is a light or several."""
    several = isinstance(given, (list, tuple)) and given
    lights = [checked_light(light) for light in several or [given]]
    for light in lights:
        if lights.count(light) > 1 or light._player is not lights[0]._player:
            raise bad_value("a light", light.name, "list each light once, and all on one Player")
    return lights


def json_object(data: bytes) -> "dict[str, Any]":
    try:
        order = json.loads(data.decode())
    except (ValueError, RuntimeError):  # The second is for brackets that are nested too deep
        order = None
    if not isinstance(order, dict):
        raise ValueError("this is not a JSON object")
    return order


def carry_out(lights: "list[Light]", order: "dict[str, Any]") -> None:
    """Several lights take only what suits any light, so the first refuses for all."""
    _check(lights[0], order, _FOR_ALL if len(lights) > 1 else _FOR_ONE)
    toggle, step, flash = [order.pop(name, None) for name in ("toggle", "step", "flash")]
    if toggle:
        order["on"] = not any(light.on for light in lights)
    for light in lights:
        if flash is not None:
            light.flash(order.get("color"), flash)
            continue
        light.set(**order)
        if step:
            light.step(step, fade=order.get("fade"))


def _check(light: "Light", order: "dict[str, Any]", names: tuple[str, ...]) -> None:
    """What the light would let pass, or would refuse only after a slow search for a like name."""
    for name, value in list(order.items()):
        if name not in names:
            raise bad_value("a setting", name, "use " + ", ".join(names))
        if value is None:
            del order[name]
        elif name in _RANGES:
            number(name, value, *_RANGES[name])
        elif name == "toggle" and value not in (True, False):
            raise bad_value(name, value, "use true")
        elif name == "scene" and value not in light.scenes:
            raise bad_value(name, value, "this light has no such scene")
        elif name == "color" and _is_name(value):
            raise bad_value(name, value, "write it as " + _COLOR_FORMS)
    if "flash" in order and len(order) > 1 + ("color" in order):
        raise ValueError("flash changes no setting: send it alone, or with a color")
    if ("on" in order and "toggle" in order) or ("brightness" in order and "step" in order):
        raise ValueError("send on or toggle, and brightness or step, but not both")
    is_plain = "color" in order or "kelvin" in order or not (light.scene or "scene" in order)
    if is_plain and ("speed" in order or "palette" in order):
        raise ValueError("speed and palette belong to a scene: choose one first")
    palette: Any = order.get("palette")
    if _is_name(palette) and palette != "original":
        from ws28anim.color.palette_table import stops_of

        if not stops_of(palette):
            raise bad_value("palette", palette, 'use "original", a built-in one, ' + _COLOR_FORMS)


def _is_name(color: object) -> bool:
    return isinstance(color, str) and not color.startswith("#")
