"""A check in words."""

from collections.abc import Iterator

from ws28anim_host.check.signal import Signal, shared_ceiling_fps
from ws28anim_host.check.verdict import Verdict
from ws28anim_host.hardware.timing import Parameter
from ws28anim_host.sim.events import SECOND
from ws28anim_host.text.tables import counted, table, wrapped
from ws28anim_host.view.stage import title
from ws28anim_host.view.summary import board_lines, current_line, limiter_line

Rows = Iterator[tuple[str, str]]


def report(verdict: Verdict, *, all_timings: bool) -> Iterator[str]:
    recording = verdict.recording
    counts = ", ".join(counted(verdict.count(level), level) for level in ("fault", "warning"))
    yield (
        f"{counts}. {verdict.settings.path.name} on a {verdict.board.name}, "
        f"simulated for {recording.time / SECOND:.1f} s."
    )
    if verdict.findings:
        yield ""
    for finding in verdict.findings:
        yield wrapped(finding.message, f"{finding.level.capitalize()}:".ljust(9))
    for signal in verdict.signals:
        yield f"\n{title(signal.chain)}, through {signal.chain.output}"
        yield table(_strip_rows(signal, all_timings), indent=2)
    if recording.supplies:
        yield "\nCurrent"
        supplies = recording.supplies.values()
        yield table(((each.name, current_line(each, recording.duration)) for each in supplies), 2)
    if len(verdict.signals) > 1 and (ceiling := shared_ceiling_fps(verdict.signals)):
        yield f"\nAll together: peak {recording.peak_ma:.0f} mA, at most {ceiling:.1f} fps"
    if lines := board_lines(recording):
        yield "\n" + "\n".join(lines)
    yield "\nModules\n" + table(_module_rows(verdict), indent=2)


def _strip_rows(signal: Signal, all_timings: bool) -> Rows:
    chain = signal.chain
    yield "limiter", "none" if chain.budget_ma is None else limiter_line(signal.record)
    fps = signal.record.fps
    rate = f"{fps:.1f} a second here, where drawing takes no time" if fps else "only one"
    if signal.ceiling_fps:
        rate += f"; the wire allows {signal.ceiling_fps:.1f}"
    yield "frames", rate
    if not signal.is_wired or chain.waveform is None:
        return
    reset, needed_reset = signal.reset_us, chain.profile.reset_us
    is_out = any(each.miss for each in signal.parameters) or (
        reset is not None and reset < needed_reset
    )
    if all_timings or is_out:
        yield from ((each.name, _against_window(each)) for each in signal.parameters)
        yield "times are", chain.waveform.basis
        if reset is not None:
            yield "reset", f"{reset:.0f} us at the least; needs {needed_reset:g}"
    needed = f"needs {chain.profile.logic_high:g}" if chain.profile.logic_high else "need unknown"
    yield "logic", f"{signal.logic_volts:g} V; {needed}"


def _against_window(parameter: Parameter) -> str:
    most = "or more" if parameter.most is None else f"to {parameter.most:g}"
    verdict = str(parameter).partition(" ")[2] if parameter.miss else "ok"
    return f"{parameter.ns:g} ns; needs {parameter.least:g} {most}: {verdict}"


def _module_rows(verdict: Verdict) -> Rows:
    survey, board = verdict.survey, verdict.board
    yield "missing", ", ".join(survey.lacking) or "none"
    if survey.libraries:
        yield "to install" if board.is_linux else "add to lib/", ", ".join(survey.libraries)
    if "ulab" in board.lacks and not board.is_linux:
        yield "speed", "this board has no ulab, so ws28anim draws in plain Python, which is slower"
