"""Find a strip's colour order by answering a few questions on the serial console::

import board
from ws28anim.order_finder import find_order
find_order(board.D5)
"""

import sys

from ws28anim._support.checks import MAX_PIXELS, whole
from ws28anim.chips import find_chip
from ws28anim.strip import Strip

if False:
    from ws28anim._support.types import Pin
    from ws28anim.chips import Chip

_LEVEL = 64  # Four channels of the hungriest chip then draw under 40 mA
_BUDGET_MA = 100
_CLEARED_PIXELS = 300
_WHOLE_PIXELS = 12  # Bytes that end on a pixel's edge with 3 channels and with 4
_USUAL_CHIPS = {3: "WS2811", 4: "WS2814C"}
_NAMES = {"R": "red", "G": "green", "B": "blue", "W": "white"}
_NOTHING = "-"
_COLORS = {
    "R": "r red",
    "G": "g green",
    "B": "b blue",
    "W": "w white warm warmwhite coolwhite",
    _NOTHING: "n nothing none no off dark",
}
_YES_OR_NO = {"Y": "y yes", "N": "n no"}

_WELCOME = """
Colour order finder
One pixel will light dimly, near the end where the wires go in. On a 12 V or 24 V strip a
pixel is 3 or 6 LEDs. Type what you see, then press Enter. Type q to quit."""
_DARK = """
The strip is not lighting. Switch the power off, and check that:
- the data wire goes from this pin to DIN: the arrows on the strip point away from it
- the board's GND is joined to the strip's GND
- the supply has the strip's voltage
- a 3.3 V board goes through a level shifter"""
_ONE_PIXEL = "Does the strip have only one pixel, yes or no?"
_MUDDLED = """
Those answers fit no colour order. If the light flickers, or several pixels light, check that
the board's GND is joined to the strip's, and try a level shifter."""


def find_order(
    pin: "Pin", count: int | None = None, *, chip: "Chip | str | None" = None, skip: int = 0
) -> str | None:
    """Light each byte in turn, ask what you see, and print the ``Strip(...)`` line to use.

    Returns the order, such as ``"GRB"`` or ``"WRGB"``, or None if you quit.

    :param count: The strip's pixels, if you know. They are all switched off first.
    :param chip: What you think the chip is. It may have the wrong number of channels.
    :param skip: Pixels at the start to pass over, such as a level-shifting one.
    """
    count = None if count is None else whole("count", count, 1, MAX_PIXELS // 2)
    skip = whole("skip", skip, 0, 1000)
    with _Bytes(pin, (count or _CLEARED_PIXELS) + skip, chip or _USUAL_CHIPS[3], skip) as wire:
        try:
            order, has_white = _interview(wire)
        except EOFError:  # Ctrl-D, or an answer that means the same
            print("\nStopped, with no order found.")
            return None
    name = repr(wire.chip.name) if chip is None or isinstance(chip, str) else "chip"
    if len(wire.chip.order) != len(order):
        name = repr(_USUAL_CHIPS[len(order)])
    options = f"chip={name}, order={order!r}" + (f", skip={skip}" if skip else "")
    options += ", white='off'" if len(order) == 4 and not has_white else ""
    print(f"\nYour strip has {len(order)} channels, in the order {order}. In code.py, write:\n")
    print(f"strip = Strip({_pin_name(pin)}, {count or 'COUNT'}, {options})\n".replace("'", '"'))
    if not count:
        print("COUNT is how many pixels the strip has.")
    print("Add your volts= and budget_ma=. The order does not prove which chip it is, and the")
    print("chip sets the current estimate: check the name that is printed on it.")
    return order


class _Bytes:
    """A strip whose bytes are lit by their place on the wire, whatever a pixel turns out to be."""

    def __init__(self, pin: "Pin", pixels: int, chip: "Chip | str", skip: int) -> None:
        self.chip = find_chip(chip)
        self._channels = len(self.chip.order)
        self._first = -(-skip // 3) * _WHOLE_PIXELS
        size = -(-max(pixels * 4, self._first + 16) // _WHOLE_PIXELS) * _WHOLE_PIXELS
        self._strip = Strip(
            pin,
            size // self._channels,
            chip=self.chip,
            order="RGBW"[: self._channels],
            gamma=1,
            white="off",
            budget_ma=_BUDGET_MA,
            idle_ma=0,  # The budget is for the light: the length is only a guess
        )

    def light(self, places: "list[int]") -> None:
        channels = self._channels
        places = [self._first + place for place in places]
        self._strip.fill(0)
        for place in places:
            start = place - place % channels
            levels = [_LEVEL * (start + at in places) for at in range(channels)]
            self._strip[place // channels] = levels
        self._strip.show()

    def __enter__(self) -> "_Bytes":
        return self

    def __exit__(self, *error: object) -> None:
        self._strip.deinit()


def _interview(wire: _Bytes) -> tuple[str, bool]:
    """The order, and whether a white diode lit."""
    print(_WELCOME)
    while True:
        seen = ""
        while len(seen) < 4 and seen != _NOTHING * 2:
            question = f"Step {len(seen) + 1} of 4. Is it red, green, blue, white or nothing?"
            seen += _ask(wire, [len(seen)], question, _COLORS)
        order = _deduce(wire, seen)
        if order and _confirm(wire, order, "W" in seen):
            return order, "W" in seen
        print(_MUDDLED if seen.strip(_NOTHING) else _DARK)
        if _ask(wire, [], "Try again, yes or no?", _YES_OR_NO) == "N":
            raise EOFError


def _deduce(wire: _Bytes, seen: str) -> str | None:
    if sorted(seen[:3]) == list("BGR"):
        # With 3 channels the fourth byte is the next pixel's first, if there is a next pixel.
        if seen[3] == seen[0]:
            return seen[:3]
        if seen[3] == _NOTHING and _ask(wire, [], _ONE_PIXEL, _YES_OR_NO) == "Y":
            return seen[:3]
    order = seen.replace(_NOTHING, "W")  # A 4-channel chip may have no white LED fitted
    return order if sorted(order) == list("BGRW") else None


def _confirm(wire: _Bytes, order: str, has_white: bool) -> bool:
    letters = "RGBW" if has_white else "RGB"
    places = [at * len(order) + order.find(letter) for at, letter in enumerate(letters)]
    names = ", ".join([_NAMES[letter] for letter in letters])
    question = (
        f"Last check. Going away from the wires, the pixels should be {names}"
        " (as far as the strip goes). Are they, yes or no?"
    )
    return _ask(wire, places, question, _YES_OR_NO) == "Y"


def _ask(wire: _Bytes, places: "list[int]", question: str, answers: "dict[str, str]") -> str:
    while True:
        # Sent each time, for a strip whose power came on late.
        wire.light(places)
        typed = input("\n" + question + " ").lower().replace(" ", "").strip("\t\r.!'\"")
        if typed in ("q", "quit", "exit"):
            raise EOFError
        for answer, words in answers.items():
            if typed in words.split():
                return answer
        if not typed:  # Whoever has just opened the console missed the start
            print(_WELCOME)
        elif answers is _COLORS:
            print("Type r, g, b, w or n. A yellowish or bluish white counts as white.")
        else:
            print("Type y or n.")


def _pin_name(pin: "Pin") -> str:
    if repr(pin).startswith("board."):  # CircuitPython's pins know their names, Blinka's don't
        return repr(pin)
    board = sys.modules.get("board")
    for name in dir(board):
        if name.isupper() and getattr(board, name) is pin:
            return "board." + name
    return "output" if hasattr(pin, "write") else "pin"
