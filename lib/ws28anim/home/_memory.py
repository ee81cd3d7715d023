"""What a light saves, when, and where.

Lights may share a record, in which each has its own entries. A key is the digest of some names in
UTF-8: the light's; the light's, a new line and a scene's; or the light's, a tab and a control's.
A scene's entry is ``[speed, palette]`` in JSON, and a control's is its value in JSON. A light's is:

===  ==========================================================================
0    1 if it is on, plus twice the kind: 0 RGB, 1 RGBW, 2 kelvin, 3 scene
1-2  The brightness, in 10,000ths
3-6  R, G, B, W; or the kelvin; or the digest of the scene's name
===  ==========================================================================
"""

import json

from ws28anim._support import ON_BOARD
from ws28anim._support.checks import bad_value
from ws28anim._support.notice import notice
from ws28anim.home._names import digest
from ws28anim.home._record import UNNAMED, newest, pack, slots_for
from ws28anim.home._scene import ORIGINAL
from ws28anim.player.task import Task

if False:
    from ws28anim._support.types import Any
    from ws28anim.home._file import File
    from ws28anim.home._light import Light, Look
    from ws28anim.home._nvm import Nvm

    State = tuple[bool, float, Look]

_SETTLE_MS = 5000  # A state is saved once it has stood for this long
_BURST = 10  # Saves that may come in a row. After those, one for each rest that the storage needs
_RGB, _RGBW, _KELVIN, _SCENE = range(4)

_memories: "list[Memory]" = []  # Of all players


