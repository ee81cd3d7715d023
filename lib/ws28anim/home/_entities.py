"""A scene's speed and palette, and a light's controls, as entities of Home Assistant.

Each has its own topics, which hold a bare value, so no template ever reads a user's words.
"""

from ws28anim._support.checks import bad_value
from ws28anim.color.palette_table import palette_names
from ws28anim.home._names import slug

if False:
    from ws28anim._support.types import Any
    from ws28anim.home._light import Light

_UNKNOWN = "None"
_FINEST_STEP = 0.001  # That it allows


class Entity:
    """``name`` is "speed" or "palette", unless it is for a control."""

    def __init__(self, name: str, control: "Any" = None) -> None:
        self._name, self._control = name, control
        self._kind = control._kind if control else "slider" if name == "speed" else "choice"
        self.path = "controls/" + slug(name) if control else name
        self.reported: str | None = None

    def described(self, topic: str) -> "tuple[str, dict[str, Any]]":
        """Its kind in Home Assistant, and its discovery message."""
        control, kind = self._control, self._kind
        config: dict[str, Any] = {
            "name": self._name if control else self._name[0].upper() + self._name[1:],
            "state_topic": topic + self.path,
            "command_topic": topic + self.path + "/set",
        }
        if kind == "slider":
            low, high, step = (control.low, control.high, control.step) if control else (0, 10, 0)
            config["min"], config["max"], config["mode"] = low, high, "slider"
            config["step"] = max(step or (high - low) / 100, _FINEST_STEP)
            return "number", config
        if kind == "choice":
            options = control.options if control else ["original"] + palette_names()
            config["options"] = [_as_option(option) for option in options]
            return "select", config
        if kind == "words":
            config["max"] = control.limit
            return "text", config
        return "switch", config

    def state(self, light: "Light") -> str:
        if self._control:
            value = self._control.value
        else:
            value = light.speed if self._kind == "slider" else light.palette
        if value is None or isinstance(value, tuple):  # No scene, or a palette of one colour
            return _UNKNOWN
        if self._kind == "switch":
            return "ON" if value else "OFF"
        return _as_option(value) if self._kind == "choice" else str(value)

    def order_in(self, message: bytes) -> "dict[str, Any]":
        value: Any = message.decode()
        if self._kind == "slider":
            try:
                value = float(value)
            except ValueError:
                pass  # The light's refusal gives the range
        elif self._kind == "switch":
            if value not in ("ON", "OFF"):
                raise bad_value(self._name, value, "use ON or OFF")
            value = value == "ON"
        elif self._kind == "choice" and value.lower() == "none ":
            value = value[:-1]
        return {"controls": {self._name: value}} if self._control else {self._name: value}


def entities_of(light: "Light") -> list[Entity]:
    tuning = [Entity("speed"), Entity("palette")] if light.scenes else []
    return tuning + [Entity(control.name, control) for control in light.controls]


def _as_option(option: str) -> str:
    """Home Assistant would take "none" to mean that the state is unknown."""
    return option + " " if option.lower() == "none" else option
