"""A light in Home Assistant, by MQTT discovery."""

from ws28anim._support.checks import bad_value, whole
from ws28anim._support.wifi_link import keeper
from ws28anim.home._device import Device
from ws28anim.home._dial import Dial
from ws28anim.home._mqtt import KEEP_ALIVE_SECONDS, Client
from ws28anim.home._mqtt_packets import connect, publish, subscribe
from ws28anim.home._names import cut_slug, slug
from ws28anim.home._orders import checked_lights
from ws28anim.outputs.udp import find_pool
from ws28anim.player.task import Task

if False:
    from ws28anim._support.types import Any, Sequence
    from ws28anim.home._light import Light

_STATUS = "homeassistant/status"


class HomeAssistant(Task):
    """Makes a light appear in Home Assistant, through its MQTT broker::

        HomeAssistant(light, "192.168.1.20", username="lights", password=os.getenv("MQTT_PASSWORD"))

    :param light: A light, or a list of one player's lights, which then share the connection.
    :param broker: The broker's address or name.
    :param port: By default 1883, or 8883 with ``tls``.
    :param tls: True to encrypt and to check the broker's certificate, or an ``ssl.SSLContext``.
    :param pool: Your own ``SocketPool``. By default Wi-Fi's, or the computer's.
    """

    def __init__(
        self,
        light: "Light | Sequence[Light]",
        broker: str,
        *,
        port: int | None = None,
        username: str | None = None,
        password: str | None = None,
        tls: "Any" = False,
        pool: "Any" = None,
    ) -> None:
        self._lights = lights = checked_lights(light)
        if not isinstance(broker, str) or not broker or any(c in broker for c in ":/ "):
            raise bad_value("broker", broker, "give only its address, like '192.168.1.20'")
        username, password = _login("username", username), _login("password", password)
        if password is not None and username is None:
            raise ValueError("the broker's password needs a username to go with it")
        context, sockets = _context(tls), find_pool(pool)
        number = whole("port", (8883 if tls else 1883) if port is None else port, 1, 65535)
        self._dial = lambda: Dial(sockets, broker, number, context)
        self._login = (username, password)
        self._devices: list[Device] = []
        self._orders: list[tuple[bytes, bytes]] = []
        if all(slug(each.name) == cut_slug(each.name) for each in lights):
            self._join([slug(each.name) for each in lights])
        else:
            from ._long_names import IdFinder

            self._client: Client = IdFinder(lights, self._dial, self._login, self._join)
        self._stay_joined = keeper(pool)
        super().__init__(lights[0]._player)

    @property
    def connected(self) -> bool:
        """Whether the broker has let the light in."""
        return self._client.connected and bool(self._devices)

    def cancel(self) -> None:
        """Leave the broker. Home Assistant shows the light as unavailable."""
        super().cancel()
        self._client.close()

    def _join(self, keys: list[str]) -> None:
        """A connection has one will, so the first light's availability stands for all."""
        self._availability = f"ws28anim/{keys[0]}/availability"
        counted: list[Any] = []
        for light, key in zip(self._lights, keys):
            strips = [strip for strip in light._strips if strip not in counted]
            counted += strips
            self._devices.append(Device(light, key, self._availability, strips))
        hello = connect(
            "ws28anim-" + keys[0], KEEP_ALIVE_SECONDS, (self._availability, "offline"), *self._login
        )
        self._client = Client(self._dial, hello, self._on_connect, self._on_message, self._news)

    def _on_connect(self) -> None:
        topics = [_STATUS]
        for device in self._devices:
            topics += device.command_topics()
            device.start_over()
        self._client.unsent += [subscribe(topics), publish(self._availability, "online")]

    def _on_message(self, topic: bytes, message: bytes, was_kept: bool) -> None:
        if was_kept:  # An old order would come again with each connection
            return
        if topic != _STATUS.encode():
            self._orders.append((topic, message))  # For _poll, where a board's stack has room
        elif message == b"online":
            for device in self._devices:
                device.start_over()

    def _news(self) -> bytes:
        devices = self._devices
        for _ in devices:
            devices.append(devices.pop(0))  # They take turns
            packets = devices[-1].news()
            if packets:
                return packets
        return b""

    def _poll(self, elapsed_ms: int) -> None:
        for device in self._devices:
            device.advance(elapsed_ms)
        self._client.poll(elapsed_ms, self._stay_joined())
        while self._orders:
            topic, message = self._orders.pop(0)
            for device in self._devices:
                device.take(topic, message)


def _login(name: str, text: object) -> str | None:
    if type(text) is int:  # As CircuitPython 9 reads digits without quotes
        return str(text)
    if text is None or (isinstance(text, str) and len(text) <= 256):
        return text
    raise ValueError(f"the broker's {name} must be text, of up to 256 characters")


def _context(tls: "Any") -> "Any":
    if tls is True:
        import ssl

        return ssl.create_default_context()
    if tls and not hasattr(tls, "wrap_socket"):
        raise bad_value("tls", tls, "use True, or an ssl.SSLContext that holds your certificate")
    return tls
