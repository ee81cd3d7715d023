"""Animations on top of one another."""

from ws28anim._support.checks import live, read
from ws28anim.animation import Animation, fitted
from ws28anim.animation.wrapper import Wrapper, chain
from ws28anim.compose._together import last_to_end, longest
from ws28anim.compose.blending import OPAQUE, blender, checked_mode
from ws28anim.frame.ops import gain

if False:
    from ws28anim._support.types import Draw, Live
    from ws28anim.frame.canvas import Canvas


class Layer(Wrapper):
    """One of ``Layers``, with its own mode and an ``opacity`` that may change as it plays::

    Layers(Rainbow(), Layer(Comet("white"), mode="add", opacity=0.5))
    """

    def __init__(
        self, animation: Animation, *, mode: str | None = None, opacity: "Live" = 1
    ) -> None:
        super().__init__(animation)
        self._mode = None if mode is None else checked_mode(mode)
        self.opacity = live("opacity", opacity, 0, 1)

    def _start(self, canvas: "Canvas") -> "Draw":
        return self._animation._start(canvas)


def _layer_in(animation: Animation) -> "Layer | None":
    """Modifiers on a Layer must not hide its mode."""
    for link in chain(animation):
        if isinstance(link, Layer):
            return link
    return None


class Layers(Animation):
    """Animations stacked with the first at the bottom::

        Layers(Solid("navy"), Comet("orange"), Sparkle("white"))

    ``mode`` is how each joins what is below it: ``"over"`` (black is transparent), ``"add"``,
    ``"lighten"``, ``"multiply"``, ``"mask"`` or ``"cover"``. See ``Layer`` for opacity.
    """

    _own_depth = 3

    def __init__(self, *layers: Animation, mode: str = "over") -> None:
        if not layers:
            raise ValueError(
                "Layers() is empty: give it animations, like Layers(Rainbow(), Comet())"
            )
        self._layers = [self._hold(layer) for layer in layers]
        self._colored = self._layers[0]._colored  # What is on top must stand out from it
        self._settings = [_layer_in(layer) for layer in layers]
        self._mode = checked_mode(mode)

    def _duration_ms(self) -> int | None:
        return longest(self._layers)

    def _start(self, canvas: "Canvas") -> "Draw":
        draws: list[Draw] = []
        joins = []
        for layer, settings in zip(self._layers, self._settings):
            if draws:
                top = canvas.blank()
                mode = settings and settings._mode or self._mode
                joins.append(blender(canvas, top, mode, bool(settings)))
            else:
                top = canvas
                joins.append(lambda opacity: gain.scale(canvas, canvas, opacity, canvas.ink.bias))
            draws.append(fitted(layer, top)._start(top))

        def draw(elapsed_ms: int) -> int | None:
            overs = []
            for inner in draws:  # Not a comprehension, which would take a level of the stack
                overs.append(inner(elapsed_ms))
            ended = last_to_end(overs)
            for at in range(len(overs)):
                settings = self._settings[at]
                if overs[at] is not None and overs[at] != ended:
                    joins[at](0)
                elif settings:
                    joins[at](int(read(settings.opacity, 0, 1) * OPAQUE + 0.5))
                elif at:
                    joins[at](OPAQUE)
            return ended

        return draw
