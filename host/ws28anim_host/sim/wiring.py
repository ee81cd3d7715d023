"""Works out what is wired to each data line, and reports the frames that reach it.

Hardware cannot tell a chip's name from its bytes, so this watches the show: by default the
chain is the chip that its ``Strip`` names, as that chip's profile describes it.
"""

import functools
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from ws28anim_host.hardware.boards import Waveform
from ws28anim_host.hardware.profiles import PHASES, Profile, bundled_profile, find_profile
from ws28anim_host.sim.comparisons import watch_comparisons
from ws28anim_host.sim.events import Chain, Frame
from ws28anim_host.sim.layouts import Layouts
from ws28anim_host.sim.machine import Machine, Pin

_NEOPIXELS = {3: "WS2812B", 4: "SK6812-RGBW"}


@dataclass
class Line:
    """One sender's data line. ``waveform`` may be filled in as it becomes known."""

    name: str
    output: str
    pin: Pin | None = None
    waveform: Waveform | None = None
    lanes: int = 1
    idle_since: int | None = None
    described: object = None


class Wiring:
    def __init__(self, machine: Machine) -> None:
        self.strip: Any = None
        """The ``Strip`` that is writing at this moment."""
        self.on_frame: Callable[[str, int], None] = lambda chain, blocked_ns: None
        self._layouts = Layouts()
        self._machine = machine
        self._options: dict[int, tuple[Any, dict[str, Any]]] = {}
        self._off_board: dict[int, Line] = {}
        self._delivered = False

    def watch_strips(self) -> None:
        from ws28anim.strip import Strip

        self._layouts.watch()
        if not self._machine.board.is_linux:
            watch_comparisons()
        build, write = Strip.__init__, Strip._write

        @functools.wraps(build)
        def build_and_note(strip: Strip, *arguments: Any, **options: Any) -> None:
            self._options[id(strip)] = strip, options  # holding it keeps its id its own
            build(strip, *arguments, **options)

        def write_and_watch(strip: Strip) -> None:
            self.strip, self._delivered = strip, False
            try:
                write(strip)
                if not self._delivered:
                    self._deliver_off_board(strip)
            finally:
                self.strip = None

        Strip.__init__ = build_and_note  # type: ignore[method-assign, assignment]
        Strip._write = write_and_watch  # type: ignore[method-assign, assignment]

    def deliver(self, line: Line, data: bytes, start: int, end: int) -> None:
        """Report bytes whose first bit left at ``start`` and whose last ended at ``end``."""
        machine, strip = self._machine, self.strip
        self._delivered = True
        facts: tuple[object, ...] = (len(data), line.waveform)
        if strip is not None:
            facts += (
                id(strip),
                _supply_budget(strip),
                strip.budget_ma,
                self._layouts.positions(strip),
            )
        if facts != line.described:
            line.described = facts
            machine.link.send(self._describe(line, len(data)))
        machine.link.send(
            Frame(
                chain=line.name,
                time=machine.clock.now,
                data=data,
                wire_ns=end - start,
                gap_ns=None if line.idle_since is None else start - line.idle_since,
                limit=1 if strip is None else strip.limit * _dimmed_beforehand(strip),
                powered=line.pin is None or machine.has_power(line.pin),
            )
        )
        line.idle_since = end
        self.on_frame(line.name, 0 if line.output == "PioOutput" else end - start)

    def _deliver_off_board(self, strip: Any) -> None:
        """Show a strip whose output is not on a simulated pin, such as one across a network."""
        if id(strip) not in self._off_board:
            output = type(strip.output).__name__
            same = sum(line.output == output for line in self._off_board.values())
            self._off_board[id(strip)] = Line(f"{output} {same + 1}" if same else output, output)
        now = self._machine.clock.poll()
        self.deliver(self._off_board[id(strip)], bytes(strip._buffer), now, now)

    def _describe(self, line: Line, size: int) -> Chain:
        settings = self._machine.settings
        pixels = calling_pixel_object()
        byte_order: str = getattr(pixels, "byteorder", "")
        assumed = find_profile(_NEOPIXELS.get(len(byte_order), _NEOPIXELS[3]))
        chain = Chain(
            name=line.name,
            pin=line.pin.name if line.pin else "",
            output=line.output,
            waveform=line.waveform,
            lanes=line.lanes,
            profile=replace(assumed, order=byte_order or assumed.order),
            count=0,
            sent_order=byte_order,
            chip_assumed=True,
            supply=id(line),
        )
        if self.strip is not None:
            chain = self._as_the_strip_says(chain, line)
        profile = settings.chip or chain.profile
        if len(settings.order) == len(profile.order):
            profile = replace(profile, order=settings.order)
        elif settings.order:
            self._machine.link.note(
                f"--order {settings.order} is not used on {line.name}, "
                f"as the {profile.name} has {len(profile.order)} channels."
            )
        volts = chain.volts if self.strip is not None else profile.usual_volts
        options = self._options[id(self.strip)][1] if self.strip is not None else {}
        if options.get("idle_ma") is None and not _has_own_chip(options):
            profile = replace(profile, idle_ma=profile.idle_at(volts))
        return replace(
            chain,
            profile=profile,
            order_is_known=profile.order == settings.order,
            count=-(-size // len(chain.sent_order or profile.order)),
            chip_assumed=chain.chip_assumed and not settings.chip,
            volts=volts,
        )

    def _as_the_strip_says(self, chain: Chain, line: Line) -> Chain:
        strip = self.strip
        options = self._options[id(strip)][1]
        profile, sent_order = _profile_of(strip.chip, options), strip.order
        if strip._canvas.ink.order not in ("L", strip.order) or _wraps_pixels(strip):
            # Whatever is behind the output orders the bytes, and is taken to do it right.
            sent_order = (line.pin and chain.sent_order) or "RGBW"[: len(strip.order)]
            profile = replace(profile, order=sent_order, channel_ma=(max(profile.channel_ma),))
        return replace(
            chain,
            profile=profile,
            sent_order=sent_order,
            chip_assumed=False,
            is_strip=True,
            volts=strip.volts,
            inverted=strip.inverted and line.pin is not None,
            white_kelvin=strip.white_kelvin or chain.white_kelvin,
            skip=strip.skip,
            supply=id(strip._supply or strip),
            budget_ma=_supply_budget(strip),
            own_budget_ma=strip._budget_ma if strip._supply else None,
            positions=self._layouts.positions(strip),
        )


def calling_pixel_object() -> Any:
    """Return the nearest caller that is a pixel buffer, such as Adafruit's ``NeoPixel``."""
    frame: Any = sys._getframe(1)
    while frame := frame.f_back:
        caller = frame.f_locals.get("self")
        if hasattr(type(caller), "byteorder") and hasattr(caller, "show"):
            return caller if sorted(caller.byteorder) in (sorted("RGB"), sorted("RGBW")) else None
    return None


def _dimmed_beforehand(strip: Any) -> float:
    """``compat.NeoPixel`` fits a frame to the budget itself, by lowering its strip's brightness."""
    pixels = calling_pixel_object()
    if not hasattr(pixels, "_watch_exit") or pixels._strip is not strip:
        return 1
    asked = int(pixels._light * 256 + 0.5) if strip._canvas.ink.gamma != 1 else 256
    return float(min(1, strip.brightness * 256 / asked)) if asked else 1


def _supply_budget(strip: Any) -> Any:
    """The budget of all that share the strip's supply, which is not the strip's own limit."""
    return (strip._supply or strip).budget_ma


def _has_own_chip(options: dict[str, Any]) -> bool:
    return not isinstance(options.get("chip", ""), str)


def _wraps_pixels(strip: Any) -> bool:
    return type(strip.output).__name__ == "PixelOutput"


def _profile_of(chip: Any, options: dict[str, Any]) -> Profile:
    """A named chip comes from profiles/. The user's own figures are taken at their word."""
    profile = bundled_profile(str(chip.name))
    if profile is None or _has_own_chip(options):
        figures: dict[str, Any] = {
            "name": str(chip.name),
            "order": chip.order,
            "channel_ma": _as_tuple(chip.channel_ma),
            "windows": {phase: tuple(getattr(chip, phase)) for phase in PHASES},
            "reset_us": chip.reset_us,
            "wait_us": chip.reset_us,
            "khz": chip.khz,
            "period_ns": chip.period_ns,
            "idle_ma": chip.idle_ma,
        }
        profile = replace(profile, **figures) if profile else Profile(**figures)
    if options.get("channel_ma") is not None:
        profile = replace(profile, channel_ma=_as_tuple(options["channel_ma"]))
    if options.get("idle_ma") is not None:
        profile = replace(profile, idle_ma=options["idle_ma"])
    return profile


def _as_tuple(milliamps: Any) -> tuple[float, ...]:
    return tuple(milliamps) if isinstance(milliamps, tuple | list) else (milliamps,)
