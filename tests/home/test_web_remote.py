"""WebRemote's API and its limits, on loopback and on a network in memory."""

import http.client
import json
import re
import socket
from contextlib import closing
from pathlib import Path

import pytest
from home_rig import PASSWORD, Rig, request
from web_fuzz import fuzz

from board_network import LAN_FILES, lan_in
from firmware import emulator, needs_firmware, run_on_firmware
from interpreters import ROOT, run_micropython
from lan import PORTS, Lan, Stream
from ws28anim.home import WebRemote

HERE = Path(__file__).parent
LIBRARIES = [HERE / f"{name}.py" for name in ("home_rig", "web_fuzz", "mqtt_fuzz")] + LAN_FILES


def served(password=PASSWORD, port=None):
    rig, lan = Rig(name="Kitchen"), Lan()
    WebRemote(rig.light, "127.0.0.1", password=password, pool=lan.pool(port) if port else lan)
    rig.frames(20)
    rig.lan, rig.ask = lan, lambda data, **options: lan.ask(rig, data, **options)
    return rig


def test_a_real_client_sees_its_command_in_the_second_frame():
    rig = Rig(strip={"channel_ma": 20, "idle_ma": 1, "volts": 12}, name="Küche")
    remote = WebRemote(rig.light, "127.0.0.1", port=0, password=PASSWORD)
    rig.frames(20)
    headers = {"Authorization": "Bearer " + PASSWORD, "Content-Type": "application/json"}
    with closing(http.client.HTTPConnection("127.0.0.1", remote.port, timeout=5)) as client:
        client.request("POST", "/api/light", '{"color": [255, 0, 0]}', headers)
        assert rig.frames(2)[0] > 0
        assert json.load(client.getresponse()) == {
            "name": "Küche",
            "id": "kfcche",
            "on": True,
            "brightness": 1,
            "color": [255, 0, 0],
            "kelvin": None,
            "scene": None,
            "scenes": ["Blue", "Red"],
            "speed": None,
            "palette": None,
            "controls": {},
            "milliamps": 84,
            "watts": 1.0,
            "limiting": False,
        }
    with pytest.raises(OSError, match="try port=8080"):
        WebRemote(rig.light, "127.0.0.1", port=remote.port, password=False)
    rig.player.deinit()
    WebRemote(rig.light, "127.0.0.1", port=remote.port, password=False).cancel()


def test_a_real_client_that_is_still_sending_gets_its_refusal():
    rig = Rig()
    remote = WebRemote(rig.light, "127.0.0.1", port=0, password=PASSWORD)
    with socket.create_connection(("127.0.0.1", remote.port), timeout=5) as client:
        client.sendall(request(b" " * 30_000))
        rig.frames(20)
        assert client.makefile("rb").read().startswith(b"HTTP/1.1 413")
    remote.cancel()


OFF = {"on": False}


@pytest.mark.parametrize(
    "data, status",
    [
        (request(OFF, Authorization=None), 401),
        (request(Authorization=None), 401),
        (request(OFF, Authorization="Bearer open"), 401),
        (request(OFF, Authorization="Bearer open sesame!"), 401),
        (request(OFF, Origin="http://other.example"), 403),
        (request(OFF, Origin="http://127.0.0.1:81"), 403),
        (request(OFF, Origin="null"), 403),
        (request(OFF, Content_Type="text/plain"), 415),
        (request(OFF, method="OPTIONS"), 405),
        (request(OFF, path="/"), 405),
        (request(path="/settings.toml"), 404),
        (request(path="/../code.py"), 404),
        (request(OFF, Transfer_Encoding="chunked"), 411),
        (request(b'{"on":false}'.ljust(1537)), 413),
        (request(OFF, Cookie="x" * 4096), 431),
        (request(OFF, Content_Length=-1), 400),
        (request(OFF, content_length=13), 400),
        (b"hello\r\n\r\n", 400),
        (request(b"[" * 1536), 400),
        (request(b"\xff"), 400),
        (request({"on": False, "brightness": 2}), 400),
        (request({"on": False, "colour": "#fff"}), 400),
        (request({"on": False, "scene": "Green"}), 400),
        (request(OFF)[:-1], 408),
        (b"", 408),
    ],
    ids=lambda value: value if isinstance(value, int) else "",
)
def test_refusals(data, status):
    rig = served()
    link = rig.ask(data)
    assert link.status() == status and link.json()["error"]
    assert rig.light.on and b"Access-Control" not in link.sent


