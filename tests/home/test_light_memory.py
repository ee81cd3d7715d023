"""What lights remember, how often they write, and power cuts at every byte."""

import os
import sys

import pytest
from home_rig import Rig
from nvm_rig import cut_power, fit_nvm

from ws28anim import Player, Strip
from ws28anim.effects import Solid
from ws28anim.home import Choice, Light, Slider, Switch, Words
from ws28anim.testing import FakeClock, MockOutput

# Three saves by 402ec38, and where it put them in an RP2040's nvm.
VERSION_1 = {
    1536: ("4c740100000105138800000fa02af516", (True, 0.5, 4000)),
    2048: ("4c740100000202138801020304052c06", (False, 0.5, (1, 2, 3, 4))),
    1552: ("4c7401000003070e74000081ff1756b1", (True, 0.37, "Red")),
}


@pytest.fixture
def nvm(monkeypatch):
    return fit_nvm(monkeypatch)


@pytest.fixture
def home(monkeypatch, tmp_path):
    """A Pi's home folder."""
    monkeypatch.setitem(sys.modules, "microcontroller", None)
    monkeypatch.setenv("HOME", str(tmp_path))
    return tmp_path


def boot(where=True, **options):
    cut_power()
    return Rig(remember=where, **options)


def save(where=True, **settings):
    rig = boot(where)
    rig.light.set(**settings)
    rig.frames(3, 3)


def state_of(light):
    return light.on, light.brightness, light.color or light.kelvin or light.scene


def state(where=True, **options):
    return state_of(boot(where, **options).light)


class Kitchen:
    """Two zones, with all that there is to remember."""

    def __init__(self, where=True):
        cut_power()
        self.player = Player(Strip(MockOutput(), 2), Solid(0), clock=FakeClock(), fps=1)
        scenes = {"A": Solid(), "B": Solid()}
        controls = [Slider("Height"), Switch("On"), Choice("Team", ["a", "b"]), Words("Say", "Hi")]
        self.first = Light(
            self.player, scenes, name="First", pixels=range(1), remember=where, controls=controls
        )
        self.second = Light(self.player, scenes, name="Second", pixels=range(1, 2), remember=where)

    def state(self):
        found = [control() for control in self.first.controls]
        for light in (self.first, self.second):
            found += [*state_of(light), *[(each.rate, each.palette) for each in light._scenes]]
        return tuple(found)


@pytest.mark.parametrize(
    "look", [{"color": (1, 2, 3)}, {"color": (255, 0, 9, 0)}, {"kelvin": 15000}, {"scene": "Red"}]
)
def test_each_look_comes_back(look, nvm, tmp_path):
    for where in (True, range(32), tmp_path / "state"):
        save(where, on=False, brightness=0.37, **look)
        assert state(where) == (False, 0.37, *look.values())


def test_speeds_palettes_controls_and_zones_come_back(nvm, tmp_path):
    for where in (True, tmp_path / "state"):
        kitchen = Kitchen(where)
        values = {"Height": 0.8, "On": True, "Team": "b", "Say": 'Grüße "🎄" \\'}
        kitchen.first.set(speed=2.5, palette="ice", controls=values)
        kitchen.first.set(scene="B", palette=(1, 2, 3))
        kitchen.second.set(on=False, speed=0)
        kitchen.player.run(7)
        first = (True, 1, "B", (2.5, "ice"), (1, (1, 2, 3)))
        second = (False, 1, "A", (0, "original"), (1, "original"))
        assert Kitchen(where).state() == (*values.values(), *first, *second)
        kitchen = Kitchen(where)
        kitchen.first.set(palette="original", controls={"Say": ""})
        kitchen.player.run(7)
        assert Kitchen(where).state()[3:9] == ("", *first[:4], (1, "original"))


