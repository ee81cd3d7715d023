"""Arguments that several commands share."""

import argparse
import re
from collections.abc import Callable
from datetime import date, datetime, time
from pathlib import Path

from ws28anim_host.hardware.boards import find_board
from ws28anim_host.hardware.profiles import find_profile
from ws28anim_host.sim.events import RANGES, SECOND, SHORTEST_HOLD, Audio, Change, Press, Settings
from ws28anim_host.text.errors import CommandError, suggestion

MAX_SECONDS = 86_400
_MOST_AUDIO_SECONDS = 600
_SECONDS = r"(\d{1,6}(?:\.\d+)?)"
_PIN = r"(?:board\.)?([A-Za-z]\w*)"


def number(low: float, high: float) -> Callable[[str], float]:
    def parse(text: str) -> float:
        try:
            if low <= float(text) <= high:
                return float(text)
        except ValueError:
            pass
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from {low:g} to {high:g}")

    return parse


def whole_number(low: int, high: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if re.fullmatch(r"[0-9]{1,12}", text) and low <= int(text) <= high:
            return int(text)
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from {low} to {high}")

    return parse


def add_show_arguments(parser: argparse.ArgumentParser, seconds_help: str) -> None:
    add = parser.add_argument
    add("--board", help="simulate only this board's pins and modules: a name or a .toml file")
    add("--chip", help="the chip that is wired, if not the one the show names: a name or a file")
    add("--order", type=_order, default="", help="the wired chip's order, if not its datasheet's")
    add("--seconds", type=number(0.001, MAX_SECONDS), metavar="N", help=seconds_help)
    add(
        "--time",
        type=_moment,
        metavar="HH:MM",
        help="the board's clock at the start (default: now)",
    )
    add(
        "--press",
        type=_press,
        action="append",
        default=[],
        metavar="PIN@SECONDS",
        help="press a button: D9@2 taps it at 2 s, D9@2-3.5 holds it; may be repeated",
    )
    add("--audio", type=Path, metavar="FILE", help="a WAV file for the show's microphone to hear")
    for flag, parse, form, meaning in (
        ("--knob", _knob, "PIN=LEVEL@SECONDS", "set a knob, from 0 to 1: A0=0.8@2"),
        ("--turn", _turn, "PIN=CLICKS@SECONDS", "turn an encoder, by its first pin: D10=-3@2"),
        ("--tilt", _tilt, "AXIS=DEGREES@SECONDS", "tilt an accelerometer: x=45@2 or y=-90@2"),
        ("--shake", _shake, "SECONDS", "shake an accelerometer: 2, or 2-3.5 to keep on"),
        ("--fast-forward", _fast_forward, "TIMES", "run the time of day up to 3600 times as fast"),
    ):
        add(
            flag,
            type=parse,
            action="extend",
            dest="changes",
            default=[],
            metavar=form,
            help=meaning,
        )


def show_settings(
    file: Path,
    arguments: argparse.Namespace,
    seconds: float | None,
    *,
    real_time: bool = False,
    network: bool = False,
) -> Settings:
    """``seconds`` applies unless the user gave another."""
    path = file / "code.py" if file.is_dir() else file
    if not path.is_file():
        raise CommandError(f"{path}: no such file. Name a show, or make one with `ws28anim new`.")
    board = find_board(arguments.board) if arguments.board is not None else None
    seconds = arguments.seconds or seconds
    settings = Settings(
        path=path.parent.resolve() / path.name,
        limit=round(seconds * SECOND) if seconds else None,
        board=board,
        chip=find_profile(arguments.chip) if arguments.chip is not None else None,
        order=arguments.order,
        real_time=real_time,
        network=network,
        date=arguments.time,
        presses=tuple(arguments.press),
        changes=tuple(arguments.changes),
        audio=_audio(arguments.audio) if arguments.audio else None,
    )
    for change in settings.script():
        if board and change.is_on_a_pin and change.name not in board.pins:
            hint = suggestion(change.name, board.pins)
            raise CommandError(f"--{change.kind}: the {board.name} has no pin {change.name}.{hint}")
    return settings


def add_web_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--port", type=whole_number(0, 65535), help="with --web: by default any free one")
    add("--no-browser", action="store_true", help="with --web: only print the page's address")


def refuse_strays(arguments: argparse.Namespace, view: str, *its_options: str) -> None:
    """Refuse an option that is given without the flag that it belongs to."""
    for option in its_options:
        if getattr(arguments, option) and not getattr(arguments, view):
            raise CommandError(f"--{option.replace('_', '-')} goes with --{view}")


def picture_path(path: Path, option: str, suffixes: tuple[str, ...]) -> Path:
    """Check before a long run that its picture will have somewhere to go."""
    if path.suffix.lower() not in suffixes:
        raise CommandError(f"{option} {path}: the name must end in {' or '.join(suffixes)}")
    if not path.parent.is_dir() or path.is_dir():
        raise CommandError(f"{option} {path}: give a file in a folder that exists")
    return path


def _audio(path: Path) -> Audio:
    from ws28anim.sound.wav import Wav

    try:
        wav = Wav(path)
    except OSError as error:
        raise CommandError(f"--audio {path}: {error.strerror}") from None
    except ValueError as error:
        raise CommandError(f"--audio {error}") from None
    with wav.file:
        seconds = range(0, wav.count, wav.rate)[:_MOST_AUDIO_SECONDS]
        pieces = (wav.mono(first, min(wav.rate, wav.count - first)) for first in seconds)
        return Audio(wav.rate, b"".join(pieces))


def _order(text: str) -> str:
    if text and sorted(text.upper()) not in (sorted("RGB"), sorted("RGBW")):
        raise argparse.ArgumentTypeError(f"{text!r} is not the letters RGB or RGBW in some order")
    return text.upper()


def _moment(text: str) -> datetime:
    padded = re.sub(r"(?<![\d:.-])(\d:)", r"0\1", text.strip())
    try:
        if "-" in padded:
            return datetime.fromisoformat(padded)
        return datetime.combine(date.today(), time.fromisoformat(padded))
    except ValueError:
        problem = f'{text!r} is not a time such as 18:30 or "2026-12-24 18:30"'
        raise argparse.ArgumentTypeError(problem) from None


def _press(text: str) -> Press:
    pin, _, when = text.partition("@")
    if (match := re.fullmatch(_PIN, pin)) and (span := _span(when, "press")):
        return Press(match[1].upper(), *span)
    raise argparse.ArgumentTypeError(f"{text!r} is not like D9@2, or D9@2-3.5 to hold it")


def _shake(text: str) -> list[Change]:
    if span := _span(text, "shake"):
        return [Change("shake", "", 1, span[0]), Change("shake", "", 0, span[1])]
    raise argparse.ArgumentTypeError(f"{text!r} is not like 2, or 2-3.5 to keep shaking")


def _span(text: str, kind: str) -> tuple[int, int] | None:
    if not (match := re.fullmatch(rf"{_SECONDS}(?:-{_SECONDS})?", text)):
        return None
    start = round(float(match[1]) * SECOND)
    end = round(float(match[2]) * SECOND) if match[2] else start + SHORTEST_HOLD[kind]
    return (start, end) if start < end else None


def _knob(text: str) -> list[Change]:
    return [_setting("knob", text, rf"{_PIN}=([^@]+)", "A0=0.8@2")]


def _turn(text: str) -> list[Change]:
    return [_setting("turn", text, rf"{_PIN}=([+-]?\d+)", "D10=3@2, in whole clicks")]


def _tilt(text: str) -> list[Change]:
    return [_setting("tilt", text, r"([xyXY])=([^@]+)", "x=45@2 or y=-90@2")]


def _setting(kind: str, text: str, pattern: str, example: str) -> Change:
    """Read NAME=VALUE@SECONDS. With no time, it holds from the start."""
    if not (match := re.fullmatch(rf"{pattern}(?:@{_SECONDS})?", text)):
        raise argparse.ArgumentTypeError(f"{text!r} is not like {example}")
    name = match[1].lower() if kind == "tilt" else match[1].upper()
    return Change(kind, name, number(*RANGES[kind])(match[2]), round(float(match[3] or 0) * SECOND))


def _fast_forward(text: str) -> list[Change]:
    return [Change("fast-forward", "", number(*RANGES["fast-forward"])(text))]
