"""Playing under asyncio. It is a file of its own as the smallest boards cannot compile it."""

import asyncio

if False:
    from ws28anim.player import Player


async def run(player: "Player", seconds: float | None) -> None:
    try:
        for pause in player._frames(seconds):
            await asyncio.sleep(pause)
    except BaseException:
        player.deinit()
        raise
