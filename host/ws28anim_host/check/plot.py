"""Draws current against time, with each budget."""

import io
import math

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from ws28anim_host.sim.events import SECOND
from ws28anim_host.view.recording import Recording, SupplyRecord

_SIZE = 960, 400
_LEFT, _TOP, _RIGHT, _BOTTOM = 70, 50, 930, 355
_COLORS = ("#0b62b5", "#c4500a", "#1d8a3e", "#8b3fb8")
_INK, _GRID = "#30343b", "#e2e4e8"
_DASH = 6


def current_png(recording: Recording) -> bytes:
    supplies = list(recording.supplies.values())
    seconds = max(recording.duration / SECOND, 0.001)
    top_ma = 1.1 * max(10, *(max(each.peak_ma, each.budget_ma or 0) for each in supplies))
    image = Image.new("RGB", _SIZE, "white")
    draw, font = ImageDraw.Draw(image), ImageFont.load_default(14)

    def y_of(milliamps: float) -> float:
        return _BOTTOM - milliamps / top_ma * (_BOTTOM - _TOP)

    for tick in _ticks(top_ma):
        draw.line((_LEFT, y_of(tick), _RIGHT, y_of(tick)), _GRID)
        draw.text((_LEFT - 8, y_of(tick)), f"{tick:g}", _INK, font, "rm")
    for tick in _ticks(seconds):
        x = _LEFT + tick / seconds * (_RIGHT - _LEFT)
        draw.line((x, _TOP, x, _BOTTOM), _GRID)
        draw.text((x, _BOTTOM + 6), f"{tick:g}", _INK, font, "ma")
    draw.text((_LEFT - 8, _TOP - 22), "mA", _INK, font, "rm")
    draw.text(((_LEFT + _RIGHT) / 2, _BOTTOM + 24), "simulated seconds", _INK, font, "ma")
    key_x = _LEFT + 10.0
    for index, supply in enumerate(supplies):
        color = _COLORS[index % len(_COLORS)]
        trace = _trace(supply, recording.duration)
        draw.line([(_LEFT + column, y_of(milliamps)) for column, milliamps in trace], color, 2)
        label = f"{supply.name}: peak {supply.peak_ma:.0f}"
        if supply.budget_ma is not None:
            label += f", budget {supply.budget_ma:.0f} (dashed)"
            for x in range(_LEFT, _RIGHT, 2 * _DASH):
                draw.line((x, y_of(supply.budget_ma), x + _DASH, y_of(supply.budget_ma)), color)
        draw.text((key_x, _TOP - 22), label, color, font, "lm")
        key_x += draw.textlength(label, font) + 24
    file = io.BytesIO()
    image.save(file, "PNG")
    return file.getvalue()


def _ticks(most: float) -> list[float]:
    decade = 10 ** math.floor(math.log10(most / 8))
    step = next(decade * factor for factor in (1, 2, 5, 10) if most / (decade * factor) <= 8)
    return [step * index for index in range(int(most / step + 1e-9) + 1)]


def _trace(supply: SupplyRecord, duration: int) -> list[tuple[int, float]]:
    """Return a stepped line. Each column keeps its extremes, so that no brief peak is lost."""
    times, milliamps = np.array(supply.history, float).T
    columns = (times / max(duration, 1) * (_RIGHT - _LEFT)).astype(int)
    starts = np.flatnonzero(np.diff(columns, prepend=-1))
    points: list[tuple[int, float]] = []
    held = milliamps[0]
    for column, values in zip(columns[starts], np.split(milliamps, starts[1:]), strict=True):
        points += [(column, value) for value in (held, values.max(), values.min(), values[-1])]
        held = values[-1]
    return [*points, (_RIGHT - _LEFT, held)]
