"""One light as a device in Home Assistant: what it has yet to be told, and its commands."""

import json

from ws28anim._support.notice import notice
from ws28anim.home._discovery import lamp_config, order_in, sensor_config, state_of
from ws28anim.home._mqtt_packets import publish
from ws28anim.home._orders import carry_out

if False:
    from ws28anim._support.types import Any, Iterator
    from ws28anim.home._entities import Entity
    from ws28anim.home._light import Light
    from ws28anim.strip import StripLike

_STATE_MS = 200  # The least time between reports, so that a knob does not flood the history
_POWER_MS = 10_000


class Device:
    """It has a power sensor for ``strips``, unless there are none."""

    def __init__(
        self, light: "Light", key: str, availability: str, strips: "list[StripLike]"
    ) -> None:
        self._light, self._availability, self._strips = light, availability, strips
        self._key, self._topic = "ws28anim-" + key, f"ws28anim/{key}/"
        self._entities: list[Entity] = []
        if light.scenes or light.controls:
            from ._entities import entities_of

            self._entities = entities_of(light)
        self.start_over()

    def start_over(self) -> None:
        self._introduction = self._descriptions()
        self._changes, self._state, self._watts = -1, "", ""  # As last reported
        self._state_wait_ms = self._power_wait_ms = 0
        self._refusal = ""
        for entity in self._entities:
            entity.reported = None

    def command_topics(self) -> list[str]:
        paths = [""] + [entity.path + "/" for entity in self._entities]
        return [self._topic + path + "set" for path in paths]

    def take(self, topic: bytes, message: bytes) -> None:
        """Obey a command, if it is for this light."""
        try:
            if topic == (self._topic + "set").encode():
                carry_out([self._light], order_in(self._light, message))
            for entity in self._entities:
                if topic == (self._topic + entity.path + "/set").encode():
                    carry_out([self._light], entity.order_in(message))
        except ValueError as error:
            self._refusal = str(error) or "this is not UTF-8 text"
            notice("network", f"an order from the MQTT broker was ignored: {error}", "mqtt order")

    def advance(self, elapsed_ms: int) -> None:
        self._state_wait_ms = max(self._state_wait_ms - elapsed_ms, 0)
        self._power_wait_ms = max(self._power_wait_ms - elapsed_ms, 0)

    def news(self) -> bytes:
        """The next thing to send, or nothing."""
        for packet in self._introduction:
            return packet
        if self._refusal:
            refusal, self._refusal = self._refusal, ""
            return publish(self._topic + "error", refusal, False)
        if self._changes != self._light._changes and not self._state_wait_ms:
            self._changes, self._state_wait_ms = self._light._changes, _STATE_MS
            return self._changed_states()
        if self._strips and not self._power_wait_ms:
            self._power_wait_ms = _POWER_MS
            watts = f"{sum([strip.watts for strip in self._strips]):.1f}"
            if watts != self._watts:
                self._watts = watts
                return publish(self._topic + "power", watts)
        return b""

    def _changed_states(self) -> bytes:
        before, self._state = self._state, state_of(self._light)
        packets = b"" if self._state == before else publish(self._topic + "state", self._state)
        for entity in self._entities:
            state = entity.state(self._light)
            if state != entity.reported:
                entity.reported = state
                packets += publish(self._topic + entity.path, state)
        return packets

    def _descriptions(self) -> "Iterator[bytes]":
        """They are made one at a time, as a board has no room to keep them."""
        yield self._description("light", lamp_config(self._light, self._topic))
        if self._strips:
            yield self._description("sensor", sensor_config(self._topic))
        for entity in self._entities:
            kind, config = entity.described(self._topic)
            yield self._description(kind, config, "_" + entity.path.replace("/", "_"))

    def _description(self, kind: str, config: "dict[str, Any]", part: str = "") -> bytes:
        key, name = self._key, self._light.name
        config["unique_id"] = f"{key}{part}-{kind}"
        config["availability_topic"] = self._availability
        config["device"] = {"identifiers": [key], "name": name, "model": "ws28anim light"}
        return publish(f"homeassistant/{kind}/{key}{part}/config", json.dumps(config))
