"""20 particles that glide and bounce, as a user would write them, on a 16 x 16 panel."""

from random import uniform

import board

from ws28anim import Effect, Player, Strip
from ws28anim.layout import Matrix


class Swarm(Effect):
    rate = 40

    def start(self, frame):
        return [[8, 8, uniform(-0.3, 0.3), uniform(-0.3, 0.3)] for _ in range(20)]

    def step(self, dots):
        for dot in dots:
            x, y, right, down = dot
            dot[0], dot[1] = x + right, y + down
            if not 0 < dot[0] < 15:
                dot[2] = -right
            if not 0 < dot[1] < 15:
                dot[3] = -down

    def draw(self, frame, time, dots):
        for x, y, _, _ in dots:
            frame.dot(x, y, "orange")


strip = Strip(board.D5, 256, brightness=0.5, budget_ma=400)  # So that the limiter acts
player = Player(strip, Swarm().on(Matrix(16, 16)), fps=None)
player.run(0.5)
player.run(3)
print(player.stats())
