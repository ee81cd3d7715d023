"""Passes a light's messages through Home Assistant's own classes. Run it with that one's Python.

No Home Assistant is started, and nothing uses the network.
"""

import asyncio
import json
from types import SimpleNamespace

from home_rig import Rig
from homeassistant.components.mqtt import discovery, number, select, sensor, switch, text
from homeassistant.components.mqtt.light import schema_json
from homes import ODD_WORDS, Tree

from ws28anim.home._device import Device
from ws28anim.home._mqtt_packets import Splitter

KINDS = {
    "light": (schema_json.DISCOVERY_SCHEMA_JSON, schema_json.MqttLightJson, "_state_received"),
    "number": (number.DISCOVERY_SCHEMA, number.MqttNumber, "_message_received"),
    "select": (select.DISCOVERY_SCHEMA, select.MqttSelect, "_message_received"),
    "switch": (switch.DISCOVERY_SCHEMA, switch.MqttSwitch, "_state_message_received"),
    "text": (text.DISCOVERY_SCHEMA, text.MqttTextEntity, "_handle_state_message_received"),
    "sensor": (sensor.DISCOVERY_SCHEMA, None, None),
}


class HomeAssistant:
    """``entities`` has what it discovered, by name."""

    def __init__(self, light):
        self.entities, self._readers = {}, {}
        self._device = Device(light, "key", "there", light._strips)
        self.listen()

    def listen(self):
        self._device.advance(1000)
        splitter = Splitter()
        splitter.feed(b"".join(iter(self._device.news, b"")))
        for _, body in iter(splitter.take, None):
            topic, message = body[2 : 2 + body[1]].decode(), body[2 + body[1] :].decode()
            assert not topic.endswith("/error"), message
            if topic.startswith("homeassistant/"):
                found = discovery.TOPIC_MATCHER.match(topic.removeprefix("homeassistant/"))
                self._discover(found["component"], json.loads(message))
            elif topic in self._readers:
                self._readers[topic](SimpleNamespace(payload=message, topic=topic))

    def _discover(self, kind, config):
        schema, cls, reader = KINDS[kind]
        checked = schema(config)
        assert config.keys() <= checked.keys()  # The schemas drop a key that they do not know
        if cls:
            entity = self.entities[config["name"]] = cls.__new__(cls)
            entity._config, entity.async_publish_with_config = checked, self._publish
            entity._setup_from_config(checked)
            self._readers[config["state_topic"]] = getattr(entity, reader)

    async def _publish(self, topic, message):
        assert topic in self._device.command_topics()
        self._device.take(topic.encode(), str(message).encode())
        self.listen()


assert list(HomeAssistant(Rig({}, name="Küche <1>").light).entities) == [None]
tree, run = Tree(), asyncio.run
light, home = tree.light, HomeAssistant(tree.light)
lamp, speed, palette, height, star, mood, message = home.entities.values()

run(lamp.async_turn_on(brightness=51, color_temp_kelvin=3000, transition=2.0))
assert (light.brightness, light.kelvin) == (0.2, 3000)
assert (lamp.brightness, lamp.color_mode, lamp.color_temp_kelvin) == (51, "color_temp", 3000)
assert speed.native_value is palette.current_option is None
run(lamp.async_turn_on(effect="Helix"))
assert light.scene == lamp.effect == "Helix" and palette.current_option == "original"

for value in (speed.native_min_value, speed.native_max_value, 2.5):
    run(speed.async_set_native_value(value))
    assert light.speed == speed.native_value == value
for option in palette.options:
    run(palette.async_select_option(option))
    assert light.palette == palette.current_option == option
run(height.async_set_native_value(0.8))
assert tree.height() == height.native_value == 0.8
run(star.async_turn_on())
assert tree.star() is star.is_on is True
for option in mood.options:
    run(mood.async_select_option(option))
    assert mood.current_option == option and tree.mood() == option.strip()
for words in (ODD_WORDS, "", "None", "é" * message.native_max):
    run(message.async_set_value(words))
    assert tree.message() == message.native_value == words

run(lamp.async_turn_on(rgb_color=(1, 2, 3), effect="None"))
assert light.color == lamp.rgb_color == (1, 2, 3) and lamp.effect is None
run(lamp.async_turn_off())
run(lamp.async_turn_on(flash="long"))
assert light.on is lamp.is_on is False and any(any(tree.frames(1)) for _ in range(50))
print("agreed")
