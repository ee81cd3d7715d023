"""The messages of Home Assistant's MQTT light, in its JSON schema."""

import json

from ws28anim._support.checks import number
from ws28anim.home._orders import json_object

if False:
    from ws28anim._support.types import Any
    from ws28anim.home._light import Light

_NO_EFFECT = (None, "None", "none", "off", "")  # As scenes saved in Home Assistant put it


def descriptions(light: "Light", key: str, topic: str) -> "list[tuple[str, str]]":
    """The kind and the discovery message of the light, and of its power sensor."""
    lamp: dict[str, Any] = {
        "schema": "json",
        "name": None,  # The device's own
        "command_topic": topic + "set",
        "state_topic": topic + "state",
        "supported_color_modes": ["rgb", "color_temp"],
        "brightness": True,
        "color_temp_kelvin": True,
        "min_kelvin": 2000,
        "max_kelvin": 6500,
        "flash": False,
        "effect": bool(light.scenes),
        "effect_list": light.scenes,
    }
    sensor: dict[str, Any] = {
        "name": "Estimated power",
        "state_topic": topic + "power",
        "device_class": "power",
        "state_class": "measurement",
        "unit_of_measurement": "W",
    }
    messages = []
    for kind, config in (("light", lamp), ("sensor", sensor)):
        config["unique_id"] = key + "-" + kind
        config["availability_topic"] = topic + "availability"
        config["device"] = {"identifiers": [key], "name": light.name, "model": "ws28anim light"}
        messages.append((kind, json.dumps(config)))
    return messages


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


def obey(light: "Light", message: bytes) -> None:
    """Carry out a command, or raise ValueError and change nothing."""
    order = json_object(message)
    if order.get("state") not in ("ON", "OFF", None):
        raise ValueError("state is neither ON nor OFF")
    settings: dict[str, Any] = {"fade": order.get("transition")}
    if order.get("state"):
        settings["on"] = order["state"] == "ON"
    if "brightness" in order:
        settings["brightness"] = number("brightness", order["brightness"], 0, 255) / 255
    effect = order.get("effect")
    if effect in light.scenes:
        settings["scene"] = effect
    elif effect not in _NO_EFFECT:
        raise ValueError("this light has no such effect")
    elif "color" in order:
        if not isinstance(order["color"], dict):
            raise ValueError("color is not an object")
        settings["color"] = [order["color"].get(letter) for letter in "rgb"]
    else:
        settings["kelvin"] = order.get("color_temp")
    light.set(**settings)
