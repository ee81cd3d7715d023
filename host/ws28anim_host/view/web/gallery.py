"""The gallery's page. Each picture is drawn from the same arguments as the line beside it.

A live page asks for each as it is wanted. A saved one has no server, so it holds a picture for
each palette, and has no other controls.
"""

import base64
import html
import json
import re
import threading
import time
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from string import Template
from typing import Any

from PIL import Image

from ws28anim.color.palette_table import palette_names
from ws28anim.palette import Palette
from ws28anim_host.view import gallery as catalog
from ws28anim_host.view.effect_words import WORDS
from ws28anim_host.view.web.server import serving

_SAVED_SECONDS, _SAVED_COLORS = 3, 64  # For each palette, as there are hundreds of pictures
_PACE = ("speed", "period")
_FRACTIONS = (0.1, 0.25, 0.5, 0.75, 1)
_AMOUNTS = (2, 5, 10, 20)
_MOST_LETTERS = 100
_ADVICE = {
    True: "Each picture is drawn from the line of code under it.",
    False: "For a slider on every option, run <code>ws28anim gallery --web</code>.",
}

Picture = dict[str, Any]


@dataclass(frozen=True)
class Gallery:
    count: int
    seconds: float | None
    color: str | Palette | None
    typed_color: str | None
    """What was given to ``--color``."""
    is_live: bool

    def page(self, names: Iterable[str]) -> str:
        folder = Path(__file__).parent
        template, style, script = (
            (folder / f"gallery.{kind}").read_text("utf-8") for kind in ("html", "css", "js")
        )
        return Template(template).substitute(
            style=style,
            script=script,
            count=self.count,
            advice=_ADVICE[self.is_live],
            palettes="\n".join(map(_swatch, palette_names())),
            sections="\n".join(map(self._section, names)),
        )

    def serve(self, page: str, *, port: int, open_browser: bool) -> None:
        """Serve until Ctrl-C."""
        one_at_a_time = threading.Lock()  # The library's tables are not made for threads

        def draw(order: Any) -> Picture:
            name, palette, options = order["name"], order["palette"], dict(order["options"])
            with one_at_a_time:
                if name not in WORDS or palette not in ("", *palette_names()):
                    raise ValueError(order)
                if not all(_is_offered(name, *each) for each in options.items()):
                    raise ValueError(order)
                try:
                    return self._picture(name, palette, options, self.seconds)
                except ValueError as error:  # Two options that do not go together
                    return {"problem": str(error)}

        policy = "default-src 'self' 'unsafe-inline'"
        with serving(
            "The gallery is",
            {"/": page},
            {"/draw": draw},
            port=port,
            open_browser=open_browser,
            policy=policy,
        ):
            while True:
                time.sleep(1)

    def _section(self, name: str) -> str:
        each = catalog.entry(name, self.count, self.color, self.seconds)
        usual = {} if self.is_live else self._picture(name, "", {}, self.seconds)
        timing = f"--frames: {usual.get('frames', 1)}; --time: {each.seconds:g}s"
        words = f"{_markup(each.summary)} {_markup(each.details)} <b>{_markup(each.flashing)}</b>"
        over_time = f'class="timeline" alt="{name} over {each.seconds:g} seconds"'
        on_a_matrix = f'class="matrix" alt="{name} on a matrix"'
        choices = {
            "words": [*WORDS[name], *["matrix"] * each.is_planar],
            "options": list(_options(name).values()) if self.is_live else [],
            "palettes": None if self.is_live else self._palette_pictures(name),
        }
        parts = [
            f'<section id="{name.lower()}" style="{timing}"><h2>{name}</h2>',
            '<div class="strip"><img alt=""></div>',
            f'<img {over_time} src="{usual.get("timeline", "")}">',
            '<p class="pictured"></p>',
            f'<img {on_a_matrix} src="{usual.get("matrix", "")}">' if each.is_planar else "",
            f'<p class="about">{words}</p>',
            "<details><summary>Examples and arguments</summary>",
            f"<pre>{html.escape(each.examples)}</pre><pre>{html.escape(each.signature)}</pre>",
            "</details>",
            f'<div class="line"><code>{html.escape(usual.get("line", ""))}</code>',
            '<button type="button">Copy</button></div>',
            f'<script type="application/json">{_json(choices)}</script>',
            "</section>",
        ]
        return "\n".join(parts)

    def _palette_pictures(self, name: str) -> dict[str, Picture]:
        if "color" not in catalog.parameters_of(name):
            return {}
        seconds = min(self.seconds or _SAVED_SECONDS, _SAVED_SECONDS)
        return {each: self._picture(name, each, {}, seconds) for each in palette_names()}

    def _picture(
        self, name: str, palette: str, options: dict[str, Any], seconds: float | None
    ) -> Picture:
        each = catalog.entry(name, self.count, palette or self.color, seconds, **options)
        in_few_colors = bool(palette) and not self.is_live
        return {
            "line": self._line(name, palette, options),
            "timeline": _address(each.timeline, in_few_colors),
            "matrix": each.matrix and _address(each.matrix, in_few_colors),
            "frames": each.timeline.height,
            "seconds": each.seconds,
        }

    def _line(self, name: str, palette: str, options: dict[str, Any]) -> str:
        parameters = catalog.parameters_of(name)
        parts = ["sound"] if "sound" in parameters else []
        if "color" in parameters and (color := palette or self.typed_color):
            is_file = not palette and isinstance(self.color, Palette)
            parts.append(f"Palette.load({_code(color)})" if is_file else _code(color))
        parts += [f"{each}={_code(options[each])}" for each in parameters if each in options]
        return f"{name}({', '.join(parts)})"


