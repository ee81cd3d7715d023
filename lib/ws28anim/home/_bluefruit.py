"""Adafruit's Bluefruit Connect app as a light's remote."""

from ws28anim._support.notice import notice
from ws28anim.home._light import checked_light
from ws28anim.player.task import Task

if False:
    from ws28anim._support.types import Any
    from ws28anim.home._light import Light

_MOST_BYTES = 32  # To read in one frame
_MOST_NAME_BYTES = 26  # What is left of a Bluetooth scan response
_LOOK_MS = 1000
_WHITES = {"2": 2700, "3": 4000, "4": 6500}
_STEP = 0.1


class Bluefruit(Task):
    """Takes the colour picker and the control pad of the Bluefruit Connect app, over Bluetooth."""

    def __init__(self, light: "Light") -> None:
        self._light = checked_light(light)
        try:
            from adafruit_ble import BLERadio
            from adafruit_ble.advertising.standard import ProvideServicesAdvertisement
            from adafruit_ble.services.nordic import UARTService
            from adafruit_bluefruit_connect.button_packet import ButtonPacket
            from adafruit_bluefruit_connect.color_packet import ColorPacket
        except ImportError as error:
            raise ImportError(
                "Bluefruit needs a board with Bluetooth, and two of Adafruit's libraries: run "
                + f"circup install adafruit_ble adafruit_bluefruit_connect ({error})"
            )
        self._kinds = {b"!C": ColorPacket, b"!B": ButtonPacket}
        self._radio, self._uart = BLERadio(), UARTService()
        self._advertisement = ProvideServicesAdvertisement(self._uart)
        name = light.name
        while len(name.encode()) > _MOST_NAME_BYTES:
            name = name[:-1]
        self._radio.name = name
        self._data, self._wait_ms = b"", 0
        self._is_offered = False  # The radio also counts the firmware's advertising as ours
        super().__init__(light._player)

    def cancel(self) -> None:
        """Hang up, and stop offering a connection."""
        super().cancel()
        self._radio.stop_advertising()
        for connection in self._radio.connections:
            connection.disconnect()

    def _poll(self, elapsed_ms: int) -> None:
        self._wait_ms -= elapsed_ms
        if self._radio.connected:
            self._is_offered, self._wait_ms = False, 0
        elif self._wait_ms <= 0:
            self._wait_ms = _LOOK_MS
            self._advertise()
        waiting = min(self._uart.in_waiting, _MOST_BYTES - len(self._data))
        if waiting:  # To ask for more than is there would wait for it
            self._data += self._uart.read(waiting) or b""
        packet = self._next_packet()
        if hasattr(packet, "color"):
            self._light.set(on=True, color=packet.color)
        elif packet and packet.pressed:
            self._press(packet.button)

    def _advertise(self) -> None:
        if not (self._is_offered and self._radio.advertising):
            try:
                self._radio.start_advertising(self._advertisement)
                self._is_offered = True
            except Exception as error:  # Such as when a phone connects just now
                notice("network", f"Bluetooth did not start, and will be tried again: {error}")

    def _next_packet(self) -> "Any":
        """The library is handed only whole packets. Whatever else the app sends is dropped."""
        while len(self._data) >= 2:
            data, kind = self._data, self._kinds.get(self._data[:2])
            size = kind.PACKET_LENGTH if kind else 0
            if len(data) < size:
                break
            self._data = data[1:]
            if kind:
                try:
                    packet = kind.from_bytes(data[:size])
                except ValueError:
                    continue
                self._data = data[size:]
                return packet
        return None

    def _press(self, button: str) -> None:
        light, scenes = self._light, self._light.scenes
        if button == "1":
            light.toggle()
        elif button in _WHITES:
            light.set(on=True, kelvin=_WHITES[button])
        elif button == "5":  # Up
            light.set(on=True, brightness=min(light.brightness + _STEP, 1))
        elif button == "6":  # Down
            light.brightness = max(light.brightness - _STEP, min(light.brightness, _STEP))
        elif button == "7" and scenes:  # Left
            light.set(on=True, scene=scenes[scenes.index(light.scene or scenes[0]) - 1])
        elif button == "8":  # Right
            light.next()