def test_words_of_every_length_come_back(tmp_path):
    for length in range(30):
        rig = boot(tmp_path / "state", controls=[Words("Say", "Hi")])
        rig.light.set(controls={"Say": "x" * length})
        rig.player.deinit()
        assert boot(tmp_path / "state", controls=[Words("Say")]).light.controls[0]() == "x" * length


def test_a_control_that_the_program_has_changed_starts_afresh(nvm):
    rig = boot(controls=[Slider("A", 0, 10), Slider("B"), Words("C")])
    rig.light.set(brightness=0.5, controls={"A": 9, "B": 1, "C": "kept"})
    rig.player.deinit()
    light = boot(controls=[Words("C"), Slider("A", 0, 4), Choice("B", ["x"])]).light
    assert [light.brightness, *[control() for control in light.controls]] == [0.5, "kept", 2, "x"]


def test_what_402ec38_saved_opens_whole(nvm, tmp_path):
    for at, (record, saved) in VERSION_1.items():
        nvm.data[at : at + 16] = bytes.fromhex(record)
        (tmp_path / "state").write_bytes(bytes.fromhex(record))
        assert state() == state(tmp_path / "state") == saved
    save(on=False)
    assert state() == (False, 0.37, "Red")


def test_a_second_light_leaves_the_first_what_402ec38_saved(nvm):
    record, saved = VERSION_1[1536]
    nvm.data[1536:1552] = bytes.fromhex(record)
    for brightness in (1, 0.2):
        kitchen = Kitchen()
        assert (state_of(kitchen.first), kitchen.second.brightness) == (saved, brightness)
        kitchen.second.brightness = 0.2
        kitchen.player.run(7)


@pytest.mark.parametrize(
    "name, file",
    [
        ("Light", "light"),
        ("Back Porch", "back-porch"),
        (
            "Подсветка рабочего стола слева",
            "41f43e43444143243544243a430-44043043143e44743543343e-44144243e4",
        ),
    ],
)
def test_a_pi_finds_the_file_that_402ec38_made(name, file, home):
    record, saved = VERSION_1[1552]
    (home / f".ws28anim-{file}").write_bytes(bytes.fromhex(record))
    assert state(name=name) == saved


def test_a_record_of_version_2_opens(tmp_path):
    def digest(data):
        total = sum(byte * 251**power for power, byte in enumerate(reversed(b"\x01" + data)))
        return (total % 4_194_301).to_bytes(3)

    body = b"\x02\x00\x00\x07\x03" + digest(b"Light") + b"\x00\x07\x07\x13\x88\x00" + digest(b"Red")
    body += digest(b"Light\nRed") + b'\x00\x0a[2, "ice"]' + bytes(7)
    record = b"Lt" + body[:14] + b"Lt" + body[14:28] + b"Lt" + body[28:]
    (tmp_path / "state").write_bytes(record + digest(record))
    light = boot(tmp_path / "state").light
    assert (*state_of(light), light.speed, light.palette) == (True, 0.5, "Red", 2, "ice")


@pytest.mark.parametrize("place", ["nvm", "home"])
@pytest.mark.parametrize(
    "names",
    [
        ("Light", "Light"),
        ("Hall", "hall"),
        ("рабочего стола" * 3 + "A", "рабочего стола" * 3 + "B"),
    ],
)
def test_two_lights_come_back_each_as_it_was(names, place, request):
    request.getfixturevalue(place)
    rigs = [Rig(name=name, remember=True) for name in names]
    for rig, kelvin in zip(rigs, (2000, 6000), strict=True):
        rig.light.kelvin = kelvin
        rig.frames(3, 3)
    cut_power()
    assert [Rig(name=name, remember=True).light.kelvin for name in names] == [2000, 6000]


def test_two_programs_on_a_pi_keep_their_own(home, monkeypatch):
    for program, kelvin in (("porch.py", 2000), ("hall.py", 6000)):
        monkeypatch.setattr(sys, "argv", [program])
        save(kelvin=kelvin)
    monkeypatch.setattr(sys, "argv", ["porch.py"])
    assert state()[2] == 2000


