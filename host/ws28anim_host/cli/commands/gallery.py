"""Make a web page that pictures every effect.

examples:
  ws28anim gallery
  ws28anim gallery --web
  ws28anim gallery --color sunset --count 150 --out sunset.html
  ws28anim gallery --color my.gpl
  ws28anim gallery fire ocean --seconds 20
"""

import argparse
import os
import re
from pathlib import Path

from ws28anim.effects import Solid
from ws28anim.palette import Palette
from ws28anim_host.cli import options
from ws28anim_host.hardware.datafile import plain
from ws28anim_host.text.errors import CommandError, suggestion
from ws28anim_host.view import batch
from ws28anim_host.view.effect_words import WORDS
from ws28anim_host.view.web.gallery import Gallery

_TITLE = b"<title>ws28anim effects</title>"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("effects", nargs="*", metavar="EFFECT", help="only these, in any case")
    view = parser.add_mutually_exclusive_group().add_argument
    view("--out", type=Path, default=Path("gallery.html"), metavar="FILE", help="gallery.html")
    view("--web", action="store_true", help="open a live page, with a slider for every option")
    add("--color", help="a colour, a palette or a palette file, in place of each one's own")
    add("--count", type=options.whole_number(1, 2000), default=100, help="pixels (100)")
    add("--seconds", type=options.number(0.1, 60), metavar="N", help="how long to picture")
    options.add_web_arguments(parser)


def run(arguments: argparse.Namespace) -> int:
    options.refuse_strays(arguments, "web", "port", "no_browser")
    path = None if arguments.web else options.picture_path(arguments.out, "--out", (".html",))
    if path and path.exists() and _TITLE not in path.read_bytes():
        raise CommandError(f"{path} is there already and is not a gallery: give another --out")
    color = None if arguments.color is None else _color(arguments.color)
    names = list(dict.fromkeys(map(_find, arguments.effects))) or sorted(WORDS)
    gallery = Gallery(arguments.count, arguments.seconds, color, arguments.color, arguments.web)
    with batch.progress_bar() as progress:
        page = gallery.page(progress.track(names, description="Drawing"))
    if path:
        batch.save(path, page.encode())
        print(f"Wrote {path}. Open it in a browser, or add --web to try every option.")
    else:
        gallery.serve(page, port=arguments.port or 0, open_browser=not arguments.no_browser)
    return 0


def _color(typed: str) -> str | Palette:
    """A name comes first, so that a stray file called "red" changes nothing."""
    try:
        try:
            Solid(typed)
        except ValueError:
            if re.search(r"\.[A-Za-z]+$", typed) or os.path.isfile(typed):
                return Palette.load(typed)
            raise
    except ValueError as error:
        raise CommandError(f"--color: {error}") from error
    return typed


def _find(typed: str) -> str:
    for name in WORDS:
        if plain(name) == plain(typed):
            return name
    hint = suggestion(typed, WORDS)
    raise CommandError(f"no effect {typed!r}.{hint} `ws28anim effects` lists them.")
