"""Speed, palettes, controls and zones, through the JSON API and through a real Mosquitto."""

import json

import pytest
from broker import HOST, SECRET, USER, until
from home_rig import PASSWORD, Rig, request
from homes import ODD_WORDS, Kitchen, Tree

from board_network import board_pool
from lan import Lan
from ws28anim.home import HomeAssistant, WebRemote

BLACK, RED, BLUE = (0, 0, 0), (255, 0, 0), (0, 0, 255)


def served(home):
    """Returns ``ask(body, path)``."""
    lan = Lan()
    WebRemote(home.lights, "127.0.0.1", password=PASSWORD, pool=lan.pool())
    return lambda body=None, path="light": lan.ask(home, request(body, "/api/" + path))


def settings(state):
    return {name: state[name] for name in state.keys() - {"milliamps", "watts"}}


def test_a_scene_keeps_the_speed_and_palette_that_it_was_given():
    tree = Tree()
    ask = served(tree)
    state = ask({"scene": "Helix", "speed": 2.5, "palette": "#ff0000"}).json()
    assert (state["speed"], state["palette"]) == (2.5, [255, 0, 0])
    tree.frames(50)
    assert any(map(any, tree.pixels)) and not any(g or b for _, g, b in tree.pixels)
    assert ask({"scene": "Fire"}).json()["palette"] == "original"
    assert ask({"palette": "ice"}).json()["palette"] == "ice"
    assert ask({"scene": "Helix"}).json()["speed"] == 2.5


def test_controls_are_described_and_set():
    tree = Tree()
    ask = served(tree)
    about = ask(path="about").json()
    assert about["controls"]["tree"] == [
        {"kind": "slider", "name": "Height", "low": 0, "high": 1, "step": None},
        {"kind": "switch", "name": "Star"},
        {"kind": "choice", "name": "Mood", "options": ["Calm", "None", "<b>"]},
        {"kind": "words", "name": "Message", "limit": 255},
    ]
    wanted = {"Height": 0.8, "Star": True, "Mood": "<b>", "Message": ODD_WORDS}
    assert ask({"controls": wanted}).json()["controls"] == wanted
    assert (tree.height(), tree.star(), tree.mood(), tree.message()) == tuple(wanted.values())
    longest = json.dumps({"controls": {"Message": "🎄" * 255}}, ensure_ascii=False)
    assert ask(longest.encode()).json()["controls"]["Message"] == "🎄" * 255


@pytest.mark.parametrize(
    "order, words",
    [
        ({"speed": 11}, "speed is 11: use a number from 0 to 10"),
        ({"palette": "icy"}, "palette is 'icy': use \"original\""),
        ({"palette": [1, 2]}, r"[1, 2]"),
        ({"kelvin": 3000, "speed": 2}, "belong to a scene"),
        ({"brightness": 1.01}, "brightness is 1.01"),
        ({"step": 2}, "step is 2"),
        ({"step": 0.1, "brightness": 1}, "not both"),
        ({"toggle": True}, "not both"),
        ({"flash": 2}, "send it alone"),
        ({"controls": {"Star": True, "Height": 2}}, "Height is 2: use a number from 0 to 1"),
        ({"controls": {"Mood": "Wild"}}, "use one of Calm"),
        ({"controls": {"Message": "x" * 256}}, "use up to 255"),
        ({"controls": {"Message": "\ud800"}}, "one line of text"),
        ({"controls": {"Width": 1}}, "'Width'"),
        ({"controls": ["Height"]}, "names and values"),
    ],
)
def test_a_bad_value_changes_nothing_and_is_named(order, words):
    ask = served(Tree())
    before, reply = ask().json(), ask({"on": False, **order})
    assert reply.status() == 400 and words in reply.json()["error"]
    assert settings(ask().json()) == settings(before)


def test_a_toggle_a_step_and_a_flash():
    kitchen = Kitchen(brightness=0.5)
    ask = served(kitchen)
    assert [ask({"step": 0.3}).json()["brightness"] for _ in range(2)] == [0.8, 1]
    assert [ask({"toggle": True}).json()["on"] for _ in range(3)] == [False, True, False]
    kitchen.frames(50)
    before = ask().json()
    assert ask({"flash": 61}).status() == 400
    assert settings(ask({"flash": 1, "color": "#f00"}).json()) == settings(before)
    assert RED in [kitchen.frames(1) for _ in range(50)] and kitchen.frames(50) == BLACK


