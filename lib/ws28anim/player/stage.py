"""A strip whose animation can be changed, or covered by an alert."""

from ws28anim._support.checks import bad_value, too_large
from ws28anim._support.errors import PATIENCE_MS, NoReading, explained, forgive, is_mistake
from ws28anim.animation import checked
from ws28anim.compose.backstage import Backstage, waiting
from ws28anim.compose.switcher import Scene, Switcher
from ws28anim.compose.transition import checked_transition

if False:
    from ws28anim._support.types import Callable
    from ws28anim.animation import Animation
    from ws28anim.compose.transition import Cut
    from ws28anim.player import Player
    from ws28anim.player._alert import Alert
    from ws28anim.strip import StripLike


class Stage(Switcher):
    """Takes the place of a strip's draw function in the player."""

    def __init__(self, player: "Player", at: int) -> None:
        canvas = player._strips[at]._canvas
        super().__init__(canvas, Scene(canvas, player._draws[at]))
        self.playing.animation, canvas.given = canvas.given, None
        self.coming: Scene | None = None  # What to play from the next frame
        self.coming_ms = 0  # How far into it to begin
        self.alert: Alert | None = None
        self._player = player
        self.backstage = Backstage(canvas)
        self._dark = not any(canvas.data)  # Whether an end may already have been shown

    def busy(self) -> "tuple[object, ...]":
        """What is using memory from ``backstage``."""
        return self.playing, self.leaving, self.coming, self.alert

    def drop_start(self, error: Exception, culprit: str) -> None:
        """A start that fails at set-up is an error. After it, the show plays on as it is."""
        if self._player._last_tick is None:
            raise too_large() if isinstance(error, MemoryError) else explained(error)
        forgive(error, culprit)

    def __call__(self, step_ms: int) -> int | None:
        elapsed_ms, scene, over = self._player._elapsed_ms, self.leaving or self.playing, None
        try:
            if self.leaving:
                scene.draw(step_ms)
                scene = self.playing
            over = scene.draw(step_ms)
            scene.failing_ms = 0
        except Exception as error:
            self._recover(scene, error)
        # What ends just as something else is played stays lit, for the transition to lead from.
        self._dark = over is not None and (self._dark or not self.coming)
        if self._dark:
            self.playing.picture.clear()
        self.show(elapsed_ms)
        if self.coming:
            self._take_coming(self.coming)
            skip_ms, over = self.coming_ms, None
            try:
                over = self.playing.draw(skip_ms)
            except Exception as error:
                self._recover(self.playing, error)
            self._dark = over is not None and skip_ms > 0  # It would have ended by now
            if self._dark:
                self.playing.picture.clear()
            self.show(0)
        alert = self.alert
        while alert and not alert.draw(elapsed_ms):
            # Its end event may have raised another.
            alert = self.alert = None if alert is self.alert else self.alert
        return None if self.alert or self.coming else over

    def _recover(self, scene: Scene, error: Exception) -> None:
        """A scene that fails shows the last whole picture. If it keeps failing, it goes dark."""
        if scene.picture is self.canvas and not (self.coming or self.leaving or self.alert):
            raise error  # The player's own animation has drawn over that picture
        scene.picture.data[:] = self.canvas.data
        scene.failing_ms = min(scene.failing_ms + self._player._elapsed_ms, PATIENCE_MS)
        if not (scene.on_failure and is_mistake(error)):
            forgive(error, "an animation")
        if scene is self.leaving:
            scene.hold_still()
        elif scene.on_failure and (is_mistake(error) or scene.failing_ms == PATIENCE_MS):
            scene.draw = lambda step_ms: None
            if not self.coming:
                scene.on_failure(error)
        elif scene.failing_ms == PATIENCE_MS:
            scene.picture.clear()

    def _take_coming(self, scene: Scene) -> None:
        if self._dark:  # Lead away from black, though an animation goes on drawing once it ends
            dark = self.playing.picture
            self.playing.draw = lambda step_ms: dark.clear()
        self.coming = None
        self.switch(scene)


def stages(player: "Player", strip: "StripLike | None") -> list[Stage]:
    """The stage of one strip or of each, made when it is first needed."""
    if strip is not None and strip not in player._strips:
        raise bad_value("strip", strip, "it is not on this player: add() it first")
    found = []
    for at, each in enumerate(player._strips):
        if strip is None or each is strip or getattr(each, "whole", None) is strip:  # Or its zone
            stage = player._draws[at]
            if not isinstance(stage, Stage):
                stage = player._draws[at] = Stage(player, at)
            found.append(stage)
    return found


def play(
    chosen: list[Stage],
    animation: "Animation",
    transition: "Cut | None",
    skip_ms: int = 0,
    on_failure: "Callable[[Exception], object] | None" = None,
) -> bool:
    """Start on every stage before changing any, so that a fault leaves the show as it was.

    Returns whether it started.
    With ``on_failure``, not even a mistake stops the show. It is given the error if the animation
    cannot start, has a mistake or keeps failing, and the picture holds until the next ``play``.
    """
    checked_transition(transition)
    checked(animation)
    in_step = chosen[0]._player._in_step
    played, scenes = in_step.following(animation) if in_step else animation, []
    try:
        for stage in chosen:
            picture = stage.backstage.picture(stage.busy())
            try:
                draw = played._start(picture)
            except NoReading:
                draw = waiting(played, picture)
            scenes.append(stage.backstage.scene(picture, draw, transition))
    except Exception as error:
        if on_failure:
            on_failure(error)
        else:
            chosen[0].drop_start(error, "play()")
        return False
    for stage, scene in zip(chosen, scenes):
        stage.coming, stage.coming_ms, scene.on_failure = scene, skip_ms, on_failure
        scene.animation = None if in_step else animation
    return True


def rehearse(stage: Stage, animations: "list[Animation]", transition: "Cut | None") -> None:
    """Show their faults now, and make the buffers for one to lead to another."""
    try:
        stage.backstage.rehearse([(each, transition) for each in animations], 2, stage.busy())
    except MemoryError:
        raise too_large()
    except RuntimeError as error:
        raise explained(error)