class Memory(Task):
    def __init__(self, light: "Light", where: "Any") -> None:
        self._light, self._name = light, light.name
        self._storage = _storage(where, light.name)
        _memories[:] = [other for other in _memories if not other._light._lamp.is_closed()]
        sharers = self._sharers()
        if any(other._storage.place != self._storage.place for other in sharers):
            raise bad_value("remember", where, "another light has some of those bytes: move it")
        names = [other._name for other in sharers]
        while where is True and self._name in names:  # They are told apart by their order
            self._name += "\r"
        self._is_first = all(name == self._name for name in names)
        self._saved: dict[int, bytes] | None = None
        self._changes = self._wait_ms = self._owed_ms = self._rest_ms = 0

    def recall(self, state: "State") -> "State":
        """Set its scenes and controls as they were. Returns the state that was saved, or this."""
        light, entries = self._light, newest(self._storage.read())[2]
        for scene in light._scenes:
            entry = entries.get(self._key("\n" + scene.name))
            if entry:
                speed, palette = json.loads(entry.decode())
                scene.tune(speed, palette if isinstance(palette, str) else tuple(palette), 0)
        for control in light.controls:
            entry = entries.get(self._key("\t" + control.name))
            try:
                control.value = json.loads(entry.decode()) if entry else control.value
            except ValueError:
                pass  # The program has changed what it may be
        entry = entries.get(self._key("")) or (entries.get(UNNAMED) if self._is_first else None)
        return _unpacked(entry, light.scenes, state[2]) if entry else state

    def start(self) -> None:
        """Save each change from here on."""
        self._saved, self._changes = self._entries(), self._light._changes
        if slots_for(self._needed()) > self._storage.slots:
            raise ValueError("this is too much to remember: give remember= a larger range of nvm")
        _memories.append(self)
        super().__init__(self._light._player)

    def cancel(self) -> None:
        if self in _memories:
            self._save()
            _memories.remove(self)
        super().cancel()

    def _stopping(self) -> None:
        self._save()

    def _poll(self, elapsed_ms: int) -> None:
        self._owed_ms = max(self._owed_ms - elapsed_ms, 0)
        if self._changes != self._light._changes:
            self._changes, self._wait_ms = self._light._changes, _SETTLE_MS
        elif self._wait_ms > elapsed_ms:
            self._wait_ms -= elapsed_ms
        elif self._wait_ms and self._owed_ms <= (_BURST - 1) * self._rest_ms:
            self._wait_ms = 0
            self._save()

    def _sharers(self) -> "list[Memory]":
        storage = self._storage
        return [each for each in _memories if each is not self and storage.overlaps(each._storage)]

    def _key(self, part: str) -> int:
        return digest((self._name + part).encode())

    def _entries(self) -> "dict[int, bytes]":
        """Those of scenes that are as they were written are empty."""
        light = self._light
        entries = {self._key(""): _packed(light._stays_on(), light.brightness, light._look)}
        for control in light.controls:
            entries[self._key("\t" + control.name)] = json.dumps(control.value).encode()
        for scene in light._scenes:
            tuning = [scene.rate, scene.palette]
            text = "" if tuning == [1, ORIGINAL] else json.dumps(tuning)
            entries[self._key("\n" + scene.name)] = text.encode()
        return entries

    def _needed(self) -> "dict[int, bytes]":
        """The entries of all the lights that are here."""
        entries = {}
        for memory in self._sharers() + [self]:
            entries.update(memory._saved or {})
        return _filled(entries)

    def _save(self) -> None:
        saved = self._saved
        try:
            self._saved = self._entries()
            if self._saved != saved:
                self._write(self._saved)
        except (OSError, RuntimeError, MemoryError) as error:
            self._saved, self._wait_ms = saved, _SETTLE_MS
            notice("remember", f"the light's state was not saved, and will be tried again: {error}")

    def _write(self, own: "dict[int, bytes]") -> None:
        storage = self._storage
        serial, at, entries = newest(storage.read())
        if self._is_first:
            entries.pop(UNNAMED, None)
        entries.update(own)
        entries = _filled(entries)
        if slots_for(entries) > storage.slots // 2:  # Forget what the program has no more use for
            entries = self._needed()
        while slots_for(entries) > storage.slots:  # The longest: words, then scenes
            entries.pop(max(entries, key=lambda key: len(entries[key])))
            notice("remember", "there is no room to save it all: give remember= a larger range.")
        record = pack(serial + 1, entries)
        # Lights share the wear of a board's flash, wherever in it they are.
        self._rest_ms = min(storage.rest_ms(len(record)) * len(_memories), 0x3FFFFFFF // _BURST)
        self._owed_ms = min(self._owed_ms + self._rest_ms, _BURST * self._rest_ms)
        storage.write(record, at if serial else None)


def _filled(entries: "dict[int, bytes]") -> "dict[int, bytes]":
    return {key: entry for key, entry in entries.items() if entry}


def _packed(on: bool, brightness: float, look: "Look") -> bytes:
    value = look[1]
    if look[0] == "color":
        kind, data = _RGB if len(value) == 3 else _RGBW, bytes((value + (0,))[:4])
    elif look[0] == "kelvin":
        kind, data = _KELVIN, value.to_bytes(4, "big")
    else:
        kind, data = _SCENE, digest(value.encode()).to_bytes(4, "big")
    return bytes([kind * 2 + on]) + int(brightness * 10_000 + 0.5).to_bytes(2, "big") + data


def _unpacked(entry: bytes, scenes: "tuple[str, ...]", look: "Look") -> "State":
    """``look`` stands in for a scene that has gone."""
    kind, value = entry[0] >> 1, int.from_bytes(entry[4:7], "big")
    if kind in (_RGB, _RGBW):
        look = ("color", tuple(entry[3 : 6 + kind]))
    elif kind == _KELVIN:
        look = ("kelvin", value)
    else:
        for name in scenes:
            if digest(name.encode()) == value:
                look = ("scene", name)
    return bool(entry[0] & 1), int.from_bytes(entry[1:3], "big") / 10_000, look


def _storage(where: "Any", name: str) -> "Nvm | File":
    if where is True or isinstance(where, range):
        nvm = _find_nvm()
        if nvm is not None:
            from ._nvm import Nvm

            return Nvm(nvm, None if where is True else where)
        if where is not True or ON_BOARD:
            raise bad_value("remember", where, "there is no microcontroller.nvm here to keep it in")
    elif ON_BOARD or not (isinstance(where, str) or hasattr(where, "__fspath__")):
        raise bad_value("remember", where, "use True, a range of a board's nvm, or a path on a Pi")
    from ._file import File, usual_file

    return usual_file(name) if where is True else File(where)


def _find_nvm() -> "Any":
    try:
        import microcontroller
    except (ImportError, NotImplementedError):  # Blinka raises the second on a laptop
        return None
    return getattr(microcontroller, "nvm", None)
