"""Fire2012's recipe, as a user would write it, on 256 pixels."""

import board

from ws28anim import Effect, Levels, Player, Strip


class Flames(Effect):
    def start(self, frame):
        return Levels(frame)

    def step(self, heat):
        heat.cool(4, at_random=True)
        heat.spread(0.5)
        heat.shift(1)
        heat.sprinkle(200, 0.5, among=range(7))

    def draw(self, frame, time, heat):
        frame.levels(heat, "fire")


strip = Strip(board.D5, 256, brightness=0.5, budget_ma=400)  # So that the limiter acts
player = Player(strip, Flames(), fps=None)
player.run(0.5)
player.run(3)
print(player.stats())
