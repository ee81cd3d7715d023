"""The messages of Home Assistant's MQTT light, in its JSON schema."""

import json

from ws28anim._support.checks import bad_value, number
from ws28anim.home._orders import json_object

if False:
    from ws28anim._support.types import Any
    from ws28anim.home._light import Light

_NO_EFFECT = (None, "None", "none", "off", "")  # As scenes saved in Home Assistant put it


def lamp_config(light: "Light", topic: str) -> "dict[str, Any]":
    return {
        "schema": "json",
        "name": None,  # The device's own
        "command_topic": topic + "set",
        "state_topic": topic + "state",
        "supported_color_modes": ["rgb", "color_temp"],
        "brightness": True,
        "color_temp_kelvin": True,
        "min_kelvin": 2000,
        "max_kelvin": 6500,
        "effect": bool(light.scenes),
        "effect_list": light.scenes,
    }


def sensor_config(topic: str) -> "dict[str, Any]":
    return {
        "name": "Estimated power",
        "state_topic": topic + "power",
        "device_class": "power",
        "state_class": "measurement",
        "unit_of_measurement": "W",
    }


def state_of(light: "Light") -> str:
    state: dict[str, Any] = {
        "state": "ON" if light.on else "OFF",
        "brightness": max(int(light.brightness * 255 + 0.5), 1),  # It ignores 0
    }
    if light.scenes:
        state["effect"] = light.scene
    if light.kelvin:
        state["color_mode"], state["color_temp"] = "color_temp", light.kelvin
    else:  # It wants a colour even during an effect
        color = (light.color or (255, 255, 255)) + (0,)
        state["color_mode"] = "rgb"
        state["color"] = {"rgb"[at]: min(color[at] + color[3], 255) for at in range(3)}
    return json.dumps(state)


def order_in(light: "Light", message: bytes) -> "dict[str, Any]":
    """A command in the words of the JSON API. It raises ValueError if it is a bad one."""
    given = json_object(message)
    order = {name: given.get(name) for name in ("speed", "palette", "controls")}
    state, effect, color = given.get("state"), given.get("effect"), given.get("color")
    if state == "TOGGLE":
        order["toggle"] = True
    elif state in ("ON", "OFF"):
        order["on"] = state == "ON"
    elif state is not None:
        raise bad_value("state", state, "use ON, OFF or TOGGLE")
    for theirs, ours, low in (("brightness", "brightness", 0), ("brightness_step", "step", -255)):
        if theirs in given:
            order[ours] = number(theirs, given[theirs], low, 255) / 255
    if effect in light.scenes or effect not in _NO_EFFECT:
        order["scene"] = effect
    elif isinstance(color, dict):
        order["color"] = [color.get(letter) for letter in "rgb"]
    elif color is not None:
        raise bad_value("color", color, 'write it as {"r": 255, "g": 0, "b": 0}')
    else:
        order["kelvin"] = given.get("color_temp")
    if given.get("flash") is not None and state != "OFF":  # The ON that comes with it is no order
        return {"flash": given["flash"], "color": order.get("color")}
    order["fade"] = given.get("transition")
    return order
