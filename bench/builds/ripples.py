"""A ripple tank, as a user would write it, on a 16 x 16 panel."""

import board

from ws28anim import Effect, Levels, Player, Strip
from ws28anim.layout import Matrix


class Pond(Effect):
    rate = 20

    def start(self, frame):
        return [Levels(frame) for _ in range(3)]

    def step(self, water):
        before, now, after = water
        after.fill(now)
        after.spread(0.5)
        after.add(after)
        after.cool(before)
        after.scale(0.9)
        after.sprinkle(255, 0.1)
        water[:] = now, after, before

    def draw(self, frame, time, water):
        frame.levels(water[1], "ocean")


strip = Strip(board.D5, 256, brightness=0.5, budget_ma=400)  # So that the limiter acts
player = Player(strip, Pond().on(Matrix(16, 16)), fps=None)
player.run(0.5)
player.run(3)
print(player.stats())
