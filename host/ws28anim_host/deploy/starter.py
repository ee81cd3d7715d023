"""The text of a first code.py."""

from dataclasses import dataclass
from typing import Literal

from ws28anim_host.hardware.boards import Board
from ws28anim_host.hardware.chip_table import chip_source
from ws28anim_host.hardware.profiles import Profile, all_profiles
from ws28anim_host.hardware.timing import better_output, parameters, spi_can_send
from ws28anim_host.text.errors import CommandError
from ws28anim_host.text.tables import counted

_SHOW = """\
    show = Playlist(
        Rainbow().lasting(8),
        Layers(Solid("navy"), Comet("orange"), Sparkle("white"), mode="lighten").lasting(8),
        Pulse("sunset").lasting(8),
        transition=Fade(1),
    )
"""
_SHOW_IMPORTS = [
    "from ws28anim.compose import Fade, Layers, Playlist",
    "from ws28anim.effects import Comet, Pulse, Rainbow, Solid, Sparkle",
]
_SMALL_SHOW = '    show = Comet("orange")  # This board has the memory for about one effect\n'
_SMALL_SHOW_IMPORTS = ["from ws28anim.effects import Comet"]


@dataclass(frozen=True)
class Starter:
    board: Board | None
    profile: Profile
    pin: str | None
    count: int
    volts: int
    budget_ma: int
    order: str | None
    leds_per_ic: int

    @property
    def dark_ma(self) -> float:
        return self.count * self.profile.idle_at(self.volts)

    @property
    def white_fraction(self) -> float:
        """How much of full white the budget lets through."""
        lit_ma = self.count * sum(self.profile.rgbw_ma)
        return min(1, (self.budget_ma - self.dark_ma) / lit_ma)

    def show(self) -> str:
        small = self.board and self.board.is_small
        output, imports = self._output()
        imports += _SMALL_SHOW_IMPORTS if small else _SHOW_IMPORTS
        order = f'"{self.order}"' if self.order else None
        settings = (
            f"ORDER = {order}  # None is the chip's. If colours are wrong, run the order finder\n"
            f"VOLTS = {self.volts}\n"
            f"BUDGET_MA = {self.budget_ma}  # What your supply and wires can carry."
            " 500 suits a USB port\n"
        )
        options = f"{output}, COUNT, chip=CHIP, order=ORDER, volts=VOLTS, budget_ma=BUDGET_MA"
        idle_ma = self.profile.idle_at(self.volts)
        if self.profile not in all_profiles() and idle_ma != self.profile.idle_ma:
            options += f", idle_ma={idle_ma:g}"
        body = f"    strip = Strip({options})\n"
        body += (_SMALL_SHOW if small else _SHOW) + "    Player(strip, show).run()\n"
        title = "A first show. Check the settings below against your strip and power supply."
        return self._file(title, ["Player", "Strip"], imports, settings, body)

    def order_finder(self) -> str:
        output, imports = self._output()
        imports.append("from ws28anim.order_finder import find_order")
        title = "Finds the strip's colour order. Open the serial console and press Enter."
        return self._file(title, [], imports, "", f"    find_order({output}, COUNT, chip=CHIP)\n")

    def _file(self, title: str, names: list[str], imports: list[str], more: str, body: str) -> str:
        if self.profile in all_profiles():
            chip = f'"{self.profile.name}"'
        else:
            chip, names = chip_source(self.profile), ["Chip", *names]
        if names:
            imports.append(f"from ws28anim import {', '.join(names)}")
        leds = counted(self.leds_per_ic, "LED")
        imports.sort(key=lambda line: (line != "import board", line))
        return (
            f'"""{title}"""\n\n' + "\n".join(imports) + f"\n\nCHIP = {chip}\n"
            f"COUNT = {self.count}  # Pixels: the strip's ICs, with {leds} each\n{more}\n"
            "# On a computer, a code.py hides Python's own `code` module, so tools may import it.\n"
            f'if __name__ == "__main__":\n{body}'
        )

    @property
    def misses(self) -> list[str]:
        """How the pin's own pulses miss the chip's datasheet."""
        found = parameters(self.board.waveform, self.profile) if self.board else []
        return [str(each) for each in found if each.miss]

    @property
    def output(self) -> Literal["", "PioOutput", "SpiOutput"]:
        """What meets the datasheet where the pin itself does not, if anything does."""
        board, profile = self.board, self.profile
        is_slow = profile.khz != 800
        why = f"neopixel_write cannot send this chip's {profile.khz} kHz"
        if is_slow and not board:
            raise CommandError(f"{why}, and what can depends on the board: add --board")
        if not (board and (is_slow or self.misses)):
            return ""
        better = better_output(board, profile, board.data_pin)
        if better.startswith("PioOutput") and not board.is_linux:
            return "PioOutput"
        is_free = not self.pin or ("MOSI" in board.pins and board.is_among(self.pin, ("MOSI",)))
        if is_slow and not is_free:
            raise CommandError(f"{why}, so this board must use SPI, on MOSI: leave out --pin")
        is_possible = (
            {"SCK", "MOSI", "MISO"} <= board.pins.keys()
            and not board.is_small
            and not board.shifted_pins  # which MOSI would pass by
            and spi_can_send(board, profile, self.count * len(profile.order))
        )
        return "SpiOutput" if is_slow or (better and is_free and is_possible) else ""

    def _output(self) -> tuple[str, list[str]]:
        """The first argument of Strip, and the imports that it needs."""
        name = self.pin or (self.board and self.board.data_pin)
        pin = f"board.{name}" if name else "data_pin()"
        imports = ["import board" if name else "from ws28anim.pins import data_pin"]
        if self.output == "PioOutput":
            return f"PioOutput({pin})", [*imports, "from ws28anim.outputs.pio import PioOutput"]
        if self.output == "SpiOutput":
            imports.append("from ws28anim.outputs.spi import SpiOutput")
            return "SpiOutput(board.SPI())", imports
        return pin, imports
