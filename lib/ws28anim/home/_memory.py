"""When to save a light's state, and where."""

from ws28anim._support import ON_BOARD
from ws28anim._support.checks import bad_value
from ws28anim._support.notice import notice
from ws28anim.home._names import slug
from ws28anim.home._record import pack, serial_of, unpack
from ws28anim.player.task import Task

if False:
    from ws28anim._support.types import Any
    from ws28anim.home._file import File
    from ws28anim.home._light import Light
    from ws28anim.home._nvm import Nvm
    from ws28anim.home._record import State

_SETTLE_MS = 5000  # A state is saved once it has stood for this long
_BURST = 10  # Saves that may come in a row. After those, one for each rest that the storage needs


class Memory(Task):
    def __init__(self, light: "Light", where: "Any") -> None:
        self._light, self._storage = light, _storage(where, light.name)
        self._serial = serial_of(self._storage.latest)
        self._saved: State | None = None
        self._changes = self._wait_ms = self._owed_ms = 0
        super().__init__(light._player)

    def recall(self, state: "State") -> "State":
        """The state that was saved, or else this one."""
        if self._serial:
            state = unpack(self._storage.latest, self._light.scenes, state[2])
        self._saved = state
        return state

    def cancel(self) -> None:
        super().cancel()
        self._save()

    def _poll(self, elapsed_ms: int) -> None:
        self._owed_ms = max(self._owed_ms - elapsed_ms, 0)
        if self._changes != self._light._changes:
            self._changes, self._wait_ms = self._light._changes, _SETTLE_MS
        elif self._wait_ms > elapsed_ms:
            self._wait_ms -= elapsed_ms
        elif self._wait_ms and self._owed_ms <= (_BURST - 1) * self._storage.rest_ms:
            self._wait_ms = 0
            self._save()

    def _save(self) -> None:
        light = self._light
        state = (light.on, light.brightness, light._look)
        if state == self._saved or not light._changes:
            return
        self._owed_ms += self._storage.rest_ms
        try:
            self._storage.write(pack(self._serial + 1, state))
        except (OSError, RuntimeError, MemoryError) as error:
            notice("remember", f"the light's state was not saved, and will be tried again: {error}")
            self._wait_ms = _SETTLE_MS
            return
        self._serial, self._saved = self._serial + 1, state


def _storage(where: "Any", name: str) -> "Nvm | File":
    if where is True or isinstance(where, range):
        nvm = _find_nvm()
        if nvm is not None:
            from ._nvm import Nvm

            return Nvm(nvm, None if where is True else where)
        if where is not True or ON_BOARD:
            raise bad_value("remember", where, "there is no microcontroller.nvm here to keep it in")
        where = "~/.ws28anim-" + slug(name)
    if ON_BOARD or not (isinstance(where, str) or hasattr(where, "__fspath__")):
        raise bad_value("remember", where, "use True, a range of a board's nvm, or a path on a Pi")
    from ._file import File

    return File(where)


def _find_nvm() -> "Any":
    try:
        import microcontroller
    except (ImportError, NotImplementedError):  # Blinka raises the second on a laptop
        return None
    return getattr(microcontroller, "nvm", None)
