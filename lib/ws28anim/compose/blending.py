"""The ways that one picture joins another below it."""

from ws28anim._support.checks import bad_choice
from ws28anim.frame.ops import blend, gain

if False:
    from ws28anim._support.types import Callable
    from ws28anim.frame.canvas import Canvas

OPAQUE = 256
_MODES = ("over", "add", "lighten", "multiply", "mask", "cover")


def checked_mode(mode: str) -> str:
    """Check the name of a way to blend."""
    if mode not in _MODES:
        raise bad_choice("mode", mode, _MODES)
    return mode


def blender(base: "Canvas", top: "Canvas", mode: str, fades: bool) -> "Callable[[int], None]":
    """Returns a function that blends top into base, with an opacity from 0 to ``OPAQUE``.

    Unless it ``fades``, the opacity is one of those two, which saves a buffer.
    """
    if mode == "cover":
        return lambda opacity: gain.mix(base, top, opacity)
    if mode in ("multiply", "mask"):
        from ._filters import filterer

        combine = filterer(top, mode)
    else:
        combine = getattr(blend, mode)
    before = base.blank() if fades else base

    def apply(opacity: int) -> None:
        if opacity == OPAQUE:
            combine(base, top)
        elif opacity:
            before.data[:] = base.data
            combine(base, top)
            gain.mix(base, before, OPAQUE - opacity)

    return apply
