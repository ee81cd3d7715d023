"""Boards that are switched on at different moments show the same frame."""

import pytest
from in_step_rig import DAY, HOUR, MINUTE, SECOND, InStepBoard

from compose.rig import BLACK, Stopwatch, near, reading
from ws28anim import Effect, effects
from ws28anim.animation.chance import Dice
from ws28anim.compose import Dissolve, Fade, Layers, Playlist
from ws28anim.effects import Chase, Comet, Fire, Solid, Sparkle, Sunrise, Twinkle
from ws28anim.formula import Paint, noise, t, wave, x
from ws28anim.home import Light
from ws28anim.layout import Matrix
from ws28anim.player import _world_time

DAWN = 3 * HOUR  # 04:00 of Berlin's standard time, from which endless shows count
LATE = DAWN + 23 * HOUR + 7001
ONCE = ["Blade", "Sunrise"]  # They start when they are asked to


@pytest.fixture
def boards(monkeypatch):
    """Makes one that has played since before dawn, and one that is switched on late."""
    monkeypatch.setattr(_world_time, "_MOST_RATE", 0)  # So that their clocks agree to the ms

    def make(show, more=None, late=LATE, step=997 * SECOND):
        early = InStepBoard(monkeypatch, DAWN - 5 * MINUTE, show, more)
        early.until(late, step), early.at(late)
        return early, InStepBoard(monkeypatch, late, show, more)

    yield make
    Dice.in_step = False


def agree(early, late, seconds=12, step=370):
    """From a little after the join. Their frames before that came at different moments."""
    first = late.now + 3 * SECOND
    early.until(first - 1, 33), late.until(first - 1, 50)
    films = [
        [each.at(at) for at in range(first, first + seconds * SECOND, step)]
        for each in (early, late)
    ]
    assert any(color != BLACK for frame in films[0] for color in frame)
    return films[0] == films[1]


@pytest.mark.parametrize("name", [name for name in effects.__all__ if name not in ONCE])
def test_each_effect_with_no_seed(boards, name):
    def show():
        return getattr(effects, name)().on(Matrix(6, 4))

    assert agree(*boards(show, step=4 * HOUR))


def shuffles():
    inner = Playlist(Solid("red"), Solid("blue"), Twinkle(), Fire(), duration=0.7, shuffle=True)
    return Playlist(
        (inner, 1.5),
        (Sparkle(density=0.5), 1, Dissolve(0.9)),
        Comet().lasting(1).faster(3),
        Stopwatch().lasting(0.5).slower(1.7),
        transition=Fade(0.3),
        shuffle=True,
    )


@pytest.mark.parametrize(
    "show",
    [
        shuffles,
        lambda: Layers(Twinkle(), Twinkle("red"), Sparkle()),
        lambda: Paint(noise(5 * x, t), light=noise(9 * x - t) * noise(t)),
        lambda: Paint(wave(x + t / 7), speed=9),
        lambda: Chase(["red", "green", "blue"], period=0.1),
        lambda: Comet(speed=41).faster(7),
        lambda: Stopwatch(speed=100),
    ],
)
def test_shows(boards, show):
    assert agree(*boards(show))


def test_a_playlist_that_has_played_each_item_agrees_with_one_that_passed_over_them(boards):
    assert agree(*boards(shuffles, late=DAWN + 4 * MINUTE, step=310))


def test_unseeded_effects_still_differ_from_each_other_and_shuffles_from_day_to_day(monkeypatch):
    def show():
        return Playlist(*[Stopwatch(name) for name in "abcdefgh"], duration=1, shuffle=True)

    board = InStepBoard(monkeypatch, DAWN, show)
    first = board.until(DAWN + 7 * SECOND, SECOND)
    board.at(DAWN + DAY)
    assert board.until(DAWN + DAY + 7 * SECOND, SECOND) != first
    assert Twinkle()._seed != Twinkle()._seed
    board.clock.cancel()


def test_joining_late_starts_only_the_item_that_is_due(monkeypatch):
    started = []

    def show():
        return Playlist(*[Comet()] * 9, duration=1, on_item=started.append)

    InStepBoard(monkeypatch, LATE, show).clock.cancel()
    assert started == [0, (LATE - DAWN) // SECOND % 9]  # The first was before it knew the time


def test_a_timetables_entries_count_from_their_times_to_the_ms(boards):
    def timetable(player):
        times = {"17:00": shuffles(), "22:00": Stopwatch(), "22:01": lambda: Twinkle()}
        player.timetable(times, Fade(1))

    assert agree(*boards(Solid, timetable, 18 * HOUR + 345))
    early, late = boards(Solid, timetable, 20 * HOUR - 2345)
    assert [reading(each.until(20 * HOUR + 1999, 8)[-1][0])[1] > 1990 for each in (early, late)]
    assert [reading(each.at(20 * HOUR + 2000)[0]) for each in (early, late)] == [("a", 2000)] * 2
    assert agree(*boards(Solid, timetable, 21 * HOUR))


def test_a_lights_scenes_agree_whenever_they_are_chosen(boards):
    def light(player):
        return Light(player, {"A": Twinkle(), "B": shuffles()})

    early, late = boards(Solid, light)
    assert agree(early, late)
    early.made.set(scene="B", speed=8)
    early.at(early.now + 50), late.at(late.now + 1234)
    late.made.set(scene="B", speed=8)
    assert agree(early, late)


def test_what_ends_or_happens_once_starts_when_it_is_asked_to(boards):
    _, board = boards(Solid, step=DAY)
    board.player.play(Stopwatch().lasting(5))
    assert [reading(board.at(LATE + ms)[0]) for ms in (10, 510)] == [("a", 0), ("a", 500)]
    board.player.play(Sunrise("red", period=10))
    assert near(board.at(LATE + 600)[0], BLACK) and board.at(LATE + 11_000)[0] == (255, 0, 0)


class Counting(Effect):
    def start(self, frame):
        return [0]

    def step(self, steps):
        steps[0] += 1

    def draw(self, frame, time, steps):
        frame.fill((steps[0], 0, 0))


def test_an_effect_that_steps_comes_into_step_at_its_next_start(boards):
    early, late = boards(lambda: Playlist(Counting(), Comet(), duration=3), late=DAWN + HOUR)
    early.until(early.now + 1000, 100), late.at(late.now + 1000)
    assert early.at(early.now + 10) != late.at(late.now + 10)
    for each in (early, late):
        each.until(DAWN + HOUR + 4 * SECOND, 100)
    assert agree(early, late, step=50)


def test_a_pause_holds_the_show_and_then_it_is_back_in_step(boards):
    early, late = boards(Comet)
    late.player.pause()
    assert late.at(LATE + 100) == late.at(LATE + 700)
    late.player.resume()
    assert agree(early, late)


def test_with_its_clock_cancelled_the_show_plays_on(boards):
    _, board = boards(Stopwatch, step=DAY)
    before = reading(board.at(LATE + 10)[0])[1]
    board.clock.cancel()
    assert reading(board.at(LATE + 110)[0])[1] == before + 100
