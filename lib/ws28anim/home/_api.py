"""What the JSON API says about lights."""

if False:
    from ws28anim._support.types import Any
    from ws28anim.home._light import Light


def state(light: "Light", key: str) -> "dict[str, Any]":
    told = _power([light])
    for name in "name on brightness color kelvin scene scenes speed palette".split():
        told[name] = getattr(light, name)
    told["id"] = key
    told["controls"] = {control.name: control.value for control in light.controls}
    return told


def states(lights: "list[Light]", keys: list[str]) -> "dict[str, Any]":
    told = _power(lights)
    told["lights"] = [state(light, key) for light, key in zip(lights, keys)]
    return told


def about(lights: "list[Light]", keys: list[str]) -> "dict[str, Any]":
    """What never changes, and so is asked for once."""
    palettes = []
    if any(light.scenes for light in lights):
        from ws28anim.palette.built_in import palette_names, stops_of

        palettes = [(name, stops_of(name)) for name in palette_names()]
    return {
        "palettes": palettes,
        "controls": {key: list(map(_described, each.controls)) for each, key in zip(lights, keys)},
    }


def _described(control: "Any") -> "dict[str, Any]":
    told = {"kind": control._kind}
    for name in "name low high step options limit".split():
        if hasattr(control, name):
            told[name] = getattr(control, name)
    return told


def _power(lights: "list[Light]") -> "dict[str, Any]":
    strips = {strip for light in lights for strip in light._strips}  # Zones share a strip
    return {
        "milliamps": round(sum([strip.milliamps for strip in strips])),
        "watts": round(sum([strip.watts for strip in strips]), 1),
        "limiting": any(strip.limiting for strip in strips),
    }
