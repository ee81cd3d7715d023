"""List the effects and palettes, or show one effect's options or source.

examples:
  ws28anim effects
  ws28anim effects water
  ws28anim effects comet
  ws28anim effects snow --source
"""

import argparse
import inspect
import re

from ws28anim import Animation, effects, sound
from ws28anim.color.palette_table import palette_names
from ws28anim_host.hardware.datafile import plain
from ws28anim_host.text.errors import CommandError, suggestion
from ws28anim_host.text.tables import table, wrapped
from ws28anim_host.view.effect_source import source_of
from ws28anim_host.view.effect_words import WORDS, found_by


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("effect", nargs="?", help="an effect's name, or a word to search for")
    parser.add_argument("--source", action="store_true", help="print its code, to copy and change")


def run(arguments: argparse.Namespace) -> int:
    wanted = arguments.effect
    if wanted is None:
        if arguments.source:
            raise CommandError("--source needs an effect's name: ws28anim effects snow --source")
        _list(list(WORDS))
        print("\n" + wrapped(", ".join(palette_names()), "Palettes: "))
        print("\n`ws28anim effects NAME` shows an effect's options, and --source its code.")
        return 0
    named = [name for name in WORDS if plain(name) == plain(wanted)] or found_by(wanted)
    if not named:
        hint = suggestion(wanted, list(WORDS))
        raise CommandError(f"no effect {wanted!r}.{hint} `ws28anim effects` lists them.")
    if len(named) > 1 and arguments.source:
        raise CommandError(f"{wanted!r} could be {', '.join(named)}: name one of them.")
    if len(named) > 1:
        _list(named)
    elif arguments.source:
        print(f"# Paste this into code.py, in place of: {_import_line(named[0])}")
        print(source_of(_effect(named[0])), end="")
    else:
        print(_import_line(named[0]) + "\n")
        print(wrapped(_parameters(named[0]) + ")", f"{named[0]}("))
        print("\n" + _help(named[0]))
    return 0


def _effect(name: str) -> type[Animation]:
    effect: type[Animation] = getattr(effects, name, None) or getattr(sound, name)
    return effect


def _import_line(name: str) -> str:
    return f"from {_effect(name).__module__.rpartition('.')[0]} import {name}"


def _list(names: list[str]) -> None:
    print(table((name, _summary(name)) for name in names))


def _help(name: str) -> str:
    """The docstring, without its markup."""
    text = inspect.getdoc(_effect(name)) or ""
    return re.sub(r":param (\w+):", r"\1:", text).replace("``", "").replace("::", ":")


def _summary(name: str) -> str:
    paragraph = " ".join(_help(name).partition("\n\n")[0].split())
    return ("" if hasattr(effects, name) else "With sound: ") + paragraph.rstrip(":.")


def _parameters(name: str) -> str:
    bare = [
        parameter.replace(annotation=inspect.Parameter.empty)
        for parameter in inspect.signature(_effect(name)).parameters.values()
    ]
    return str(inspect.Signature(bare))[1:-1]