@pytest.mark.parametrize("port", [None, *PORTS])
def test_requests_at_the_limits_and_in_scraps_are_served(port):
    rig = served(port=port)
    head = len(request(b" " * 1536, Cookie="")) - 1536
    assert rig.ask(request(b'{"on":false}'.ljust(1536), Cookie="x" * (4096 - head))).status() == 200
    assert rig.ask(request({"scene": "Red"}), step=3).json()["scene"] == "Red"


@pytest.mark.parametrize(
    "host, status",
    [("192.0.2.5:80", 200), ("Kitchen.local", 200), ("pi", 200), ("other.example", 403)],
)
def test_with_no_password_only_home_names_count(host, status):
    data = request(OFF, Host=host, Origin="http://" + host, Authorization=None)
    assert served(False).ask(data).status() == status


def test_guesses_are_slowed_but_the_phone_in_use_is_not():
    rig = served()
    assert rig.ask(request(), address="192.0.2.1").status() == 200
    wrong = request(Authorization="Bearer guess")
    assert [rig.ask(wrong).status() for _ in range(11)] == [401] * 10 + [429]
    assert rig.ask(request()).status() == 429
    assert rig.ask(request(), address="192.0.2.1").status() == 200
    rig.frames(6, 1)
    assert rig.ask(request()).status() == 200


def test_silent_clients_give_way():
    rig = served()
    silent = [Stream(b"GET") for _ in range(20)]
    rig.lan.waiting += silent
    began = rig.clock.ticks_ms()
    assert rig.ask(request()).status() == 200
    assert rig.clock.ticks_ms() - began < 1000
    rig.frames(40, 1)
    assert all(link.closed for link in silent)


def test_the_page_arrives_whole_at_a_slow_phone():
    head, body = served().ask(request(path="/"), step=333).sent.split(b"\r\n\r\n", 1)
    assert body == (ROOT / "lib" / "ws28anim" / "home" / "phone.html").read_bytes()
    assert b"Content-Length: %d\r\n" % len(body) in head


@needs_firmware
@pytest.mark.parametrize("form", ["compiled", "none"], ids=["whole", "slimmed"])
def test_a_board_serves_its_page_and_its_controls(form):
    code = """
from lan import Lan, Stream
from ws28anim import Player, Strip
from ws28anim.effects import Solid
from ws28anim.home import Light, WebRemote, Words
from ws28anim.pins import data_pin
player, lan = Player(Strip(data_pin(), 4), Solid("black")), Lan()
light = Light(player, {"Red": Solid("red")}, controls=[Words("Message")])
WebRemote(light, "127.0.0.1", password=False, pool=lan.pool())
for data in %r:
    link = Stream(data)
    lan.waiting.append(link)
    while not link.closed:
        link.sent = link.sent[-20:]
        player.update()
    print(link.sent.strip().endswith(b"</script>") or link.json()["controls"])
print(light.speed, light.palette)
"""
    order = {"speed": 2, "palette": "ice", "controls": {"Message": "é"}}
    code %= [request(path="/"), request(path="/api/about"), request(order)]
    files = emulator.deployed({"code.py": code}, "--slim") if form == "none" else {}
    run = run_on_firmware(code, form=form, files=files, libraries=LAN_FILES)
    assert run.console.splitlines()[1] == "True" and "'limit': 64" in run.console
    assert "{'Message': 'é'}\n2 ice" in run.console.replace("\\xe9", "é")


def test_a_client_that_never_reads_is_dropped():
    rig, link = served(), Stream(request(path="/"))
    link.send = lambda data: 0
    rig.lan.waiting.append(link)
    rig.frames(6, 1)
    assert link.closed


@pytest.mark.parametrize("password", [None, "", True, " padded", "x" * 65])
def test_no_password_is_not_an_opt_out(password):
    with pytest.raises(ValueError, match="password"):
        served(password)


def test_fuzz():
    assert {200, 400, 401, 404, 408, 415} <= set(fuzz(600))


def test_fuzz_on_micropython(tmp_path):
    source = "from web_fuzz import fuzz\nprint(fuzz(400))"
    output = run_micropython(source, paths=[HERE, lan_in(tmp_path)])
    assert "[200, 400, 401," in output


