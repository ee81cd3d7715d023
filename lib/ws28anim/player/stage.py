"""A strip whose animation can be changed, or covered by an alert."""

from ws28anim._support.checks import bad_value, too_large
from ws28anim._support.notice import notice_low_memory
from ws28anim.animation import checked
from ws28anim.compose.switcher import Scene, Switcher, new_scene, scene_store
from ws28anim.compose.transition import checked_transition

if False:
    from ws28anim.animation import Animation
    from ws28anim.compose.transition import Cut
    from ws28anim.frame.canvas import Canvas
    from ws28anim.player import Player
    from ws28anim.player._alert import Alert
    from ws28anim.strip import Strip


class Stage(Switcher):
    """Takes the place of a strip's draw function in the player."""

    def __init__(self, player: "Player", at: int) -> None:
        canvas = player._strips[at]._canvas
        super().__init__(canvas, Scene(canvas, player._draws[at]))
        self.coming: Scene | None = None  # What to play from the next frame
        self.coming_ms = 0  # How far into it to begin
        self.alert: Alert | None = None
        self._player = player
        self._sides: list[Canvas] = []  # The canvas with each store that it has needed so far
        self._dark = not any(canvas.data)  # Whether an end may already have been shown

    def free_side(self, besides: "Canvas | None" = None) -> "Canvas":
        """The canvas, with a store whose buffers nothing is using."""
        users = (self.playing, self.leaving, self.coming, self.alert)
        busy = [user.picture.store for user in users if user]
        for side in self._sides:
            if side.store not in busy and side is not besides:
                return side
        self._sides.append(self.canvas.with_store(scene_store(self.canvas)))
        return self._sides[-1]

    def out_of_memory(self) -> None:
        """Before the first frame that is an error. After it, the show plays on as it is."""
        if self._player._last_tick is None:
            raise too_large()
        notice_low_memory()

    def __call__(self, step_ms: int) -> int | None:
        elapsed_ms = self._player._elapsed_ms
        if self.leaving:
            self.leaving.draw(step_ms)
        over = self.playing.draw(step_ms)
        # What ends just as something else is played stays lit, for the transition to lead from.
        self._dark = over is not None and (self._dark or not self.coming)
        if self._dark:
            self.playing.picture.clear()
        self.show(elapsed_ms)
        if self.coming:
            skip_ms = self._take_coming(self.coming)
            over = self.playing.draw(skip_ms)
            self._dark = over is not None and skip_ms > 0  # It would have ended by now
            if self._dark:
                self.playing.picture.clear()
            self.show(0)
        alert = self.alert
        while alert and not alert.draw(elapsed_ms):
            # Its end event may have raised another.
            alert = self.alert = None if alert is self.alert else self.alert
        return None if self.alert or self.coming else over

    def _take_coming(self, scene: Scene) -> int:
        if self._dark:  # Lead away from black, though an animation goes on drawing once it ends
            dark = self.playing.picture
            self.playing.draw = lambda step_ms: dark.clear()
        self.coming = None
        self.switch(scene)
        return self.coming_ms


def stages(player: "Player", strip: "Strip | None") -> list[Stage]:
    """The stage of one strip or of each, made when it is first needed."""
    if strip is not None and strip not in player._strips:
        raise bad_value("strip", strip, "it is not on this player: add() it first")
    found = []
    for at, each in enumerate(player._strips):
        if strip is None or each is strip:
            stage = player._draws[at]
            if not isinstance(stage, Stage):
                stage = player._draws[at] = Stage(player, at)
            found.append(stage)
    return found


def play(
    chosen: list[Stage], animation: "Animation", transition: "Cut | None", skip_ms: int = 0
) -> None:
    """Start on every stage before changing any, so that a fault leaves the show as it was."""
    checked_transition(transition)
    checked(animation)
    scenes = []
    try:
        for stage in chosen:
            scenes.append(new_scene(animation, transition, stage.free_side()))
    except MemoryError:
        chosen[0].out_of_memory()
        return
    for stage, scene in zip(chosen, scenes):
        stage.coming, stage.coming_ms = scene, skip_ms


def rehearse(stage: Stage, animations: "list[Animation]", transition: "Cut | None") -> None:
    """Show their faults now, and make the buffers for one to lead to another."""
    first = stage.free_side()
    try:
        for animation in animations:
            new_scene(animation, transition, first)
        stage.free_side(besides=first).store.reserve(first.store.block_sizes())
    except MemoryError:
        raise too_large()
