"""Watch a show without hardware: in the terminal, in a browser or as a picture.

examples:
  ws28anim preview code.py
  ws28anim preview code.py --board m0 --seconds 5
  ws28anim preview code.py --chip WS2814C        (what a wrong chip looks like)
  ws28anim preview code.py --out show.gif --seconds 8
  ws28anim preview code.py --web                 (with a control for each input)
  ws28anim preview code.py --press D9@2 --knob A0=0.8@3
  ws28anim preview code.py --audio song.wav      (for its microphone to hear)

With no terminal it runs for 10 simulated seconds and prints a summary.
"""

import argparse
import contextlib
import sys
from pathlib import Path

from rich.console import Console

from ws28anim_host.cli import options
from ws28anim_host.sim.events import SECOND
from ws28anim_host.text.errors import FAULT, CommandError
from ws28anim_host.view import batch, pictures, terminal
from ws28anim_host.view.recording import Recording
from ws28anim_host.view.summary import summary

_SECONDS = 10
_FPS = {".gif": 25, ".png": 60}
_MOST_SAMPLES = {".gif": 3000, ".png": 30_000}
_GIF_MOST_FPS = 50  # browsers slow down anything faster


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_show_arguments(parser, "stop after N simulated seconds")
    add = parser.add_argument
    add("--network", action="store_true", help="let the show use this computer's real network")
    add("--traceback", action="store_true", help="if the show fails, print the whole traceback")
    view = parser.add_mutually_exclusive_group().add_argument
    view("--out", type=Path, metavar="FILE", help="save a .gif, or a .png of position by time")
    view("--web", action="store_true", help="open a live page that reloads when you save the show")
    add("--fps", type=options.number(0.01, 1000), help="with --out: GIF 25, PNG 60 rows")
    add("--width", type=options.whole_number(16, 4000), help="with --out: at most 800 wide")
    add("--port", type=options.whole_number(0, 65535), help="with --web: by default any free one")
    add("--no-browser", action="store_true", help="with --web: only print the page's address")


def run(arguments: argparse.Namespace) -> int:
    for view, flags in (("out", ("fps", "width")), ("web", ("port", "no_browser"))):
        for option in flags:
            if getattr(arguments, option) and not getattr(arguments, view):
                raise CommandError(f"--{option.replace('_', '-')} goes with --{view}")
    if arguments.web:
        from ws28anim_host.view.web.server import serve

        settings = options.show_settings(arguments, None, real_time=True, network=arguments.network)
        serve(settings, arguments.port or 0, open_browser=not arguments.no_browser)
        return 0
    if arguments.out:
        recording = _save_picture(arguments)
    elif sys.stdout.isatty():
        recording = _play(arguments)
    else:
        recording = _summarize(arguments)
    if recording.crash:
        if arguments.traceback:
            print(recording.crash.traceback, end="", file=sys.stderr)
        raise CommandError(str(recording.crash), FAULT)
    return 0


def _play(arguments: argparse.Namespace) -> Recording:
    settings = options.show_settings(arguments, None, real_time=True, network=arguments.network)
    recording = Recording(settings)
    with contextlib.suppress(KeyboardInterrupt):  # the usual way to end a preview
        terminal.play(settings, recording, Console())
    _print_summary(recording)
    return recording


def _summarize(arguments: argparse.Namespace) -> Recording:
    online = arguments.network  # real packets arrive in real time
    settings = options.show_settings(arguments, _SECONDS, real_time=online, network=online)
    recording = Recording(settings)
    batch.record(settings, recording, console=lambda: sys.stdout, read_line=_read_piped_line)
    _print_summary(recording)
    return recording


def _read_piped_line() -> str | None:
    line = sys.stdin.readline() if sys.stdin and not sys.stdin.isatty() else ""
    return line.rstrip("\r\n") if line else None


def _save_picture(arguments: argparse.Namespace) -> Recording:
    path = options.picture_path(arguments.out, "--out", tuple(_FPS))
    kind, online = path.suffix.lower(), arguments.network
    settings = options.show_settings(arguments, _SECONDS, real_time=online, network=online)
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
    _print_summary(recording)
    print(f"Wrote {path}")
    return recording


def _print_summary(recording: Recording) -> None:
    if not recording.crash:
        print("\n".join(summary(recording)))