def test_a_light_that_is_made_again_is_the_same_light(nvm):
    save(kelvin=2000)
    with Rig(remember=True).strip, boot().strip:
        pass
    assert Rig(remember=True).light.kelvin == 2000


def test_a_scene_is_known_by_name_and_may_go(nvm):
    save(scene="Red", brightness=0.5)
    assert state(scenes={"A": Solid(), "Red": Solid(), "Z": Solid()}) == (True, 0.5, "Red")
    assert state(scenes={"A": Solid(), "B": Solid()}) == (True, 0.5, "A")


def test_a_light_that_was_off_does_not_flash_as_it_starts(nvm):
    save(on=False)
    rig = boot(fade=0)
    assert {rig.pixels[0], rig.frames(1)} == {(0, 0, 0)}


def test_what_motion_switched_on_comes_back_off(nvm):
    rig = boot(on=False)
    rig.light.on_motion(True)
    rig.light.brightness = 0.5
    rig.frames(3, 3)
    assert state() == (False, 0.5, "Blue")


def test_writes_wait_for_a_state_that_stands_and_differs(nvm):
    rig = boot()
    rig.frames(10, 1)
    for step in range(50):
        rig.light.brightness = step / 100
        rig.frames(1, 1)
    assert nvm.writes == 0
    rig.frames(5, 1)
    assert nvm.writes == 1
    rig.light.toggle()
    rig.light.toggle()
    rig.frames(10, 1)
    assert nvm.writes == 1


@pytest.mark.parametrize("end", ["stop", "deinit"])
def test_a_change_just_before_the_end_is_saved(end, nvm):
    rig = boot()
    rig.light.set(on=False, brightness=0.49)
    getattr(rig.player, end)()
    assert state() == (False, 0.49, "Blue")


@pytest.mark.parametrize(
    "board, lasts, days", [("pico", 100_000, 2), ("esp32-s3", 100_000, 4), ("nrf52840", 10_000, 60)]
)
@pytest.mark.parametrize("count", [1, 2])
def test_flash_lasts_ten_years_of_changes_that_never_stop(count, board, lasts, days, monkeypatch):
    nvm = fit_nvm(monkeypatch, board)
    rigs = [Rig(remember=True, fade=0) for _ in range(count)]

    def fidget(changes):
        for step in range(changes):
            for rig in rigs:
                rig.light.kelvin = 2000 + step
                rig.frames(2, days * 86_400 / 2000 / 2)

    fidget(20)  # The first ten saves are free
    before = nvm.erases
    fidget(2000)
    pages = 2 if board == "nrf52840" else 1  # Which take turns
    assert 0.3 * lasts < (nvm.erases - before) / pages * 3653 / days < lasts
    rigs[0].frames(8, 3 * 3600)
    assert state()[2] == 3999


@pytest.mark.parametrize(
    "board, where",
    [("pico", range(64, 448)), ("nrf52840", range(3904, 4288)), ("esp32-s3", range(384))],
)
def test_a_power_cut_at_every_byte(board, where, monkeypatch):
    """Each half holds two records, so that five saves go round them."""
    nvm, history = fit_nvm(monkeypatch, board), []
    nvm.data[where.start : where.start + 16] = bytes.fromhex(VERSION_1[1536][0])
    defaults = Kitchen(range(2000, 2400)).state()
    for step in range(5):
        kitchen, erases = Kitchen(where), nvm.erases
        history.append(kitchen.state())
        kitchen.first.set(kelvin=2000 + step, controls={"Say": str(step)})
        nvm.moments = []
        kitchen.player.deinit()
        moments, nvm.moments, whole = nvm.moments, None, bytes(nvm.data)
        allowed = {history[-1], kitchen.state()}
        if board != "nrf52840" and nvm.erases > erases:  # The only page is erased
            allowed |= {defaults, *history}
        assert len(moments) > (1 if board == "esp32-s3" else 60)
        for nvm.data[:] in moments:
            after_cut = Kitchen(where)
            assert after_cut.state() in allowed
        nvm.data[:] = whole
        assert Kitchen(where).state() == kitchen.state()


