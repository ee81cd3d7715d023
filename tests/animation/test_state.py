"""Effects with start and step, and Levels. This file also runs on the other interpreters."""

import pytest

from compose.rig import BLACK, GREEN, Rig, said
from ws28anim import Effect
from ws28anim.animation.levels import Levels
from ws28anim.compose import Playlist, Zones
from ws28anim.effects import Solid
from ws28anim.layout import Matrix


class Counter(Effect):
    """Red and green are its steps, and blue is the length that it started with."""

    rate = 50

    def start(self, frame):
        return [0, len(frame)]

    def step(self, state):
        state[0] += 1

    def draw(self, frame, time, state):
        frame.fill(divmod(state[0], 256) + (state[1],))


def steps(color):
    return color[0] * 256 + color[1]


@pytest.mark.parametrize("frame_ms", [2, 8, 25, 100, 250])
def test_the_pace_is_the_same_at_any_frame_rate(frame_ms):
    assert steps(Rig(Counter()).until(2000, frame_ms)[-1][0]) == 100


def test_rate_and_speed_both_set_the_pace_and_may_change():
    counter = Counter(speed=3)
    counter.rate = 2.5
    rig = Rig(counter)
    assert steps(rig.until(4000, 40)[-1][0]) == 30
    counter.rate = lambda: 10
    assert steps(rig.until(5000, 40)[-1][0]) == 60


def test_after_a_stall_it_catches_up_only_a_quarter_of_a_second():
    assert steps(Rig(Counter()).at(3_600_000)[0]) == 12


def test_each_place_has_its_own_state():
    counter = Counter()
    colors = Rig(Zones((1, counter), (3, counter.faster(2))), 4).until(1000, 20)[-1]
    assert colors == [(0, 50, 1)] + [(0, 100, 3)] * 3


def test_a_playlist_starts_it_afresh_each_time():
    rig = Rig(Playlist(Counter(), Solid(0), duration=1))
    assert steps(rig.until(2500, 20)[-1][0]) == 25


def test_a_playlist_tries_its_start_at_set_up():
    class Greedy(Counter):
        def start(self, frame):
            raise MemoryError

    with pytest.raises(MemoryError, match="too large"):
        Rig(Playlist(Solid(), Greedy(), duration=60))


def test_a_bad_moment_in_start_is_tried_again():
    failures = [OSError(5)] * 3

    class Slow(Counter):
        def start(self, frame):
            if failures:
                raise failures.pop()
            return [0, 1]

    with said() as lines:
        rig = Rig(Slow())
        rig.player.update()
        assert rig.at(0) == [(0, 0, 1)]
    assert len(lines) == 1


def test_start_needs_no_step():
    class Prepared(Effect):
        def start(self, frame):
            return len(frame) - 1

        def draw(self, frame, time, last):
            frame[last] = GREEN

    assert Rig(Prepared(), 2).at(100) == [BLACK, GREEN]


def test_a_step_with_no_start_says_what_to_write():
    class Lost(Effect):
        def step(self, state):
            pass

        def draw(self, frame, time, state):
            pass

    with pytest.raises(TypeError, match="add def start"):
        Rig(Lost(), start=False)


@pytest.mark.parametrize("state", [None, 0])
def test_a_state_that_step_could_not_change_is_refused(state):
    class Stuck(Counter):
        def start(self, frame):
            return state

    with pytest.raises(TypeError, match="such as a list"):
        Rig(Stuck(), start=False)


def test_an_effect_whose_draw_takes_no_state_keeps_start_step_and_rate_for_itself():
    class Own(Effect):
        rate, count = "fast", 0

        def start(self, count):
            self.count = count

        def step(self, by):
            self.count += by

        def draw(self, frame, time, by=1):
            if not self.count:
                self.start(10)
            self.step(by)
            frame.fill((self.count, 0, 0))

    assert Rig(Own()).at(1000) == [(12, 0, 0)]


def levels(values, width=0, seed=1):
    made = []

    class Maker(Effect):
        def start(self, frame):
            made.append(Levels(frame, seed=seed))
            return made

        def draw(self, frame, time, state):
            pass

    width = width or len(values)
    Rig(Maker().on(Matrix(width, len(values) // width)), len(values))
    for at in range(len(values)):
        made[0][at] = values[at]
    return made[0]


SOME = [0, 10, 200, 255]


@pytest.mark.parametrize(
    "change, expected",
    [
        (lambda row: row.fill(7), [7, 7, 7, 7]),
        (lambda row: row.fill(levels([4, 3, 2, 1])), [4, 3, 2, 1]),
        (lambda row: row.add(100), [100, 110, 255, 255]),
        (lambda row: row.add(row), [0, 20, 255, 255]),
        (lambda row: row.cool(20), [0, 0, 180, 235]),
        (lambda row: row.cool(levels([1, 2, 255, 5])), [0, 8, 0, 250]),
        (lambda row: row.scale(0.5), [0, 5, 100, 127]),
        (lambda row: row.shift(1), [0, 0, 10, 200]),
        (lambda row: row.shift(-2), [200, 255, 0, 0]),
        (lambda row: row.shift(4), [0, 0, 0, 0]),
        (lambda row: row.spread(0.5), [3, 55, 166, 178]),
        (lambda row: row.sprinkle(30, 2, among=[1]), [0, 70, 200, 255]),
        (lambda row: row.sprinkle(99, among=[2]), [0, 10, 255, 255]),
        (lambda row: row.sprinkle(99, among=[4]), SOME),
    ],
)
def test_each_change_to_a_row(change, expected):
    row = levels(SOME)
    change(row)
    assert list(row) == expected


def test_a_grid_shifts_and_spreads_both_ways():
    grid = levels([0] * 9, 3)
    grid[0, 2] = 160
    grid.shift(1, -1)
    assert grid[1, 1] == 160
    grid.spread(0.5)
    assert list(grid) == [10, 20, 10, 20, 40, 20, 10, 20, 10]
    with pytest.raises(IndexError):
        grid[3, 0] = 1


def test_cooling_at_random_takes_half_of_the_amount_on_average():
    row, again = levels([200] * 254), levels([200] * 254)
    for each in (row, again):
        each.cool(20, at_random=True)
    assert list(row) == list(again)
    assert min(row) < 183 and 197 < max(row) <= 200 and min(row) >= 180
    assert 189 < sum(row) / 254 < 191


def test_a_fraction_of_a_sprinkle_is_a_chance():
    row = levels([0] * 8)
    for _ in range(800):
        row.sprinkle(1, 0.25)
    assert 160 < sum(row) < 240 and min(row) > 10  # 200, give or take three deviations


def test_a_frame_shows_levels_through_a_palette():
    class Ramp(Effect):
        def start(self, frame):
            return Levels(frame)

        def step(self, heat):
            heat.shift(1)
            heat[0] = 255

        def draw(self, frame, time, heat):
            frame.levels(heat, GREEN)

    assert Rig(Ramp(), 3).at(34) == [GREEN, GREEN, BLACK]
