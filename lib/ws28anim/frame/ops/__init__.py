"""Bulk arithmetic on canvases, as ``from ws28anim.frame.ops import gain, blend, arrange``.

Each of the three is a pair of modules that give identical bytes: ``_vector_*`` where there
is ulab or NumPy, and ``_plain_*`` elsewhere.
"""

import sys

from ws28anim._support import ON_BOARD

if False:
    from ws28anim._support.types import Any
    from ws28anim.frame.ops import _plain_arrange as arrange
    from ws28anim.frame.ops import _plain_blend as blend
    from ws28anim.frame.ops import _plain_gain as gain
    from ws28anim.frame.ops.arrays import Arrays

    __all__ = ["Workspace", "arrange", "blend", "gain", "np"]

np: "Any"
try:
    np = __import__("ulab").numpy if ON_BOARD else __import__("numpy")
except (ImportError, AttributeError):
    np = None


class Workspace:
    """What the canvases of one strip share. An operation may use it only until it returns."""

    def __init__(self) -> None:
        self.zeros = memoryview(b"")

    def make_room(self, size: int) -> None:
        """Be large enough for a canvas of this many bytes."""
        if np:
            size += size // 256 + 4  # For the padding of ``Arrays.table``
        if size > len(self.zeros):
            if np:
                self.words = memoryview(bytearray(2 * size))  # 16 bits for each byte
                self.shapes: dict[tuple[int, int], Arrays] = {}  # By count and channels
            self.zeros = memoryview(bytes(size))


def __getattr__(name: str) -> "Any":
    if name not in ("gain", "blend", "arrange"):
        raise AttributeError(name)
    module = __name__ + ("._vector_" if np else "._plain_") + name
    __import__(module)
    return sys.modules[module]
