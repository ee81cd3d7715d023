"""What the JSON API says about lights."""

if False:
    from ws28anim._support.types import Any
    from ws28anim.home._light import Light


def state(light: "Light", key: str) -> "dict[str, Any]":
    told = {
        "name": light.name,
        "id": key,
        "on": light.on,
        "brightness": light.brightness,
        "color": light.color,
        "kelvin": light.kelvin,
        "scene": light.scene,
        "scenes": light.scenes,
        "speed": light.speed,
        "palette": light.palette,
        "controls": {control.name: control.value for control in light.controls},
    }
    told.update(_power([light]))
    return told


def states(lights: "list[Light]", keys: list[str]) -> "dict[str, Any]":
    told = _power(lights)
    told["lights"] = [state(light, key) for light, key in zip(lights, keys)]
    return told


def about(lights: "list[Light]", keys: list[str]) -> "dict[str, Any]":
    """What never changes, and so is asked for once."""
    palettes = []
    if any(light.scenes for light in lights):
        from ws28anim.color.palette_table import palette_names, stops_of

        palettes = [(name, stops_of(name)) for name in palette_names()]
    return {
        "palettes": palettes,
        "controls": {key: list(map(_described, each.controls)) for each, key in zip(lights, keys)},
    }


def _described(control: "Any") -> "dict[str, Any]":
    told = {"name": control.name, "kind": control._kind}
    if control._kind == "slider":
        told["low"], told["high"], told["step"] = control.low, control.high, control.step
    elif control._kind == "choice":
        told["options"] = control.options
    elif control._kind == "words":
        told["limit"] = control.limit
    return told


def _power(lights: "list[Light]") -> "dict[str, Any]":
    strips = {strip for light in lights for strip in light._strips}  # Zones share a strip
    return {
        "milliamps": round(sum([strip.milliamps for strip in strips])),
        "watts": round(sum([strip.watts for strip in strips]), 1),
        "limiting": any(strip.limiting for strip in strips),
    }
