"""Finds the commands, parses the arguments and turns errors into one line and an exit code."""

import argparse
import importlib
import importlib.metadata
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from typing import NoReturn

from ws28anim_host.cli import commands
from ws28anim_host.text.errors import BAD_INPUT, FAULT, INTERRUPTED, CommandError, suggestion

_EXAMPLES = """\
examples:
  ws28anim preview code.py
  ws28anim check code.py --board feather_m4_express
  ws28anim plan --chip WS2814C --count 100 --volts 12
  ws28anim COMMAND --help
"""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise CommandError(f"{message}. See `{self.prog} --help`.")


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit code."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a legacy console must not crash us
    try:
        exit_code = _run(list(sys.argv[1:] if argv is None else argv))
        sys.stdout.flush()
        return exit_code
    except CommandError as error:
        return _report(str(error), error.exit_code)
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. Python would complain again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return FAULT
    except OSError as error:
        where = f"{error.filename}: " if error.filename else ""
        return _report(f"{where}{error.strerror or error}", FAULT)


def _run(argv: list[str]) -> int:
    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    names = [name for name in names if not name.startswith("_")]
    if argv and argv[0] in names:
        names = argv[:1]  # the others' imports would only slow the start
    elif argv and not argv[0].startswith("-"):
        hint = f" To see it, run `ws28anim preview {argv[0]}`." if argv[0].endswith(".py") else ""
        hint = hint or suggestion(argv[0], names)
        raise CommandError(f"no command {argv[0]!r}.{hint} The commands: {', '.join(names)}.")
    parser = _parser(names)
    if not argv:
        parser.print_help()
        return BAD_INPUT
    try:
        arguments, unknown = parser.parse_known_args(argv)
    except SystemExit:  # --help or --version
        return 0
    if unknown:
        flags = ["--" + name.replace("_", "-") for name in vars(arguments) if name != "run"]
        hint = suggestion(unknown[0].partition("=")[0], flags) if unknown[0].startswith("-") else ""
        problem = f"unrecognized arguments: {' '.join(unknown)}.{hint}"
        raise CommandError(f"{problem} See `ws28anim {argv[0]} --help`.")
    exit_code: int | None = arguments.run(arguments)
    return exit_code or 0


def _parser(names: list[str]) -> _Parser:
    parser = _Parser(
        prog="ws28anim",
        description="See an LED show, check a build before wiring it, and put it on a board.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"ws28anim {_version()}")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name in names:
        module = importlib.import_module(f"{commands.__name__}.{name}")
        summary, _, more = (module.__doc__ or "").partition("\n")
        subparser = subparsers.add_parser(
            name,
            help=summary,
            description=summary,
            epilog=more.strip("\n"),
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        module.add_arguments(subparser)
        subparser.set_defaults(run=module.run)
    return parser


def _version() -> str:
    try:
        return importlib.metadata.version("ws28anim")
    except importlib.metadata.PackageNotFoundError:
        return "(not installed)"


def _report(message: str, exit_code: int) -> int:
    print("ws28anim:", " ".join(message.splitlines()), file=sys.stderr)
    return exit_code
