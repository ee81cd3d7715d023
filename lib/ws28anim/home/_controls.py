"""Settings of your own that remotes show. Each is a function, so it is a live value."""

from ws28anim._support.checks import bad_value, number, read, whole
from ws28anim.home._names import check_distinct
from ws28anim.home._scene import checked_name

if False:
    from ws28anim._support.types import Any, Iterable, Sequence
    from ws28anim.home._light import Light

_LARGEST = 1_000_000


class Control:
    """A subclass defines ``_checked(value)``, and ``_kind`` for remotes."""

    _kind: str
    _checked: "Any"

    def __init__(self, name: str, value: "Any") -> None:
        self.name = checked_name("a control's name", name)
        self._lights: list[Light] = []
        self._value = self._checked(value)

    @property
    def value(self) -> "Any":
        """What it is set to. Calling the control gives the same."""
        return self._value

    @value.setter
    def value(self, value: "Any") -> None:
        value = self._checked(value)
        if value != self._value:
            self._value = value
            for light in self._lights:
                light._changed()

    def __call__(self) -> "Any":
        return self._value


class Slider(Control):
    """A number from ``low`` to ``high``, which starts in the middle unless given a ``value``::

        height = Slider("Height", 0, 1, value=0.5)
        Light(player, {"Fire": Fire(height=height)}, controls=[height])

    With a ``step``, it moves to the nearest one: ``step=1`` gives whole numbers.
    """

    _kind = "slider"

    def __init__(
        self,
        name: str,
        low: float = 0,
        high: float = 1,
        *,
        value: float | None = None,
        step: float | None = None,
    ) -> None:
        self.low = number("low", low, -_LARGEST, _LARGEST)
        self.high = number("high", high, -_LARGEST, _LARGEST)
        if high <= low:
            raise bad_value("high", high, f"it must be more than low, which is {low}")
        self.step = None if step is None else number("step", step, 0.001, high - low)
        super().__init__(name, (low + high) / 2 if value is None else value)

    def slide(self, position: float) -> None:
        """Put it this far along, from 0 to 1. It suits a knob: ``Knob(player, pin, it.slide)``."""
        self.nudge(self.low + (self.high - self.low) * read(position, 0, 1) - self._value)

    def nudge(self, amount: float) -> None:
        """Move it up or down, stopping at the ends."""
        self.value = read(self._value + amount, self.low, self.high)

    def _checked(self, value: "Any") -> "Any":
        number(self.name, value, self.low, self.high)
        if self.step:
            value = self.low + round((value - self.low) / self.step) * self.step
        return read(value if isinstance(value, int) else round(value, 6), self.low, self.high)


class Switch(Control):
    """True or False. As a number it is 1 or 0::

    sparkle = Switch("Sparkle", True)
    Layers(Ocean(), Layer(Sparkle(), opacity=sparkle))
    """

    _kind = "switch"

    def __init__(self, name: str, value: bool = False) -> None:
        super().__init__(name, value)

    def toggle(self) -> None:
        """Turn it the other way."""
        self.value = not self._value

    def _checked(self, value: "Any") -> bool:
        if value not in (False, True):
            raise bad_value(self.name, value, "use True or False")
        return bool(value)


class Choice(Control):
    """One of some names, and the first unless given a ``value``::

    team = Choice("Team", ["red", "blue"])
    Chase(team)
    """

    _kind = "choice"

    def __init__(self, name: str, options: "Sequence[str]", value: str | None = None) -> None:
        if not isinstance(options, (list, tuple)) or not options:
            raise bad_value("options", options, 'give a list of names, like ["red", "blue"]')
        self.options = tuple([checked_name("an option", option) for option in options])
        if len(set(options)) < len(options):
            raise bad_value("options", options, "one is there twice: remove it")
        super().__init__(name, options[0] if value is None else value)

    def next(self) -> None:
        """Go to the next option. The first follows the last."""
        options = self.options
        self.value = options[(options.index(self._value) + 1) % len(options)]

    def _checked(self, value: "Any") -> "Any":
        if value not in self.options:
            raise bad_value(self.name, value, "use one of " + ", ".join(self.options))
        return value


class Words(Control):
    """One line of text, of up to ``limit`` characters::

    message = Words("Message", "Hello")
    Text(text=message)
    """

    _kind = "words"

    def __init__(self, name: str, value: str = "", *, limit: int = 64) -> None:
        self.limit = whole("limit", limit, 1, 255)
        super().__init__(name, value)

    def _checked(self, value: "Any") -> str:
        if isinstance(value, str) and len(value) > self.limit:
            raise ValueError(f"{self.name} has {len(value)} characters: use up to {self.limit}")
        # JSON can spell half of a surrogate pair, which is no character and cannot be saved.
        if not isinstance(value, str) or any(ord(c) < 32 or ord(c) >> 11 == 27 for c in value):
            raise bad_value(self.name, value, "use one line of text")
        return value


def checked_controls(controls: "Any") -> "tuple[Control, ...]":
    """Check a light's argument."""
    if not isinstance(controls, (list, tuple)) or not all(
        isinstance(control, Control) for control in controls
    ):
        raise bad_value("controls", controls, 'give a list, like [Slider("Height", 0, 1)]')
    check_distinct("a control's name", [control.name for control in controls])
    return tuple(controls)


def set_values(controls: "Iterable[Control]", values: "Any") -> None:
    """Set each control that is named in a dict. If one value is bad, none changes."""
    if not isinstance(values, dict):
        raise bad_value("controls", values, 'give names and values, like {"Height": 0.8}')
    named = {control.name: control for control in controls}
    for name in values:
        if name not in named:
            raise bad_value("a control", name, "this light has " + (", ".join(named) or "none"))
        named[name]._checked(values[name])
    for name in values:
        named[name].value = values[name]
