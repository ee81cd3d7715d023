"""Live input as an animation: timing out, fading back, and converting for the strip."""

from ws28anim._support.checks import MAX_PIXELS, bad_value, number, whole
from ws28anim._support.clock import TICKS_MASK, Clock
from ws28anim.animation import Animation
from ws28anim.animation.timing import LONGEST_MS, milliseconds, portion
from ws28anim.frame.convert import converter
from ws28anim.frame.ops import gain

if False:
    from ws28anim._support.types import Draw, Self
    from ws28anim.frame.canvas import Canvas
    from ws28anim.live._receiver import Receiver

_STALE_MS = 1000  # What waited unread for longer is not worth showing
_STALE_POLLS = 8


def checked_channels(channels: int | None) -> int:
    if channels not in (None, 3, 4):
        raise bad_value("channels", channels, "use 3 for RGB or 4 for RGBW")
    return int(channels or 0)


class Input(Animation):
    """The base of ``DDP`` and its kin, which add a receiver and ``_poll``.

    Unlike other animations it has state of its own: there is one stream, wherever it plays.
    """

    _planar = True

    def __init__(
        self,
        receiver: "Receiver",
        fallback: Animation | None,
        timeout: float | None,
        fade: float,
        gamma: float | None,
    ) -> None:
        self._receiver = receiver
        self._fallback = None if fallback is None else self._hold(fallback)
        self._timeout_ms = None if timeout is None else milliseconds("timeout", timeout)
        self._fade_ms = milliseconds("fade", fade, 0)
        self._gamma = None if gamma is None else number("gamma", gamma, 0.5, 5)
        self._gone_ms = LONGEST_MS  # Since the stream ended
        self._closed = False
        self._ticks_ms = Clock().ticks_ms
        self._polled_at = self._ticks_ms() & TICKS_MASK

    @property
    def active(self) -> bool:
        """Whether a sender has the strip."""
        return self._receiver.active

    @property
    def frames(self) -> int:
        """How many whole frames have arrived."""
        return self._receiver.frames

    @property
    def dropped(self) -> int:
        """How many packets or frames were faulty, late, or from a sender that is not allowed."""
        return self._receiver.dropped

    @property
    def ignored(self) -> int:
        """How many packets were good, but not meant for these pixels."""
        return self._receiver.ignored

    @property
    def problem(self) -> str | None:
        """Why the last packet that was dropped or ignored was."""
        return self._receiver.problem

    def from_pixel(self, first: int, *, fallback: Animation | None = None) -> Animation:
        """The same stream from a later pixel on, for a second strip::

        player = Player(left, live)
        player.add(right, live.from_pixel(len(left)))
        """
        return _Part(self, whole("first", first, 0, MAX_PIXELS), fallback)

    def deinit(self) -> None:
        """Stop listening. If it is playing, it fades to its fallback."""
        self._closed = True
        self._receiver.active = False

    def __enter__(self) -> "Self":
        return self

    def __exit__(self, *error: object) -> None:
        self.deinit()

    def _poll(self) -> bool:
        """Give the receiver a bounded fraction of what is waiting, and say whether that was all."""
        raise NotImplementedError

    def _resize(self, pixels: int) -> None:
        self._receiver.resize(pixels)

    def _start(self, canvas: "Canvas") -> "Draw":
        return self._play(canvas, 0, self._fallback)

    def _play(self, canvas: "Canvas", first: int, fallback: Animation | None) -> "Draw":
        receiver, end = self._receiver, first + canvas.count
        receiver.channels = receiver.channels or max(canvas.channels, 3)
        if end > receiver.pixels:
            self._resize(end)
        if (self._ticks_ms() - self._polled_at) & TICKS_MASK > _STALE_MS:
            self._skip_backlog()
        local = None if fallback is None else fallback._start(canvas)
        picture, gamma = canvas.blank(), self._gamma or canvas.ink.gamma
        # Made now, so that a board that lacks the memory says so before the show starts.
        converters = {receiver.channels: converter(picture, receiver.channels, gamma)}
        converted, drawn_at = -1, receiver.now

        def draw(elapsed_ms: int) -> None:
            nonlocal converted, drawn_at
            # Where it plays in several places, the first to draw moves the time on for all.
            self._advance(max(elapsed_ms - receiver.since(drawn_at), 0))
            drawn_at = receiver.now
            fading = not receiver.active
            if fading and (local is None or local(elapsed_ms) is not None):
                canvas.clear()
            if fading and self._gone_ms >= self._fade_ms:
                return
            if converted != receiver.frames:
                converted, channels = receiver.frames, receiver.front_channels
                if channels not in converters:
                    converters[channels] = converter(picture, channels, gamma)
                converters[channels](receiver.front[first * channels : end * channels])
            if fading:
                gain.mix(canvas, picture, 256 - portion(self._gone_ms, self._fade_ms, 256))
            else:
                canvas.data[:] = picture.data

        return draw

    def _advance(self, ms: int) -> None:
        receiver, timeout_ms = self._receiver, self._timeout_ms
        was_active, frames = receiver.active, receiver.frames
        receiver.now = (receiver.now + ms) & TICKS_MASK
        self._polled_at = self._ticks_ms() & TICKS_MASK
        if not self._closed and self._poll():
            receiver.settle()
        if receiver.active:
            self._gone_ms = 0
            if timeout_ms is None or receiver.since(receiver.stored_at) < timeout_ms:
                return
            receiver.active = False
            self._gone_ms = receiver.since(receiver.stored_at) - timeout_ms
        elif was_active or receiver.frames != frames:
            self._gone_ms = 0
        else:
            self._gone_ms = min(self._gone_ms + ms, LONGEST_MS)
            return
        receiver.clear()

    def _skip_backlog(self) -> None:
        """Nothing reads while a playlist is on another item, and what piled up is old."""
        receiver = self._receiver
        for _ in range(_STALE_POLLS):
            if self._closed or self._poll():
                break
        receiver.clear()
        receiver.active = False
        # Far enough on that senders' sequence numbers and priorities have lapsed.
        receiver.now = (receiver.now + 10_000) & TICKS_MASK
        self._gone_ms = LONGEST_MS


class _Part(Animation):
    _planar = True

    def __init__(self, source: Input, first: int, fallback: Animation | None) -> None:
        self._source, self._first = source, first
        self._fallback = None if fallback is None else self._hold(fallback)

    def _start(self, canvas: "Canvas") -> "Draw":
        return self._source._play(canvas, self._first, self._fallback)
