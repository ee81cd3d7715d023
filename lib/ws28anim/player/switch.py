"""Reading something that is on or off."""

from ws28anim._support.checks import shown

if False:
    from ws28anim._support.types import Any, Callable, Pin


def check_player(player: object) -> None:
    """This comes before a pin is claimed, so that a mistake leaves it free."""
    if not hasattr(player, "_tasks"):
        raise TypeError(f"{shown(player)} is not a Player: give the player, then the pin")


def is_pin(source: "Any") -> bool:
    """Whether it is one of ``board``'s pins, and not a function or an object with a value."""
    if hasattr(source, "value"):
        return callable(source.value)  # A Pi's pins have a method of this name
    return not callable(source)


def open_switch(source: "Pin", pin_when_on: bool) -> "tuple[Callable[[], bool], Any]":
    """A function that says if it is on, and the hardware to free afterwards, if there is any."""
    if is_pin(source):
        from digitalio import DigitalInOut, Pull

        pin = DigitalInOut(source)
        pin.switch_to_input(Pull.DOWN if pin_when_on else Pull.UP)
        return lambda: pin.value == pin_when_on, pin
    if not hasattr(source, "value"):
        return lambda: bool(source()), None
    rests_high = str(getattr(source, "pull", "")).endswith("UP")
    return lambda: bool(source.value) != rests_high, None
