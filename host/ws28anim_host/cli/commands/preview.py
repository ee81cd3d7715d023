"""Watch a show without hardware: in the terminal, in a browser or as a picture.

examples:
  ws28anim preview code.py
  ws28anim preview code.py --board m0 --seconds 5
  ws28anim preview code.py --chip WS2814C        (what a wrong chip looks like)
  ws28anim preview code.py --out show.gif --seconds 8
  ws28anim preview code.py --web                 (with a control for each input)
  ws28anim preview porch.py tree.py --web        (several boards, with one clock)
  ws28anim preview house.py --each ROOF=0,1,2 --web
  ws28anim preview code.py --press D9@2 --knob A0=0.8@3
  ws28anim preview code.py --audio song.wav      (for its microphone to hear)

With no terminal it runs for 10 simulated seconds and prints a summary.
"""

import argparse
import contextlib
import re
import sys
from dataclasses import replace
from pathlib import Path

from rich.console import Console

from ws28anim_host.check.verdict import Verdict
from ws28anim_host.cli import options
from ws28anim_host.show.findings import Finding
from ws28anim_host.sim.events import SECOND, Settings
from ws28anim_host.text.errors import FAULT, CommandError
from ws28anim_host.view import batch, pictures, terminal
from ws28anim_host.view.recording import Recording
from ws28anim_host.view.summary import summary

_SECONDS = 10
_MOST_BOARDS = 12  # Each is a process
_FPS = {".gif": 25, ".png": 60}
_MOST_SAMPLES = {".gif": 3000, ".png": 30_000}
_GIF_MOST_FPS = 50  # browsers slow down anything faster


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "files",
        nargs="*",
        type=Path,
        metavar="file",
        help="the show (default: code.py), or several with --web",
    )
    options.add_show_arguments(parser, "stop after N simulated seconds")
    add("--network", action="store_true", help="let the show use this computer's real network")
    add("--traceback", action="store_true", help="if the show fails, print the whole traceback")
    view = parser.add_mutually_exclusive_group().add_argument
    view("--out", type=Path, metavar="FILE", help="save a .gif, or a .png of position by time")
    view("--web", action="store_true", help="open a live page that reloads when you save the show")
    add("--fps", type=options.number(0.01, 1000), help="with --out: GIF 25, PNG 60 rows")
    add("--width", type=options.whole_number(16, 4000), help="with --out: at most 800 wide")
    add(
        "--each",
        type=_variants,
        metavar="NAME=A,B",
        help="with --web: a board for each value of a name in settings.toml",
    )
    options.add_web_arguments(parser)


def run(arguments: argparse.Namespace) -> int:
    options.refuse_strays(arguments, "out", "fps", "width")
    options.refuse_strays(arguments, "web", "port", "no_browser", "each")
    files = arguments.files or [Path("code.py")]
    if arguments.web:
        from ws28anim_host.view.web.preview import serve

        boards = _boards(files, arguments)
        serve(boards, _judge, port=arguments.port or 0, open_browser=not arguments.no_browser)
        return 0
    if len(files) > 1:
        raise CommandError(f"{len(files)} shows play side by side only on the page: add --web")
    view = _save_picture if arguments.out else _play if sys.stdout.isatty() else _summarize
    recording = view(files[0], arguments)
    if recording.crash:
        if arguments.traceback:
            print(recording.crash.traceback, end="", file=sys.stderr)
        raise CommandError(str(recording.crash), FAULT)
    return 0


def _variants(text: str) -> list[tuple[str, str | int]]:
    if not (match := re.fullmatch(r"([A-Za-z_]\w*)=([^,]+(?:,[^,]+)*)", text)):
        raise argparse.ArgumentTypeError(f"{text!r} is not like ROOF=0,1,2")
    values = (value.strip() for value in match[2].split(","))
    return [(match[1], int(each) if re.fullmatch(r"-?\d{1,9}", each) else each) for each in values]


def _boards(files: list[Path], arguments: argparse.Namespace) -> dict[str, Settings]:
    """Each by a name that tells it from the others."""
    variants = [(each,) for each in arguments.each or ()] or [()]
    if (count := len(files) * len(variants)) > _MOST_BOARDS:
        raise CommandError(f"that is {count} boards, and a preview plays up to {_MOST_BOARDS}")
    boards: dict[str, Settings] = {}
    for file in files:
        show = options.show_settings(
            file, arguments, None, real_time=True, network=arguments.network
        )
        for variables in variants:
            words = [f"{name}={value}" for name, value in variables]
            if len(files) > 1 or not words:
                words.insert(0, file.as_posix() if len(files) > 1 else show.path.name)
            if " ".join(words) in boards:
                words.append(f"(board {len(boards) + 1})")
            boards[" ".join(words)] = replace(show, variables=variables)
    return boards


def _judge(settings: Settings, recording: Recording) -> list[Finding]:
    return Verdict(settings, recording, recording.board).while_watching


def _play(file: Path, arguments: argparse.Namespace) -> Recording:
    settings = options.show_settings(
        file, arguments, None, real_time=True, network=arguments.network
    )
    recording = Recording(settings)
    with contextlib.suppress(KeyboardInterrupt):  # the usual way to end a preview
        terminal.play(settings, recording, Console())
    _print_summary(settings, recording)
    return recording


def _summarize(file: Path, arguments: argparse.Namespace) -> Recording:
    online = arguments.network  # real packets arrive in real time
    settings = options.show_settings(file, arguments, _SECONDS, real_time=online, network=online)
    recording = Recording(settings)
    batch.record(settings, recording, console=lambda: sys.stdout, read_line=_read_piped_line)
    _print_summary(settings, recording)
    return recording


def _read_piped_line() -> str | None:
    line = sys.stdin.readline() if sys.stdin and not sys.stdin.isatty() else ""
    return line.rstrip("\r\n") if line else None


def _save_picture(file: Path, arguments: argparse.Namespace) -> Recording:
    path = options.picture_path(arguments.out, "--out", tuple(_FPS))
    kind, online = path.suffix.lower(), arguments.network
    settings = options.show_settings(file, arguments, _SECONDS, real_time=online, network=online)
    fps, width = arguments.fps or _FPS[kind], arguments.width or 800
    if kind == ".gif" and fps > _GIF_MOST_FPS:
        raise CommandError(f"--fps {fps:g}: a GIF plays at most {_GIF_MOST_FPS} frames a second")
    if (samples := (settings.limit or 0) / SECOND * fps) > _MOST_SAMPLES[kind]:
        raise CommandError(
            f"that is {samples:.0f} frames, and a {kind} may have {_MOST_SAMPLES[kind]}. "
            "Lower --seconds or --fps."
        )
    recording = Recording(settings)
    film = pictures.Film(recording.stage, fps)
    batch.record(settings, recording, console=lambda: sys.stdout, before=film.before)
    if recording.crash:
        return recording
    if not any(recording.stage):
        raise CommandError(f"the show sent no frame, so {path} was not written", FAULT)
    film.finish(recording.duration)
    if kind == ".png":
        batch.save(path, pictures.timeline_png(film, width))
    else:
        with batch.progress_bar() as progress:
            frames = pictures.glowing_frames(film, width)
            tracked = progress.track(frames, total=len(film), description="Drawing")
            batch.save(path, pictures.animated_gif(iter(tracked), fps))
    _print_summary(settings, recording)
    print(f"Wrote {path}")
    return recording


def _print_summary(settings: Settings, recording: Recording) -> None:
    if not recording.crash:
        print("\n".join(summary(recording, _judge(settings, recording))))