def test_each_zone_has_a_route_and_all_have_one():
    kitchen = Kitchen()
    ask = served(kitchen)
    assert ask().json()["name"] == "Cabinet"
    assert ask({"color": "#f00"}, "lights/plinth").json()["name"] == "Plinth"
    kitchen.frames(50)
    assert list(kitchen.pixels) == [BLUE] * 4 + [RED] * 6
    assert ask(path="lights").json()["milliamps"] == round(kitchen.strip.milliamps)

    def lit(order):
        return [each["on"] for each in ask(order, "lights").json()["lights"]]

    ask({"on": False}, "lights/cabinet")
    assert [lit({"toggle": True}), lit({"toggle": True})] == [[False, False], [True, True]]
    for bad in ({"scene": "Red"}, {"kelvin": 1}):
        assert ask({"on": False, **bad}, "lights").status() == 400 and lit(None) == [True, True]
    assert "cabinet, plinth" in ask(path="lights/hall").json()["error"]


@pytest.mark.parametrize("remote", [WebRemote, HomeAssistant])
def test_a_bad_list_of_lights(remote):
    light = Rig().light
    for lights in ([light, light], [light, Rig(name="Hall").light]):
        with pytest.raises(ValueError, match="once, and all on one Player"):
            remote(lights, HOST)
    with pytest.raises(TypeError, match="is not a Light"):
        remote([], HOST)


def join(home, broker):
    login = {"username": USER, "password": SECRET}
    return HomeAssistant(home.lights, HOST, port=broker.port, pool=board_pool("espressif"), **login)


def configs(client):
    seen = dict(client.seen).items()
    return {topic.split("/", 1)[1][:-7]: json.loads(m) for topic, m in seen if "/config" in topic}


def test_each_entity_is_discovered_obeys_and_refuses(broker):
    tree, client = Tree(), broker.client()
    join(tree, broker)
    until(tree, lambda: "ws28anim/tree/controls/message" in client.seen)
    found = configs(client)
    assert len({config["unique_id"] for config in found.values()}) == 8
    for entity, good, value, bad in [
        ("number/ws28anim-tree_speed", "2.5", lambda: tree.light.speed == 2.5, "nan"),
        ("select/ws28anim-tree_palette", "ice", lambda: tree.light.palette == "ice", "icy"),
        ("number/ws28anim-tree_controls_height", "0.25", lambda: tree.height() == 0.25, "tall"),
        ("switch/ws28anim-tree_controls_star", "ON", tree.star, "yes"),
        ("select/ws28anim-tree_controls_mood", "None ", lambda: tree.mood() == "None", "Wild"),
        ("text/ws28anim-tree_controls_message", "", lambda: tree.message() == "", "a\tb"),
        ("text/ws28anim-tree_controls_message", ODD_WORDS, tree.message, "x" * 256),
        ("text/ws28anim-tree_controls_message", "🎄" * 255, tree.message, b"\xff"),
    ]:
        command, state = found[entity]["command_topic"], found[entity]["state_topic"]
        client.publish(command, good)
        until(tree, lambda state=state, good=good: client.seen[state] == good)
        changes = tree.light._changes
        client.publish(command, bad)
        until(tree, lambda: client.seen.pop("ws28anim/tree/error", None))
        assert value() and tree.light._changes == changes
    tree.light.kelvin = 3000
    until(tree, lambda: client.seen["ws28anim/tree/speed"] == "None")
    tree.player.deinit()


def test_zones_share_one_connection_and_one_power_sensor(broker):
    kitchen, client = Kitchen(), broker.client()
    remote = join(kitchen, broker)
    until(kitchen, lambda: {"ws28anim/cabinet/power", "ws28anim/plinth/state"} <= set(client.seen))
    found = configs(client)
    assert sorted(found) == [
        "light/ws28anim-cabinet",
        "light/ws28anim-plinth",
        "number/ws28anim-cabinet_speed",
        "select/ws28anim-cabinet_palette",
        "sensor/ws28anim-cabinet",
    ]
    (there,) = {config["availability_topic"] for config in found.values()}
    assert client.seen[there] == "online"
    client.publish("ws28anim/plinth/set", '{"state": "OFF"}')
    until(kitchen, lambda: list(kitchen.pixels) == [BLUE] * 4 + [BLACK] * 6)
    remote.cancel()
    until(kitchen, lambda: client.seen[there] == "offline")


def test_of_two_long_names_only_the_one_that_had_the_short_id_keeps_it(broker):
    left, right = (f"Подсветка рабочего стола {side}" for side in ("слева", "справа"))
    short = "41f43e43444143243544243a430-44043043143e44743543343e-44144243e4"
    client, record = broker.client(), json.dumps({"device": {"name": left}})
    topic = f"homeassistant/sensor/ws28anim-{short}/config"
    client.publish(topic, record, qos=1, retain=True).wait_for_publish()
    ids = []
    for name in (right, left):
        rig = Rig(name=name)
        rig.lights = [rig.light]
        join(rig, broker)
        until(rig, lambda ids=ids: sum("/state" in each for each in list(client.seen)) > len(ids))
        ids += [kind for kind in configs(client) if kind.startswith("light") and kind not in ids]
        rig.player.deinit()
    assert len(ids) == 2 and ids[1] == "light/ws28anim-" + short
