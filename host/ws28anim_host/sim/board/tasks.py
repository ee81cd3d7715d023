"""``asyncio`` on simulated time."""

import asyncio
import math
import selectors
from collections.abc import Coroutine
from functools import cache
from types import ModuleType
from typing import Any

from ws28anim_host.sim.clock import POLL, Clock
from ws28anim_host.sim.events import SECOND
from ws28anim_host.sim.machine import module


def asyncio_module(clock: Clock) -> ModuleType:
    class Selector(selectors.DefaultSelector):
        def select(self, timeout: float | None = None) -> Any:
            # Short steps, as a real socket may become ready during the wait.
            wait = 0.01 if timeout is None else min(timeout, 0.01)
            ready = super().select(0)
            clock.advance(POLL if ready else max(POLL, math.ceil(wait * SECOND)))
            return ready

    class Loop(asyncio.SelectorEventLoop):
        def time(self) -> float:
            return clock.now / SECOND

    @cache
    def the_loop() -> Loop:
        """CircuitPython has one loop, which takes tasks before it runs."""
        loop = Loop(Selector())
        asyncio.set_event_loop(loop)
        return loop

    def run(main: Coroutine[Any, Any, Any], **_: Any) -> Any:
        return the_loop().run_until_complete(main)

    return module(
        "asyncio",
        asyncio,
        __path__=asyncio.__path__,
        run=run,
        get_event_loop=the_loop,
        new_event_loop=the_loop,
        create_task=lambda coroutine, **more: the_loop().create_task(coroutine, **more),
        sleep_ms=lambda milliseconds: asyncio.sleep(milliseconds / 1000),
    )
