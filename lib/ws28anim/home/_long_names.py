"""Finding the id of a light whose name is too long to be its id.

Home Assistant may know it by the name cut short. It keeps that id if the broker's record of the
id has its whole name.
"""

from ws28anim.home._mqtt import KEEP_ALIVE_SECONDS, Client
from ws28anim.home._mqtt_packets import connect, subscribe
from ws28anim.home._names import cut_slug, slug
from ws28anim.home._orders import json_object

if False:
    from ws28anim._support.types import Any, Callable
    from ws28anim.home._light import Light

_LISTEN_MS = 3000


class IdFinder(Client):
    """A short visit to the broker, which ends by calling ``on_found`` with each light's id."""

    def __init__(
        self,
        lights: "list[Light]",
        dial: "Any",
        login: "tuple[str | None, str | None]",
        on_found: "Callable[[list[str]], None]",
    ) -> None:
        self._names, self._on_found = [light.name for light in lights], on_found
        self._keys = [slug(name) for name in self._names]
        hello = connect("ws28anim-" + self._keys[0], KEEP_ALIVE_SECONDS, (), *login)
        super().__init__(dial, hello, self._ask, self._note, bytes)

    def poll(self, elapsed_ms: int, network_is_up: bool) -> None:
        super().poll(elapsed_ms, network_is_up)
        if self.connected and not self.unsent:
            self._listened_ms += min(elapsed_ms, 100)  # A stall is not time spent listening
            if self._listened_ms > _LISTEN_MS:
                self.close()
                self._on_found(self._keys)

    def _ask(self) -> None:
        self._listened_ms = 0
        # The sensor's record is short enough to be read, however many scenes the light has.
        topics = [f"homeassistant/sensor/ws28anim-{cut_slug(name)}/config" for name in self._names]
        self.unsent.append(subscribe(topics))

    def _note(self, topic: bytes, message: bytes, was_kept: bool) -> None:
        try:
            name = json_object(message)["device"]["name"]
        except (ValueError, KeyError, TypeError):
            return
        if name in self._names:
            self._keys[self._names.index(name)] = cut_slug(name)
