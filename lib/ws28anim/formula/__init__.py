"""Effects as formulas of place and time, worked out for all pixels at once.

``Paint(wave(3 * x - t), "ocean")`` is three waves that roll along the strip.
"""

# The modules, from the top down:
#   _paint, effect  the animations; _painting and _coloring lead from a value to a colour
#   _language       what users write: x, t, wave() and the operators
#   _algebra        keeps each formula a weighted sum, and so decides what work there is
#                   (_conditions, _floor, _polar, _powers and _steep add to it when they are needed)
#   _numbers        steps that give one number; _per_pixel, _noise and _places, one for each pixel
#   _plan           puts the steps in order, once; _program runs them on each frame
#   _rows           16-bit arithmetic on all pixels at once, by ulab, NumPy or _plain

from ws28anim._support.lazy import exporter

if False:
    from ws28anim.formula._language import angle as angle
    from ws28anim.formula._language import around as around
    from ws28anim.formula._language import clamp as clamp
    from ws28anim.formula._language import direction as direction
    from ws28anim.formula._language import floor as floor
    from ws28anim.formula._language import hypot as hypot
    from ws28anim.formula._language import maximum as maximum
    from ws28anim.formula._language import minimum as minimum
    from ws28anim.formula._language import mix as mix
    from ws28anim.formula._language import noise as noise
    from ws28anim.formula._language import pixel as pixel
    from ws28anim.formula._language import radius as radius
    from ws28anim.formula._language import smoothstep as smoothstep
    from ws28anim.formula._language import square as square
    from ws28anim.formula._language import t as t
    from ws28anim.formula._language import triangle as triangle
    from ws28anim.formula._language import wave as wave
    from ws28anim.formula._language import where as where
    from ws28anim.formula._language import x as x
    from ws28anim.formula._language import y as y
    from ws28anim.formula._language import z as z
    from ws28anim.formula._paint import Mask as Mask
    from ws28anim.formula._paint import Paint as Paint
    from ws28anim.formula.effect import FormulaEffect as FormulaEffect
    from ws28anim.formula.effect import Look as Look
    from ws28anim.formula.effect import Surface as Surface

_WORDS = (
    "x y z angle around radius pixel t wave triangle square noise mix clamp smoothstep minimum"
    " maximum where floor hypot direction"
)

__getattr__ = exporter(
    __name__,
    "Paint:_paint Mask:_paint FormulaEffect:effect Look:effect Surface:effect "
    + _WORDS.replace(" ", ":_language ")
    + ":_language",
)