def _code(value: object) -> str:
    return json.dumps(value, ensure_ascii=False) if isinstance(value, str) else repr(value)


@cache
def _options(name: str) -> dict[str, dict[str, Any]]:
    """What gallery.js needs to make an effect's controls."""
    found: dict[str, dict[str, Any]] = {}
    for option, parameter in catalog.parameters_of(name).items():
        if option in ("color", "seed", "sound"):
            continue
        if isinstance(usual := parameter.default, str):
            found[option] = {"name": option, "usual": usual, "limit": _MOST_LETTERS}
        elif len(stops := _stops(name, option, usual)) > 1:
            found[option] = {"name": option, "usual": usual, "stops": stops}
    return found


def _is_offered(name: str, option: str, value: object) -> bool:
    if stops := _options(name)[option].get("stops"):
        return value in stops
    return isinstance(value, str) and len(value) <= _MOST_LETTERS


def _stops(name: str, option: str, default: object) -> list[Any]:
    """Values round the default. The effect itself says which of them it takes."""

    def takes(value: object) -> bool:
        try:
            catalog.film(*catalog.build(name, None, **{option: value}), 30, 1, 1)
        except (TypeError, ValueError):
            return False
        return True

    near: Iterable[float]
    if isinstance(default, bool):
        return [False, True]
    if default is not None and not isinstance(default, int | float):
        return [default]
    if takes(0.5) and not takes(2):
        near = _FRACTIONS
    elif not default:
        near = _AMOUNTS
    else:
        near = [default * factor for factor in (0.25, 0.5, 2, 4)]
        is_count = isinstance(default, int) and default > 1 and option not in _PACE
        near = [round(value) if is_count or value % 1 == 0 else round(value, 4) for value in near]
    found = {value for value in near if value and takes(value)}
    return [None, *sorted(found)] if default is None else sorted({default, *found})


def _swatch(name: str) -> str:
    palette = Palette.named(name)
    colors = ("rgb({:.0f} {:.0f} {:.0f})".format(*palette.at(step / 16)) for step in range(17))
    return (
        f'<label style="--colors: linear-gradient(90deg, {", ".join(colors)})">'
        f'<input type="radio" name="palette" value="{name}">{name}</label>'
    )


def _address(picture: Image.Image, in_few_colors: bool) -> str:
    if in_few_colors:
        picture = picture.quantize(_SAVED_COLORS, Image.Quantize.MAXCOVERAGE)
    return f"data:image/png;base64,{base64.b64encode(catalog.png(picture)).decode()}"


def _markup(text: str) -> str:
    return re.sub("``(.*?)``", r"<code>\1</code>", html.escape(text))


def _json(data: object) -> str:
    return json.dumps(data).replace("<", "\\u003c")  # Or a file's name could end the script
