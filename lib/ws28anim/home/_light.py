"""The one state that buttons, timers and remotes all read and change."""

from ws28anim._support.checks import bad_choice, bad_value, number, shown
from ws28anim._support.notice import notice
from ws28anim.animation import checked
from ws28anim.animation.timing import milliseconds
from ws28anim.color.parsing import parse_color
from ws28anim.compose.transition import Fade
from ws28anim.home._dimmer import Dimmer
from ws28anim.home._plain import Plain
from ws28anim.player import Player
from ws28anim.player.stage import play, rehearse, stages
from ws28anim.player.task import Task

if False:
    from ws28anim._support.types import Any, Color, Iterable, Path
    from ws28anim.animation import Animation

_WARM_WHITE = 2700


class Light(Task):
    """A player's strips as one lamp, which fades to each change::

        light = Light(player, {"Candle": Candle(), "Ocean": Ocean()}, name="Kitchen")
        player.button(board.D9, light.toggle)

    It shows a colour, a white or a scene: setting one makes the other two None. Unless it is
    given one of them, it starts with its first scene, or with warm white if it has none.

    :param scenes: Animations by name. A dict is put in alphabetical order, and a list of
        ``(name, animation)`` keeps its own.
    :param name: What remotes call it.
    :param fade: The seconds that a change takes.
    :param remember: True keeps its state over a power cut. Or say where: a ``range`` of a
        board's ``nvm``, or a file's path on a Pi.
    """

    def __init__(
        self,
        player: Player,
        scenes: "dict[str, Animation] | Iterable[tuple[str, Animation]]" = (),
        *,
        name: str = "Light",
        fade: float = 0.4,
        remember: "bool | range | Path" = False,
        on: bool = True,
        brightness: float = 1,
        color: "Color | None" = None,
        kelvin: float | None = None,
        scene: str | None = None,
    ) -> None:
        if not isinstance(player, Player):
            raise TypeError(f"{shown(player)} is not a Player: write Light(player, scenes)")
        if any(isinstance(task, Light) for task in player._tasks):
            raise ValueError("this player has a Light already: give each light a Player of its own")
        self._name = _checked_name("name", name)
        self._names, self._animations = _checked_scenes(scenes)
        milliseconds("fade", fade, 0)
        self._fade = fade
        self._player, self._strips = player, player._strips
        self._dimmer, self._plain = Dimmer(), Plain()
        self._played: list[object] = []  # What it last put on each strip
        self._changes = 0  # Differs after each change, for whatever reports or saves the state
        self._on, self._brightness = False, 1.0
        self._look: tuple[str, Any] = ("", None)  # "color", "kelvin" or "scene", and its value
        self._played_look = self._look
        self._due_fade: float | None = None  # Unless None, the look has yet to be played

        usual = ("scene", self._names[0]) if self._names else ("kelvin", _WARM_WHITE)
        look = self._checked_look(color, kelvin, scene) or usual
        state = _checked_on(on), number("brightness", brightness, 0, 1), look
        for stage in stages(player, None):
            rehearse(stage, [self._plain] + self._animations, Fade())
        if remember is not False:
            from ._memory import Memory

            state = Memory(self, remember).recall(state)
        self._change(state[0], state[1], state[2], fade)
        self._show()
        super().__init__(player)

    @property
    def name(self) -> str:
        """What remotes call it."""
        return self._name

    @property
    def scenes(self) -> tuple[str, ...]:
        """The scenes' names, in order."""
        return tuple(self._names)

    @property
    def on(self) -> bool:
        """Whether it is on. The other settings are kept while it is off."""
        return self._on

    @on.setter
    def on(self, on: bool) -> None:
        self.set(on=_checked_on(on))

    @property
    def brightness(self) -> float:
        """From 0 to 1, in steps that look even. At 1 each strip has its own ``brightness``."""
        return self._brightness

    @brightness.setter
    def brightness(self, brightness: float) -> None:
        self.set(brightness=number("brightness", brightness, 0, 1))

    @property
    def color(self) -> "Any":
        """The colour as ``(r, g, b)`` or ``(r, g, b, w)``, or None. Set it in any form."""
        return self._shown("color")

    @color.setter
    def color(self, color: "Color") -> None:
        self.set(color=parse_color(color))

    @property
    def kelvin(self) -> "Any":
        """The temperature of the white, from 1000 (flame) to 15000 (blue sky), or None."""
        return self._shown("kelvin")

    @kelvin.setter
    def kelvin(self, kelvin: float) -> None:
        self.set(kelvin=number("kelvin", kelvin, 1000, 15000))

    @property
    def scene(self) -> "Any":
        """The scene's name, or None."""
        return self._shown("scene")

    @scene.setter
    def scene(self, scene: str) -> None:
        self.set(scene=self._checked_scene(scene))

    def set(
        self,
        *,
        on: bool | None = None,
        brightness: float | None = None,
        color: "Color | None" = None,
        kelvin: float | None = None,
        scene: str | None = None,
        fade: float | None = None,
    ) -> None:
        """Change several settings at once, or with another fade. If one is bad, none changes."""
        fade = self._fade if fade is None else fade
        milliseconds("fade", fade, 0)
        self._change(
            None if on is None else _checked_on(on),
            None if brightness is None else number("brightness", brightness, 0, 1),
            self._checked_look(color, kelvin, scene),
            fade,
        )

    def toggle(self) -> None:
        """Switch it on if it is off, and off if it is on."""
        self.set(on=not self._on)

    def next(self) -> None:
        """Switch it on and go to the next scene. The first follows the last, or a plain colour."""
        names = self._names
        at = names.index(self.scene) + 1 if self.scene else 0
        self.set(on=True, scene=names[at % len(names)] if names else None)

    def _shown(self, kind: str) -> "Any":
        return self._look[1] if self._look[0] == kind else None

    def _checked_scene(self, scene: "Any") -> str:
        if not self._names:
            raise bad_value("scene", scene, "this light has none: give them to Light(...)")
        if scene not in self._names:
            raise bad_choice("scene", scene, self._names)
        return str(scene)

    def _checked_look(self, color: "Any", kelvin: "Any", scene: "Any") -> "tuple[str, Any] | None":
        if (color is not None) + (kelvin is not None) + (scene is not None) > 1:
            raise ValueError("a light shows one thing at a time: give color, kelvin or scene")
        if color is not None:
            return "color", tuple([int(part + 0.5) for part in parse_color(color)])
        if kelvin is not None:
            return "kelvin", int(number("kelvin", kelvin, 1000, 15000) + 0.5)
        return None if scene is None else ("scene", self._checked_scene(scene))

    def _change(
        self, on: bool | None, brightness: float | None, look: "tuple[str, Any] | None", fade: float
    ) -> None:
        """Whatever is None stays as it is, and so does a fade of it that is under way."""
        before = (self._on, self._brightness, self._look)
        if on and not self._on and not self._dimmer.level:
            self._played = []  # So that a scene, such as a sunrise, starts from its beginning
        if look or on:
            self._due_fade = fade if self._dimmer.level else 0  # In the dark, nothing need fade
        self._look = look or self._look
        if on is not None or brightness is not None:
            self._on = self._on if on is None else on
            self._brightness = self._brightness if brightness is None else brightness
            self._dimmer.go_to(self._brightness if self._on else 0, int(fade * 1000))
        if (self._on, self._brightness, self._look) != before:
            self._changes = self._changes % 0xFFFFFF + 1

    def _show(self) -> None:
        """Play the look that was last asked for. A remote calls it once it has taken its orders.

        ``set`` does not, as a board's stack has no room to start a scene from inside a request.
        """
        look, fade, self._due_fade = self._look, self._due_fade, None
        if fade is None:
            return
        chosen, before, self._played_look = stages(self._player, None), self._played_look, look
        has_strips = self._has_strips()
        if has_strips and look == before:
            return
        if look[0] == "scene":
            animation = self._animations[self._names.index(look[1])]
        elif has_strips and before[0] != "scene":
            self._plain.go_to(look[1], int(fade * 1000))
            return
        else:
            self._plain.go_to(look[1], 0)
            animation = self._plain
        for stage in chosen:  # So that the two sets of buffers that were rehearsed are enough
            stage.coming = None
            stage.settle()
        play(chosen, animation, Fade(fade))
        self._played = [stage.coming for stage in chosen]

    def _has_strips(self) -> bool:
        """Something else, such as the user's own play(), may have taken a strip."""
        chosen = stages(self._player, None)
        return self._played == [stage.coming or stage.playing for stage in chosen]

    def _poll(self, elapsed_ms: int) -> None:
        self._show()
        if not self._on and not self._has_strips():
            notice(
                "ignored",
                "the light is off, so whatever else plays on its strips stays dark. In a"
                + ' timetable, write "18:00": lambda: light.set(on=True, scene=...).',
            )
        self._dimmer.advance(self._strips, elapsed_ms)


