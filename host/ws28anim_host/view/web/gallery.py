"""The gallery: one file that holds its script and its pictures, and needs no server.

So every picture is drawn beforehand: one for each palette, and one for each stop of each slider.
"""

import base64
import html
import inspect
import json
import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from string import Template
from typing import Any

from PIL import Image

from ws28anim import effects
from ws28anim.palette import Palette
from ws28anim.palette.built_in import palette_names
from ws28anim_host.view import gallery as catalog

_VARIANT_SECONDS, _VARIANT_FRAMES, _VARIANT_COLORS = 4, 120, 64
_PACE = {"speed": 1, "period": -1}  # The picture is only played faster, by this power of the change
_FRACTIONS = (0.1, 0.25, 0.5, 0.75, 1)
_AMOUNTS = (2, 5, 10, 20)


@dataclass(frozen=True)
class Gallery:
    count: int
    seconds: float | None
    color: str | Palette | None
    typed_color: str | None
    """What was given to ``--color``."""

    def page(self, names: Iterable[str]) -> str:
        folder = Path(__file__).parent
        template, style, script = (
            (folder / f"gallery.{kind}").read_text("utf-8") for kind in ("html", "css", "js")
        )
        return Template(template).substitute(
            style=style,
            script=script,
            count=self.count,
            palettes="\n".join(map(_swatch, palette_names())),
            sections="\n".join(map(self._section, names)),
        )

    def _section(self, name: str) -> str:
        each = catalog.entry(name, self.count, self.color, self.seconds)
        timing = f"--frames: {each.timeline.height}; --time: {each.seconds:g}s"
        words = f"{_markup(each.summary)} {_markup(each.details)} <b>{_markup(each.flashing)}</b>"
        on_a_matrix = f'class="matrix" alt="{name} on a matrix"'
        parts = [
            f'<section id="{name.lower()}" style="{timing}"><h2>{name}</h2>',
            '<div class="strip"><img alt=""></div>',
            _image(each.timeline, f'class="timeline" alt="{name} over {each.seconds:g} seconds"'),
            _image(each.matrix, on_a_matrix) if each.matrix else "",
            f'<p class="about">{words}</p>',
            "<details><summary>Examples and arguments</summary>",
            f"<pre>{html.escape(each.examples)}</pre><pre>{html.escape(each.signature)}</pre>",
            "</details>",
            f'<script type="application/json">{_json(self._choices(name))}</script>',
            "</section>",
        ]
        return "\n".join(parts)

    def _choices(self, name: str) -> dict[str, object]:
        """What gallery.js needs to make an effect's controls."""
        parameters = dict(inspect.signature(getattr(effects, name)).parameters)
        takes_color = parameters.pop("color", None) is not None
        parameters.pop("seed", None)
        color = json.dumps(self.typed_color, ensure_ascii=False) if self.color else ""
        if isinstance(self.color, Palette):
            color = f"Palette.load({color})"
        options = (self._option(name, each.name, each.default) for each in parameters.values())
        return {
            "color": color if takes_color else "",
            "palettes": {
                each: self._variant(name, each) for each in palette_names() if takes_color
            },
            "options": [option for option in options if option],
        }

    def _option(self, name: str, option: str, default: object) -> dict[str, object] | None:
        if isinstance(default, str):
            return {"name": option, "text": default}
        values = _stops(name, option, default)
        stops = []
        for value in values:
            stop: dict[str, object] = {"code": repr(value)}
            if option in _PACE and default:
                stop["pace"] = (value / default) ** _PACE[option]
            elif value != default:
                stop["picture"] = self._variant(name, self.color, **{option: value})
            stops.append(stop)
        return (
            {"name": option, "stops": stops, "usual": values.index(default)} if stops[1:] else None
        )

    def _variant(self, name: str, color: str | Palette | None, **options: object) -> object:
        """A short film in few colours, as there are hundreds."""
        effect = catalog.build(name, color, **options)
        seconds = min(self.seconds or math.inf, catalog.seconds_to_show(effect, _VARIANT_SECONDS))
        frames = max(1, min(round(seconds * catalog.FPS), _VARIANT_FRAMES))
        picture = Image.fromarray(catalog.film(effect, self.count, frames, frames / seconds))
        few = picture.quantize(_VARIANT_COLORS, Image.Quantize.MAXCOVERAGE)
        return {"src": _address(few), "frames": frames, "seconds": seconds}


def _stops(name: str, option: str, default: object) -> list[Any]:
    """Values round the default. The effect itself says which of them it takes."""

    def takes(value: object) -> bool:
        try:
            catalog.film(catalog.build(name, None, **{option: value}), 30, 1, 1)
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


def _address(picture: Image.Image) -> str:
    return f"data:image/png;base64,{base64.b64encode(catalog.png(picture)).decode()}"


def _image(picture: Image.Image, attributes: str) -> str:
    return f'<img {attributes} src="{_address(picture)}">'


def _markup(text: str) -> str:
    return re.sub("``(.*?)``", r"<code>\1</code>", html.escape(text))


def _json(data: object) -> str:
    return json.dumps(data).replace("<", "\\u003c")  # Or a file's name could end the script
