"""An animation that plays over the show for a while."""

from ws28anim._support.errors import NoReading, forgive
from ws28anim.animation import checked
from ws28anim.animation.timing import milliseconds, portion
from ws28anim.compose.backstage import waiting
from ws28anim.compose.blending import OPAQUE, blender, checked_mode

if False:
    from ws28anim._support.types import Draw
    from ws28anim.animation import Animation
    from ws28anim.frame.canvas import Canvas
    from ws28anim.player.stage import Stage


class Alert:
    def __init__(
        self, canvas: "Canvas", picture: "Canvas", draw: "Draw", mode: str, fade_ms: int
    ) -> None:
        self.picture, self._draw = picture, draw
        self._blend = blender(canvas.with_store(picture.store), picture, mode, fade_ms > 0)
        self._fade_ms = fade_ms
        self._started = False
        self._rise_ms = 0
        self.opacity = 0  # It fades in from here

    def draw(self, elapsed_ms: int) -> bool:
        """Draw over the canvas, and say whether the alert is still on. A bad moment ends it."""
        fade_ms = self._fade_ms
        if not self._started:
            self._started, self._rise_ms, elapsed_ms = True, int(self.opacity / OPAQUE * fade_ms), 0
        self._rise_ms = min(self._rise_ms + elapsed_ms, fade_ms)
        try:
            over = self._draw(elapsed_ms)
            if over is not None and over >= fade_ms:
                return False
            shown_ms = min(self._rise_ms, fade_ms - (over or 0))
            self.opacity = portion(shown_ms, fade_ms, OPAQUE) if fade_ms else OPAQUE
            self._blend(self.opacity)
        except Exception as error:
            forgive(error, "an alert")
            return False
        return True


def raise_alert(
    chosen: "list[Stage]", animation: "Animation", seconds: float | None, mode: str, fade: float
) -> None:
    """Start on every stage before changing any, so that a fault leaves the show as it was."""
    animation = checked(animation) if seconds is None else checked(animation).lasting(seconds)
    if not (animation._finite or animation._duration_ms()):
        raise ValueError("this alert would never end: give seconds, as in alert(Blink(), 3)")
    fade_ms, alerts = milliseconds("fade", fade, 0), []
    try:
        for stage in chosen:
            picture = stage.backstage.picture(stage.busy())
            try:
                draw = animation._start(picture)
            except NoReading:
                draw = waiting(animation, picture)
            alerts.append(Alert(stage.canvas, picture, draw, checked_mode(mode), fade_ms))
    except Exception as error:
        chosen[0].drop_start(error, "an alert")
        return
    for stage, alert in zip(chosen, alerts):
        if stage.alert:
            alert.opacity = stage.alert.opacity  # So that the show does not blink through
        stage.alert = alert