def checked_light(light: object) -> Light:
    """Check a remote's first argument."""
    if not isinstance(light, Light):
        raise TypeError(f"{shown(light)} is not a Light: make one with Light(player, scenes)")
    return light


def _checked_on(on: object) -> bool:
    if on not in (False, True):
        raise bad_value("on", on, "use True or False")
    return bool(on)


def _checked_name(what: str, name: object) -> str:
    if not isinstance(name, str) or not name.strip() or len(name) > 64 or min(name) < " ":
        raise bad_value(what, name, "use one line of text, of 1 to 64 characters")
    return name


def _checked_scenes(scenes: "Any") -> "tuple[list[str], list[Animation]]":
    if isinstance(scenes, dict):  # A board's dict does not keep the order it was written in
        scenes = sorted(scenes.items(), key=lambda pair: str(pair[0]).lower())
    if not isinstance(scenes, (list, tuple)) or not all(
        isinstance(pair, (list, tuple)) and len(pair) == 2 for pair in scenes
    ):
        raise bad_value("scenes", scenes, 'name each one, like {"Candle": Candle()}')
    names = [_checked_name("a scene's name", pair[0]) for pair in scenes]
    for name in names:
        if names.count(name) > 1:
            raise bad_value("a scene's name", name, "it is there twice: rename one")
    return names, [checked(pair[1]) for pair in scenes]
