"""Checks that a show fits the board's memory, and that the board can draw it fast enough."""

from collections.abc import Iterator

from ws28anim import effects
from ws28anim_host.show.findings import Finding
from ws28anim_host.sim.cost import estimate
from ws28anim_host.view.recording import Recording

SLOW_FPS = 20

_HINDERED = 1.5  # How many times slower drawing must make a show that is slow anyway

_FASTER = {
    "": "Code outside any effect takes most of the time. A built-in effect or a formula draws all "
    "the pixels at once, and is much faster than a loop over them (docs/formulas.md).",
    "own": "{} takes most of the time. If it works pixel by pixel, write it as a formula, which "
    "draws them all at once (docs/formulas.md), or draw fewer with .grouped(2) or .mirrored().",
    "built-in": "{} takes most of the time. Draw fewer pixels with .grouped(2) or .mirrored(), or "
    "choose a lighter effect (docs/effects.md) or a faster board.",
}


def memory_findings(recording: Recording, *, is_named: bool) -> Iterator[Finding]:
    """Unless the board ``is_named``, the show may be meant for a larger one."""
    board, needs = recording.board, recording.needs
    heap = needs.heap
    if not heap or heap.verdict == "fits":
        return
    figures = f"The show needs {heap} on a {estimate.board_name(board)} ({estimate.basis(board)})"
    fix = "Use fewer pixels, layers or kinds of effect."
    if heap.form == "small":
        fix = "Play one effect, in plain colours, on fewer pixels (docs/small-boards.md)."
    if heap.form != "whole":
        figures += ", even as `ws28anim deploy` slims it"
    elif needs.obstacle:
        fix = f"It would need less if it could be slimmed: {needs.obstacle}"
    elif not needs.crowds_heap and needs.held["library_steps"]:
        fix = "It grows after its start, which `ws28anim deploy` does not see: give that --slim."
    if is_named and heap.verdict == "too much":
        yield Finding("fault", "memory", f"{figures}, so expect a MemoryError. {fix}")
    else:
        yield Finding("warning", "memory", f"{figures}, so it may stop with a MemoryError. {fix}")


def slow_findings(recording: Recording, wanted_fps: float | None) -> Iterator[Finding]:
    board, wanted = recording.board, wanted_fps or SLOW_FPS
    if not (rates := estimate.rates(recording.work, board)):
        return
    slowest = rates[1]
    # A show that sleeps, or waits for the wire, would be as slow on any board.
    is_hindered = slowest.unhindered_fps >= min(wanted, slowest.fps * _HINDERED)
    if round(slowest.fps, 1) < wanted and is_hindered:
        kind = slowest.effect and ("built-in" if slowest.effect in effects.__all__ else "own")
        yield Finding(
            "warning",
            "slow",
            f"A {estimate.board_name(board)} draws as few as {slowest.fps:.1f} frames a second "
            f"({estimate.basis(board)}), short of {wanted:g}. "
            + _FASTER[kind].format(slowest.effect),
        )
