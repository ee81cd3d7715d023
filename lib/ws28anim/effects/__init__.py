"""The effects. Each loads when it is first named, so a show pays only for those it uses."""

from ws28anim._support.checks import too_large
from ws28anim._support.lazy import load

if False:
    from ws28anim._support.types import Any
    from ws28anim.effects._catalog import *  # noqa: F403


def __getattr__(name: str) -> "Any":
    if name == "__all__":
        return load("ws28anim.effects._catalog", "NAMES")
    # ColorWipe is in color_wipe.py. Slices, as a board keeps each letter that a loop takes.
    letters = [name[at : at + 1] for at in range(len(name))]
    module = "".join(["_" + letter if letter.isupper() else letter for letter in letters]).lower()
    if name[:1].isupper():
        try:
            return load("ws28anim.effects." + module[1:], name)
        except MemoryError:
            raise too_large()
        except ImportError:
            if name in __getattr__("__all__"):
                raise
    raise AttributeError(name)