def test_real_sockets_on_micropython():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    source = f"""
import socket
from home_rig import *
from ws28anim.home import WebRemote
rig = Rig()
WebRemote(rig.light, "127.0.0.1", port={port}, password=PASSWORD)
for data in request({{"scene": "Red"}}), request(path="/"):
    client = socket.socket()
    client.connect(socket.getaddrinfo("127.0.0.1", {port})[0][-1])
    rig.frames(2)
    client.send(data)
    print(rig.frames(30), client.read().strip()[-1:])
"""
    assert run_micropython(source, paths=[HERE]).splitlines()[1:] == [
        "(255, 0, 0) b'}'",
        "(255, 0, 0) b'>'",
    ]


@needs_firmware
def test_on_firmware():
    code = """
import sys
class microcontroller:  # The emulator cannot write to flash
    nvm = bytearray(256)
sys.modules["microcontroller"] = microcontroller
from home_rig import *
from lan import Lan
from ws28anim.home import WebRemote
rig, lan = Rig(remember=range(64, 128), name="Küche"), Lan()
WebRemote(rig.light, "127.0.0.1", password=PASSWORD, pool=lan.pool("raspberrypi"))
for body in [{"kelvin": 3000}, {"color": [1, 2, 3, 4]}] * 2 + [{"scene": "Red", "on": False}]:
    assert lan.ask(rig, request(body)).json()["name"] == "Küche"
    rig.frames(3, 3)
light = Rig(remember=range(64, 128), name="Küche").light
nested = b'{"on":' + b"[" * 250 + b"]" * 250 + b"}"
print(light.on, light.scene, lan.ask(rig, request(nested)).status())
"""
    run = run_on_firmware(code, libraries=LIBRARIES, seconds=40)
    assert "False Red 400" in run.console


@needs_firmware
def test_fuzz_on_firmware():
    code = "from web_fuzz import fuzz\nprint('refused', 400 in fuzz(25))"
    assert "refused True" in run_on_firmware(code, libraries=LIBRARIES, seconds=40).console


BY_PHONE = """
home.WebRemote(rig.light, "127.0.0.1", password=PASSWORD, pool=lan)
lan.ask(rig, request({"scene": "Deep"}))
"""
BY_MQTT = r"""
lan.greeting = b'\x20\2\0\0\x30\x25\0\x12ws28anim/light/set{"effect":"Deep"}'
home.HomeAssistant(rig.light, "192.0.2.1", pool=lan)
"""


@needs_firmware
@pytest.mark.parametrize("order", [BY_PHONE, BY_MQTT], ids=["phone", "mqtt"])
def test_a_boards_stack_has_room_for_a_remote_to_start_a_deep_scene(order):
    code = f"""
from home_rig import *
from lan import Lan
from ws28anim import home
from ws28anim.effects import Fire
deep = Fire().mirrored().dimmed(0.9).reversed().faster()
rig, lan = Rig(dict(Deep=deep), color="black"), Lan()
{order}
print(any(rig.frames(60)), rig.light.scene)
"""
    assert "True Deep" in run_on_firmware(code, libraries=LIBRARIES).console


@needs_firmware
@pytest.mark.parametrize("order", [BY_PHONE, BY_MQTT], ids=["phone", "mqtt"])
@pytest.mark.parametrize("palette, shown", [("ice", "ice"), ("#bad!", "original")])
def test_a_boards_stack_has_room_for_a_first_palette_or_its_refusal(order, palette, shown):
    order = order.replace('"scene": "Deep"', f'"palette": "{palette}"')
    order = order.replace('"effect":"Deep"', f'"palette":"{palette}"'.ljust(20))
    code = f"""
from home_rig import *
from lan import Lan
from ws28anim import home
rig, lan = Rig(), Lan()
{order.replace("x25", "x2a")}
print(any(rig.frames(60)), rig.light.palette)
"""
    assert f"True {shown}" in run_on_firmware(code, libraries=LIBRARIES).console


def test_the_manuals_request_and_reply():
    page = (ROOT / "docs" / "phone.md").read_text(encoding="utf-8")
    order = re.search(r"-d '(.*?)'", page)[1].replace("Ocean", "Red")
    reply = served().ask(request(order.encode())).json()
    assert reply.keys() == json.loads(re.search(r"```json\n(.*?)```", page, re.DOTALL)[1]).keys()
