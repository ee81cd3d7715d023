"""Make a web page that pictures every effect.

examples:
  ws28anim gallery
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
from ws28anim_host.view import gallery as catalog
from ws28anim_host.view.web.gallery import Gallery

_TITLE = b"<title>ws28anim effects</title>"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("effects", nargs="*", metavar="EFFECT", help="only these, in any case")
    add("--out", type=Path, default=Path("gallery.html"), metavar="FILE", help="gallery.html")
    add("--color", help="a colour, a palette or a palette file, in place of each one's own")
    add("--count", type=options.whole_number(1, 2000), default=100, help="pixels (100)")
    add("--seconds", type=options.number(0.1, 60), metavar="N", help="how long to picture")


def run(arguments: argparse.Namespace) -> int:
    path = options.picture_path(arguments.out, "--out", (".html",))
    if path.exists() and _TITLE not in path.read_bytes():
        raise CommandError(f"{path} is there already and is not a gallery: give another --out")
    color = None if arguments.color is None else _color(arguments.color)
    names = list(dict.fromkeys(map(_find, arguments.effects))) or catalog.names()
    gallery = Gallery(arguments.count, arguments.seconds, color, arguments.color)
    with batch.progress_bar() as progress:
        batch.save(path, gallery.page(progress.track(names, description="Drawing")).encode())
    print(f"Wrote {path}. Open it in a browser.")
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
    names = catalog.names()
    for name in names:
        if plain(name) == plain(typed):
            return name
    hint = suggestion(typed, names)
    raise CommandError(f"no effect {typed!r}.{hint} `ws28anim effects` lists them.")
