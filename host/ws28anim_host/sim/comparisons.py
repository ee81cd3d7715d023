"""Refuses ``0.5 < x`` for a formula, as a board does: only CPython tries it the other way round."""

import dis
import sys
from collections.abc import Callable
from typing import Any

_SIGNS = {"__lt__": "<", "__le__": "<=", "__gt__": ">", "__ge__": ">="}


def watch_comparisons() -> None:
    from ws28anim.formula._language import Formula

    for name, sign in _SIGNS.items():
        setattr(Formula, name, _as_written(getattr(Formula, name), sign))


def _as_written(compare: Callable[[Any, Any], Any], sign: str) -> Callable[[Any, Any], Any]:
    def watched(formula: Any, other: Any) -> Any:
        caller = sys._getframe(1)
        steps = dis.get_instructions(caller.f_code)
        step = next((each for each in steps if each.offset == caller.f_lasti), None)
        if step and step.opname == "COMPARE_OP" and step.argval != sign:
            fix = f"for 0.5 {step.argval} x, write x {sign} 0.5"
            raise TypeError(f"a board needs the formula on the left of a comparison: {fix}")
        return compare(formula, other)

    return watched
