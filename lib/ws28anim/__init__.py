"""LED animation in the right colours and inside a current budget::

strip = Strip(data_pin(), 60, chip="WS2811", budget_ma=2000)
Player(strip, Rainbow()).run()
"""

from ws28anim._support.lazy import exporter

__version__ = "0.0.0+auto.0"

if False:
    from ws28anim.animation import Animation as Animation
    from ws28anim.animation.custom import Effect as Effect
    from ws28anim.animation.custom import Pattern as Pattern
    from ws28anim.animation.levels import Levels as Levels
    from ws28anim.animation.palette_effect import PaletteEffect as PaletteEffect
    from ws28anim.chips import Chip as Chip
    from ws28anim.frame.sprite import Sprite as Sprite
    from ws28anim.player import Player as Player
    from ws28anim.player.wall_clock import WallClock as WallClock
    from ws28anim.strip import Strip as Strip
    from ws28anim.strip.power_switch import PowerSwitch as PowerSwitch
    from ws28anim.strip.span import Span as Span
    from ws28anim.supply import Supply as Supply

__getattr__ = exporter(
    __name__,
    "Strip:strip Player:player Chip:chips Supply:supply Animation:animation"
    " Effect:animation.custom Pattern:animation.custom Sprite:frame.sprite"
    " Span:strip.span WallClock:player.wall_clock"
    " PowerSwitch:strip.power_switch Levels:animation.levels"
    " PaletteEffect:animation.palette_effect",
)