def test_a_light_saves_again_after_any_power_cut(nvm):
    for step in range(2):
        nvm.moments = []
        save(kelvin=2000 + step)
        moments, nvm.moments, whole = nvm.moments, None, bytes(nvm.data)
        for nvm.data[:] in moments:
            save(kelvin=9000)
            assert state()[2] == 9000
        nvm.data[:] = whole


def test_a_file_is_old_or_new_wherever_the_power_fails(tmp_path, monkeypatch):
    path = tmp_path / "state"
    save(path, kelvin=2000)
    for size in range(33):

        def cut(descriptor, size=size):
            os.ftruncate(descriptor, size)
            raise SystemExit

        with monkeypatch.context() as patch, pytest.raises(SystemExit):
            patch.setattr(os, "fsync", cut)
            save(path, kelvin=3000)
        assert state(path)[2] == 2000
    save(path, kelvin=3000)
    assert state(path)[2] == 3000 and os.listdir(tmp_path) == ["state"]


@pytest.mark.parametrize("where, start, stop", [(True, 1536, 2560), (range(7, 50), 7, 50)])
def test_the_rest_of_nvm_is_left_alone(where, start, stop, nvm):
    nvm.data[:start], nvm.data[stop:] = b"a" * start, b"z" * (4096 - stop)
    for step in range(40):
        save(where, kelvin=2000 + step)
        assert state(where)[2] == 2000 + step
    assert nvm.data[:start] + nvm.data[stop:] == b"a" * start + b"z" * (4096 - stop)


def test_other_data_is_overwritten_only_in_a_range_that_was_given(nvm, capsys):
    nvm.data[2000:2005] = b"hello"
    save(on=False)
    assert nvm.writes == 0 and "remember=range(1536, 2560)" in capsys.readouterr().out
    save(range(1536, 2560), on=False)
    assert state()[0] is False


def test_many_scenes_and_long_words_fit_and_a_small_range_keeps_what_matters(nvm, capsys):
    scenes = {f"Scene {number}": Solid() for number in range(30)}
    rig = boot(scenes=scenes, controls=[Words("Say")])
    for scene in scenes:
        rig.light.set(scene=scene, speed=0.5, palette="ocean", controls={"Say": "x" * 64})
        rig.frames(3, 3600)
    light = boot(scenes=scenes, controls=[Words("Say")]).light
    assert {scene.palette for scene in light._scenes} == {"ocean"} and len(
        light.controls[0]()
    ) == 64
    assert capsys.readouterr().out == ""
    save(range(32), brightness=0.5, palette="ice")
    assert state(range(32))[1] == 0.5 and "no room" in capsys.readouterr().out


def test_bad_places(nvm, tmp_path):
    (tmp_path / "notes").write_text("Lt. Smith's notes, which must survive")
    (tmp_path / "short").write_text("Lt. Smith")
    Rig(name="Other", remember=True)
    files = [tmp_path / name for name in ("", "no/x", "notes", "short")]
    for where in (range(10), range(4000, 5000), range(1500, 1600), *files):
        with pytest.raises(ValueError, match="remember is"):
            Rig(remember=where)
    with pytest.raises(ValueError, match="a larger range"):
        Kitchen(range(64))


def test_a_pi_keeps_it_in_the_home_folder_and_plays_on_if_that_fails(home, capsys):
    rig = Rig(remember=True, name="../Back Porch")
    (home / ".ws28anim-back-porch.saving").mkdir()
    rig.light.color = "red"
    assert rig.frames(3, 3) == (255, 0, 0) and "not saved" in capsys.readouterr().out
    (home / ".ws28anim-back-porch.saving").rmdir()
    rig.frames(3, 3)
    assert os.listdir(home) == [".ws28anim-back-porch"]
