"""The one state that buttons, timers and remotes all read and change."""

from ws28anim._support.checks import bad_choice, bad_value, number, read, shown
from ws28anim._support.errors import is_mistake
from ws28anim._support.notice import notice
from ws28anim.animation.timing import milliseconds
from ws28anim.color.parsing import parse_color
from ws28anim.compose.transition import Fade
from ws28anim.home._lamp import Lamp
from ws28anim.home._scene import ORIGINAL, checked_name, checked_scenes
from ws28anim.player import Player
from ws28anim.player.stage import rehearse
from ws28anim.player.task import Task

if False:
    from ws28anim._support.types import Any, Color, Iterable, Path, Sequence
    from ws28anim.animation import Animation
    from ws28anim.home._controls import Control
    from ws28anim.home._scene import Scene
    from ws28anim.strip import StripLike

    Look = tuple[str, Any]  # "color", "kelvin" or "scene", and its value

_WARM_WHITE = 2700
_FASTEST = 10
_LEAST_RETURN = 0.1  # A knob passes every brightness on its way to 0, so the last is very dim
_PUNCTUAL_MS = 2000  # A timetable's order that is later than this was missed in a power cut


class Light(Task):
    """A player's strips, or part of one, as a lamp that fades to each change::

        light = Light(player, {"Candle": Candle(), "Ocean": Ocean()}, name="Kitchen")
        player.button(board.A0, light.toggle)

    It shows a colour, a white or a scene: setting one makes the other two None. Unless it is
    given one of them, it starts with its first scene, or with warm white if it has none.

    :param player: The ``Player`` whose strips it lights.
    :param scenes: Animations by name. A dict is put in alphabetical order, and a list of
        ``(name, animation)`` keeps its own.
    :param name: What remotes call it.
    :param fade: The seconds that a change takes.
    :param remember: True keeps its state over a power cut. Or say where: a ``range`` of a
        board's ``nvm``, or a file's path on a Pi.
    :param on: Whether it starts switched on.
    :param brightness: How bright it starts, from 0 to 1.
    :param color: A colour to start with.
    :param kelvin: Or a white to start with, such as 2700.
    :param scene: Or the name of a scene to start with.
    :param strip: The one strip that it lights. By default it has all of the player's.
    :param pixels: A ``range`` of the strip's pixels, which leaves the rest for other lights.
    :param controls: Each ``Slider``, ``Switch``, ``Choice`` and ``Words`` for remotes to show.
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
        strip: "StripLike | None" = None,
        pixels: range | None = None,
        controls: "Sequence[Control]" = (),
    ) -> None:
        if not isinstance(player, Player):
            raise TypeError(f"{shown(player)} is not a Player: write Light(player, scenes)")
        self._player, self._name = player, checked_name("name", name)
        self._scenes = checked_scenes(scenes)
        self._names = tuple([each.name for each in self._scenes])
        self._controls: tuple[Control, ...] = ()
        if controls != ():
            from ._controls import checked_controls

            self._controls = checked_controls(controls)
        self._fade_ms = milliseconds("fade", fade, 0)
        self._changes = 0  # Differs after each change, for whatever reports or saves the state
        self._on = self._ended = self._by_motion = False
        self._brightness = self._last_brightness = 1.0
        usual = ("scene", self._names[0]) if self._names else ("kelvin", _WARM_WHITE)
        self._look = self._checked_look(color, kelvin, scene) or usual
        self._white = ("kelvin", self.kelvin or _WARM_WHITE)
        state = _checked_on(on), number("brightness", brightness, 0, 1), self._look

        others = [task for task in player._tasks if isinstance(task, Light)]
        self._lamp: Lamp = Lamp(player, strip, pixels, [other._lamp for other in others])
        self._strips = self._lamp.strips
        if others:
            from ._names import check_distinct

            check_distinct("name", [other.name for other in others] + [name])
        plain: list[Any] = [self._lamp.plain]
        for stage in self._lamp.take_pixels(player):  # From here, as deep scenes need the stack
            rehearse(stage, plain + self._scenes, Fade())
        self._lamp.take_dimming()
        memory = None
        if remember is not False:
            from ._memory import Memory

            memory = Memory(self, remember)
            state = memory.recall(state)
        self._change(state[0], state[1], state[2], self._fade_ms)
        self._show()
        if memory:
            memory.start()
        for control in self._controls:
            control._lights.append(self)
        super().__init__(player)

    @property
    def name(self) -> str:
        """What remotes call it."""
        return self._name

    @property
    def scenes(self) -> tuple[str, ...]:
        """The scenes' names, in order."""
        return self._names

    @property
    def controls(self) -> "tuple[Control, ...]":
        """The controls that it was given."""
        return self._controls

    @property
    def on(self) -> bool:
        """Whether it gives light. The other settings are kept while it is off."""
        return self._on and self._brightness > 0

    @on.setter
    def on(self, on: bool) -> None:
        self.set(on=_checked_on(on))

    @property
    def brightness(self) -> float:
        """From 0 to 1, in steps that look even. At 1 each strip has its own ``brightness``."""
        return self._brightness

    @brightness.setter
    def brightness(self, brightness: float) -> None:
        self.set(brightness=_checked_brightness(brightness))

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

    @property
    def speed(self) -> "Any":
        """How fast the scene plays, from 0 to 10, where 1 is as written. None with no scene."""
        scene = self._scene_of(self._look)
        return scene and scene.rate

    @speed.setter
    def speed(self, speed: float) -> None:
        self.set(speed=number("speed", speed, 0, _FASTEST))

    @property
    def palette(self) -> "Any":
        """A built-in palette's name, a colour or ``"original"``. None with no scene."""
        scene = self._scene_of(self._look)
        return scene and scene.palette

    @palette.setter
    def palette(self, palette: "Color | None") -> None:
        self.set(palette=ORIGINAL if palette is None else palette)

    def set(
        self,
        *,
        on: bool | None = None,
        brightness: float | None = None,
        color: "Color | None" = None,
        kelvin: float | None = None,
        scene: str | None = None,
        fade: float | None = None,
        speed: float | None = None,
        palette: "Color | None" = None,
        controls: "dict[str, Any] | None" = None,
    ) -> None:
        """Change several settings at once, or with another fade. If one is bad, none changes."""
        fade_ms = self._fade_ms if fade is None else milliseconds("fade", fade, 0)
        on = None if on is None else _checked_on(on)
        brightness = None if brightness is None else _checked_brightness(brightness)
        look = self._checked_look(color, kelvin, scene)
        speed = None if speed is None else number("speed", speed, 0, _FASTEST)
        if palette not in (None, ORIGINAL):
            from ._palette import checked_palette

            palette = checked_palette(palette)
        if controls is not None:
            from ._controls import set_values

            set_values(self._controls, controls)  # The last that may refuse
        tuned = self._scene_of(look or self._look)
        if tuned and tuned.tune(speed, palette, fade_ms):
            self._changed()
        self._change(on, brightness, look, fade_ms)

    def toggle(self) -> None:
        """Switch it on if it is off, and off if it is on."""
        self.set(on=not self.on)

    def next(self) -> None:
        """Switch it on and go to the next scene. The first follows the last, or a plain colour."""
        names = self._names
        at = names.index(self.scene) + 1 if self.scene else 0
        self.set(on=True, scene=names[at % len(names)] if names else None)

    def step(self, amount: float, fade: float | None = None) -> None:
        """Add to its brightness, or with a negative amount take away. It stops at the ends."""
        brightness = self._brightness + number("amount", amount, -1000, 1000)
        self.set(brightness=read(round(brightness, 4), 0, 1), fade=fade)

    def flash(self, color: "Color | None" = None, seconds: float = 2) -> None:
        """Blink once a second, in white unless given a colour, even while it is off."""
        from ._flash import Flash

        flash = Flash(self._lamp.dimmer, "white" if color is None else color, seconds)
        for surface in self._lamp.surfaces:
            self._player.alert(flash, strip=surface)

    def on_motion(self, seen: bool) -> None:
        """For a ``Motion`` sensor. True switches it on, and False undoes only that."""
        if seen and not self.on:
            self.set(on=True)
            self._by_motion = True
        elif not seen and self._by_motion:
            self.set(on=False)

    def _shown(self, kind: str) -> "Any":
        return self._look[1] if self._look[0] == kind else None

    def _scene_of(self, look: "Look") -> "Scene | None":
        return self._scenes[self._names.index(look[1])] if look[0] == "scene" else None

    def _stays_on(self) -> bool:
        """After a power cut, nothing would switch off what motion had switched on."""
        return self._on and not self._by_motion

    def _checked_scene(self, scene: "Any") -> str:
        if not self._names:
            raise bad_value("scene", scene, "this light has none: give them to Light(...)")
        if scene not in self._names:
            raise bad_choice("scene", scene, self._names)
        return str(scene)

    def _checked_look(self, color: "Any", kelvin: "Any", scene: "Any") -> "Look | None":
        if (color is not None) + (kelvin is not None) + (scene is not None) > 1:
            raise ValueError("a light shows one thing at a time: give color, kelvin or scene")
        if color is not None:
            return "color", tuple([int(part + 0.5) for part in parse_color(color)])
        if kelvin is not None:
            return "kelvin", int(number("kelvin", kelvin, 1000, 15000) + 0.5)
        return None if scene is None else ("scene", self._checked_scene(scene))

    def _change(
        self, on: bool | None, brightness: float | None, look: "Look | None", fade_ms: int
    ) -> None:
        """Whatever is None or the same stays as it is, and so does a fade of it."""
        before, was_on = (self._stays_on(), self._on, self._brightness, self._look), self.on
        lamp, dimmer, cue = self._lamp, self._lamp.dimmer, self._player._cue
        late_ms = cue.late_ms if cue else 0
        if on is None and look and self._ended:
            on = True
        elif on is not None and cue:
            cue.switched[self] = on
        if on is not None:
            self._by_motion = self._by_motion and on and was_on and not cue
            self._on, self._ended = on, False
        if brightness is not None:
            self._brightness = brightness
        elif on and not self._brightness:
            self._brightness = max(self._last_brightness, _LEAST_RETURN)
        self._last_brightness = self._brightness or self._last_brightness
        self._look = look or self._look

        from_dark = not was_on and dimmer.is_dark()
        if from_dark:
            dimmer.on.jump_to(0)
            dimmer.brightness.jump_to(self._brightness)
        if look or (on and (from_dark or not lamp.is_waiting())):
            restart = bool(on and from_dark) or late_ms > _PUNCTUAL_MS
            lamp.choose(self._scene_of(self._look) or self._look[1], fade_ms, late_ms, restart)
        dimmer.on.go_to(1 if self._on else 0, fade_ms, late_ms, hurry=on is False)
        dimmer.brightness.go_to(self._brightness, fade_ms, late_ms)
        if (self._stays_on(), self._on, self._brightness, self._look) != before:
            self._changed()

    def _changed(self) -> None:
        self._changes = self._changes % 0xFFFFFF + 1

    def _show(self) -> None:
        self._lamp.show()

    def _poll(self, elapsed_ms: int) -> None:
        lamp = self._lamp
        lamp.dimmer.advance(elapsed_ms)
        failure, scene = lamp.failure, self.scene
        if failure:
            self._change(None, None, self._white if scene else self._look, self._fade_ms)
            if scene:
                notice("error", f"the scene {repr(scene)} gave way to white: {repr(failure)}")
            if is_mistake(failure):
                import traceback

                traceback.print_exception(failure)
        if not self._on:
            if not (lamp.has_strips() or lamp.is_waiting()):
                notice(
                    "ignored",
                    "the light is off, so whatever else plays on its strips stays dark. In a"
                    + ' timetable, write "18:00": lambda: light.set(on=True, scene=...).',
                )
        elif lamp.has_ended():
            self._change(False, None, None, 0)
            self._ended = True  # So any look that is chosen switches it on again


def checked_light(light: object) -> Light:
    """Check a remote's first argument."""
    if not isinstance(light, Light):
        raise TypeError(f"{shown(light)} is not a Light: make one with Light(player, scenes)")
    return light


def _checked_on(on: object) -> bool:
    if on not in (False, True):
        raise bad_value("on", on, "use True or False")
    return bool(on)


def _checked_brightness(brightness: "Any") -> float:
    """A step past either end, as an encoder gives, stops there."""
    if isinstance(brightness, float) and -1 < brightness < 2:
        return read(brightness, 0, 1)
    return float(number("brightness", brightness, 0, 1))
