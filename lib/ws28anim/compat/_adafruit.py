"""Playing an LED_Animation animation as one of ours."""

from ws28anim._support.checks import shown
from ws28anim.animation import Animation
from ws28anim.compat._sketch import Sketch
from ws28anim.compat._stepper import Stepper
from ws28anim.frame.convert import converter
from ws28anim.frame.ops import gain

if False:
    from ws28anim._support.types import Any, Callable, Draw
    from ws28anim.frame.canvas import Canvas


class Adafruit(Animation):
    """An animation, sequence or group from adafruit_led_animation::

        Adafruit(lambda pixels: Comet(pixels, 0.02, (255, 0, 0), tail_length=10))

    ``build`` makes it on the pixel object that it is given, afresh each time that it starts.
    It follows the player's clock. An ``AnimateOnce`` ends; the rest play for ever.
    """

    _planar = True

    def __init__(self, build: "Callable[[Any], Any]") -> None:
        if not callable(build) or isinstance(build, type):
            raise TypeError(
                f"Adafruit was given {shown(build)}: give a function that makes the animation, "
                + "like Adafruit(lambda pixels: Comet(pixels, 0.02, RED))"
            )
        self._build = build

    def _start(self, canvas: "Canvas") -> "Draw":
        sketch = Sketch(canvas)
        stepper = Stepper(self._build, sketch)
        picture = canvas.blank()
        convert = converter(picture, sketch.bpp, canvas.ink.gamma)
        converted = canvas.blank(0, sketch.bpp).data

        def draw(elapsed_ms: int) -> int | None:
            sketch._begin()
            over = stepper.step(elapsed_ms)
            colors = sketch._finish()
            if converted != colors:
                converted[:] = colors
                convert(colors)
            gain.scale(canvas, picture, int(sketch.brightness * 256 + 0.5), canvas.ink.bias)
            return over

        return draw
