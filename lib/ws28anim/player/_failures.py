"""What a player does when an animation fails. It loads only then, to spare a small board."""

from ws28anim._support.clock import TICKS_MASK
from ws28anim._support.errors import PATIENCE_MS, NoReading, explained, forgive
from ws28anim.animation.waiting import start_later

if False:
    from ws28anim._support.types import Draw
    from ws28anim.animation import Animation
    from ws28anim.player import Player
    from ws28anim.strip import StripLike


def start_failed(animation: "Animation", strip: "StripLike", error: RuntimeError) -> "Draw":
    """At set-up, only a reading that has yet to come is waited for."""
    if not isinstance(error, NoReading):
        raise explained(error)
    return start_later(animation, strip._canvas)


def left_to_send(
    player: "Player", failed: "StripLike", strips: "list[StripLike]", error: Exception
) -> "list[StripLike]":
    """A strip whose picture failed keeps its last frame. If it keeps failing, it goes dark."""
    forgive(error, "an animation")
    failed._canvas.clear()
    now, elapsed_ms = player._last_tick or 0, player._elapsed_ms
    last_failed, failing_ms = player._failures.get(failed, (now, 0))
    if (now - last_failed) & TICKS_MASK > elapsed_ms:  # It has drawn a frame since
        failing_ms = 0
    failing_ms = min(failing_ms + elapsed_ms, PATIENCE_MS)
    player._failures[failed] = now, failing_ms
    return [strip for strip in strips if strip is not failed or failing_ms == PATIENCE_MS]
