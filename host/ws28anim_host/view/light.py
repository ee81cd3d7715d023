"""From the duty of each diode to the colour on a screen."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Bytes = NDArray[np.uint8]

_XYZ_TO_RGB = np.array(
    [[3.2406, -1.5372, -0.4986], [-0.9689, 1.8758, 0.0415], [0.0557, -0.2040, 1.0570]]
)
_NEUTRAL_KELVIN = 6500

UNLIT = 24
_LIFT_FADES_OVER = 5  # slowly, or a dim LED would look darker than one that is off


def _black_body(kelvin: float) -> Floats:
    """Linear sRGB on the Planckian locus, by Krystek's 1985 fit in CIE 1960 uv."""
    t = min(max(kelvin, 1000), 15_000)
    u = (0.860117757 + 1.54118254e-4 * t + 1.28641212e-7 * t * t) / (
        1 + 8.42420235e-4 * t + 7.08145163e-7 * t * t
    )
    v = (0.317398726 + 4.22806245e-5 * t + 4.20481691e-8 * t * t) / (
        1 - 2.89741816e-5 * t + 1.61456053e-7 * t * t
    )
    return np.asarray(np.maximum(_XYZ_TO_RGB @ np.array([3 * u, 2 * v, 4 - u - 10 * v]), 0))


@cache
def white_diode(kelvin: float) -> Floats:
    """The linear colour of a white diode, where 6500 K is the screen's own white."""
    color = _black_body(kelvin) / _black_body(_NEUTRAL_KELVIN)
    return np.asarray(color / color.max())


def mixed(duty: Floats, white_kelvin: float) -> Floats:
    """Linear RGB from rows of R, G, B and W duty. What a screen cannot match keeps its hue."""
    light = duty[:, :3] + duty[:, 3:] * white_diode(white_kelvin)
    return np.asarray(light / np.maximum(light.max(axis=1, keepdims=True), 1))


def visible(colors: Bytes) -> Bytes:
    """Lift the darkest colours towards grey, so that an LED that is off still shows its place."""
    lift = UNLIT - np.minimum(colors.max(axis=1, keepdims=True) // _LIFT_FADES_OVER, UNLIT)
    return np.asarray(colors + lift)


def to_screen(light: Floats) -> Bytes:
    """Encode linear light as sRGB."""
    encoded = np.where(light <= 0.0031308, light * 12.92, 1.055 * light ** (1 / 2.4) - 0.055)
    return np.asarray(encoded * 255 + 0.5, np.uint8)
