"""A run in a few lines of text."""

from collections.abc import Callable, Iterable, Iterator

from ws28anim_host.show.findings import Finding
from ws28anim_host.sim.cost import estimate
from ws28anim_host.sim.events import SECOND, Chain, Settings
from ws28anim_host.view.controls import inputs_read
from ws28anim_host.view.recording import ChainRecord, Recording, SupplyRecord
from ws28anim_host.view.stage import LitChain, title

_COLORS_LISTED = 8
_NOTICEABLY_SLOWER = 0.8

Judge = Callable[[Settings, Recording], list[Finding]]
"""Gives what ``check`` finds in a run so far."""


def summary(recording: Recording, findings: Iterable[Finding]) -> Iterator[str]:
    finished = "; the show then finished" if recording.finished_early else ""
    yield f"Simulated {recording.time / SECOND:.2f} s{finished}."
    for name, record in recording.chains.items():
        lit = recording.stage.chains[name]
        yield title(lit.chain)
        rate = f" ({record.fps:.1f} a second)" if record.fps else ""
        yield f"  frames   {record.frames}{rate}"
        if lit.chain.budget_ma is not None:
            yield f"  limiter  {limiter_line(record)}"
        yield f"  last     {_last_colors(lit)}"
    for supply in recording.supplies.values():
        yield f"Current on {supply.name}: {current_line(supply, recording.duration)}"
    yield from board_lines(recording)
    if recording.chains and recording.controls:
        yield f"Inputs: {inputs_read(recording)}"
    printed = {notice.message for notice in recording.notices.values() if notice.is_printed}
    for finding in findings:
        if finding.message not in printed:
            yield f"{finding.level.capitalize()}: {finding.message}"


def board_lines(recording: Recording) -> list[str]:
    """Return how the show would do on the board. The summary and the page both show these."""
    board, lines = recording.board, []
    where = f"on a {estimate.board_name(board)}"
    if rates := estimate.rates(recording.work, board):
        usual, slowest = rates
        line = f"Speed {where}: about {estimate.shown_fps(usual.fps)} frames a second"
        if slowest.fps < usual.fps * _NOTICEABLY_SLOWER:
            part = slowest.effect or "its slowest part"
            line += f", and {estimate.shown_fps(slowest.fps)} in {part}"
        lines.append(f"{line} ({estimate.basis(board)})")
    if heap := recording.needs.heap:
        slimmed = "" if heap.form == "whole" else ", once slimmed by deploy"
        risk = "" if heap.verdict == "fits" else f", which is {heap.verdict}"
        lines.append(f"Memory {where}: {heap}{slimmed}{risk} ({estimate.basis(board)})")
        if heap.verdict != "too much" and (reason := recording.needs.against_dragging):
            lines.append(f"{reason}, so use `ws28anim deploy`")
    return lines


def notes(recording: Recording) -> list[str]:
    """Return what explains an odd-looking show."""
    found = list(recording.notes)
    for lit in recording.stage:
        if mismatch := order_mismatch(lit.chain):
            found.append(mismatch)
        if not lit.powered:
            found.append(
                f"The strip on {lit.chain.name} is dark because its power pin is not high."
            )
    return found


def order_mismatch(chain: Chain) -> str:
    sent, chip, taken = chain.sent_order, chain.profile.name, chain.profile.order
    if not sent or sent == taken:
        return ""
    if len(sent) != len(taken):
        return (
            f"{chain.name} is sent {len(sent)} bytes a pixel, but the {chip} takes {len(taken)}, "
            f'so the colours are scrambled. Name the chip in the show: chip="{chip}".'
        )
    if chain.order_is_known:
        return (
            f"{chain.name} is sent {sent}, but its strip takes {taken}, so the colours are "
            f'swapped. Name the order in the show: order="{taken}".'
        )
    return (
        f"{chain.name} is sent {sent}, but the {chip} is taken to be {taken}, so the colours are "
        f"swapped here. If your strip really is {sent}, add --order {sent}."
    )


def current_line(supply: SupplyRecord, duration: int) -> str:
    mean_ma, mean_watts = supply.means(duration)
    budget = "no budget" if supply.budget_ma is None else f"budget {supply.budget_ma:.0f} mA"
    return (
        f"peak {supply.peak_ma:.0f} mA ({supply.peak_watts:.1f} W), "
        f"mean {mean_ma:.0f} mA ({mean_watts:.1f} W), {budget}"
    )


def limiter_line(record: ChainRecord) -> str:
    if not record.limited_frames:
        return "never acted"
    share = max(0.01, record.limited_frames / record.frames)
    return (
        f"acted on {share:.0%} of frames, dimming them to {record.mean_limit:.0%} "
        f"({record.hardest_limit:.0%} at the lowest)"
    )


def _last_colors(lit: LitChain) -> str:
    colors = " ".join(f"#{color.tobytes().hex()}" for color in lit.colors()[:_COLORS_LISTED])
    return colors + (" ..." if len(lit) > _COLORS_LISTED else "")
