"""List the effects and palettes, or show one effect's options.

examples:
  ws28anim effects
  ws28anim effects comet
"""

import argparse
import inspect
import re

from ws28anim import effects
from ws28anim.palette.built_in import palette_names
from ws28anim_host.hardware.datafile import plain
from ws28anim_host.text.errors import CommandError, suggestion
from ws28anim_host.text.tables import table, wrapped


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("effect", nargs="?", help="an effect's name, in any case")


def run(arguments: argparse.Namespace) -> int:
    names: list[str] = sorted(effects.__getattr__("__all__"))
    if arguments.effect is None:
        print(table((name, _summary(name)) for name in names))
        print("\n" + wrapped(", ".join(palette_names()), "Palettes: "))
        print("\nEffects that follow sound or music are in docs/sound.md.")
        print("`ws28anim effects NAME` shows an effect's options.")
        return 0
    name = next((each for each in names if plain(each) == plain(arguments.effect)), None)
    if name is None:
        hint = suggestion(arguments.effect, names)
        raise CommandError(f"no effect {arguments.effect!r}.{hint} `ws28anim effects` lists them.")
    print(f"from ws28anim.effects import {name}\n")
    print(wrapped(_parameters(name) + ")", f"{name}("))
    print("\n" + _help(name))
    return 0


def _help(name: str) -> str:
    """The docstring, without its markup."""
    text = inspect.getdoc(getattr(effects, name)) or ""
    return re.sub(r":param (\w+):", r"\1:", text).replace("``", "").replace("::", ":")


def _summary(name: str) -> str:
    paragraph = " ".join(_help(name).partition("\n\n")[0].split())
    return paragraph.rstrip(":.")


def _parameters(name: str) -> str:
    bare = [
        parameter.replace(annotation=inspect.Parameter.empty)
        for parameter in inspect.signature(getattr(effects, name)).parameters.values()
    ]
    return str(inspect.Signature(bare))[1:-1]
