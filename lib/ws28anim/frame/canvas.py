"""The bytes that animations draw on, and ways to fill them in bulk."""

if False:
    from ws28anim._support.types import Any, Array, Buffer
    from ws28anim.color.ink import Ink
    from ws28anim.frame import Frame
    from ws28anim.frame.ops import Workspace
    from ws28anim.frame.ops.arrays import Arrays
    from ws28anim.frame.store import Store
    from ws28anim.layout.places import Places

_SEED_BYTES = 32  # A shorter pattern is repeated as bytes first, which saves several doublings


class Canvas:
    """A row or grid of pixels: linear light in the strip's wire order, or a level a pixel.

    ``ink`` turns colours into pixels, ``work`` is the strip's work space, and ``store`` lends
    buffers to whatever draws here.
    """

    # Kept on the class, as each attribute of an object makes a board slower to build it.
    height = 1
    array: "Array" = None  # The vector back end's view of data
    planes: "Array" = None  # And the same by channel
    arrays: "Arrays | None" = None  # Its work space, once something is worked out here
    frame: "Frame | None" = None  # The strip, if this is its own canvas
    places: "Places | None" = None  # Where its pixels are, if it is on a layout
    elapsed: float | None = None  # Seconds since the last frame, while an Effect draws here
    seen: tuple[int, int] | None = None  # The first and the count of the only pixels that are sent
    given: "Any" = None  # On a strip's own canvas, the animation that ``Player.add`` started there
    kept = False  # Whether an Effect finds its last picture here

    def __init__(
        self, ink: "Ink", work: "Workspace", store: "Store", data: memoryview, channels: int
    ) -> None:
        self.ink, self.work, self.store = ink, work, store
        self.data, self.channels = data, channels
        size = len(data)
        self.count = self.width = size // channels
        work.make_room(size)
        self.zeros = work.zeros[:size]

    def view(self, data: memoryview, channels: int = 0) -> "Canvas":
        """A row of pixels on bytes that exist already."""
        return Canvas(self.ink, self.work, self.store, data, channels or self.channels)

    def window(self, start: int, count: int) -> "Canvas":
        """Part of this canvas, sharing its bytes."""
        return self.view(self.data[start * self.channels : (start + count) * self.channels])

    def blank(self, count: int = 0, channels: int = 0) -> "Canvas":
        """A black canvas from the store, by default of the same shape."""
        channels = channels or len(self.ink.order)
        canvas = self.view(self.store.take((count or self.count) * channels), channels)
        canvas.clear()
        if not count:
            canvas.width, canvas.height, canvas.places = self.width, self.height, self.places
            if self.seen:
                canvas.seen = self.seen
        return canvas

    def with_store(self, store: "Store") -> "Canvas":
        """These same pixels, for something that borrows its buffers elsewhere."""
        canvas = self.view(self.data)
        canvas.width, canvas.height, canvas.places = self.width, self.height, self.places
        canvas.store = store
        if self.seen:
            canvas.seen = self.seen
        return canvas

    def clear(self) -> None:
        self.data[:] = self.zeros

    def stamp(self, pixels: "Buffer", start: int) -> None:
        """Copy pixels in from pixel ``start``, dropping any that fall off either end."""
        start *= self.channels
        if start < 0:
            pixels, start = memoryview(pixels)[-start:], 0
        target = self.data[start : start + len(pixels)]
        target[:] = memoryview(pixels)[: len(target)]

    def tile(self, pixels: "Buffer") -> None:
        """Repeat pixels to the end, by doubling what is done."""
        if len(pixels) <= _SEED_BYTES:  # In fours, as whole words copy fastest
            pixels = bytes(pixels) * (4 * (_SEED_BYTES // len(pixels)))
        data, done = self.data, len(pixels)
        size = len(data)
        if done >= size:
            data[:] = memoryview(pixels)[:size]
            return
        data[:done] = pixels
        while done * 2 < size:
            data[done : done * 2] = data[:done]
            done *= 2
        data[done:] = data[: size - done]
