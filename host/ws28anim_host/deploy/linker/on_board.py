"""Linked into every slimmed library, to load its files. Never run on the host."""

import sys

if False:
    from typing import Any, NoReturn


def load(chunk: int) -> "Any":
    name = "ws28anim._" + str(chunk)
    if name not in sys.modules:
        __import__("gc").collect()  # Otherwise what lasts is scattered among the garbage
        __import__(name)
        __import__("gc").collect()
    return sys.modules[name]


def release(*chunks: int) -> None:
    for chunk in chunks:
        name = "_" + str(chunk)
        sys.modules.pop("ws28anim." + name, None)
        globals().pop(name, None)


def stand_in_for(*modules: str) -> None:
    """Answer imports of these modules too, which saves the heap of a module each."""
    for module in modules:
        sys.modules[module] = sys.modules["ws28anim"]


def left_out(*names: "Any") -> "NoReturn":
    """Serves as the ``__getattr__`` of modules and of classes, so the name comes last."""
    raise AttributeError(
        f"'{names[-1]}' is not in this slimmed ws28anim:"
        " check its spelling, then run ws28anim deploy again, or deploy --full"
    )


def _refuse_use(*details: object) -> "NoReturn":
    raise AttributeError(
        "the attribute on this line is not in this slimmed ws28anim:"
        " run ws28anim deploy again, or deploy --full"
    )


fixed = property(_refuse_use, _refuse_use)
