"""Turn a palette, map, picture or xLights sequence into a file for a board.

It makes a small module from WLED palettes, GIMP .gpl files, lists of hex colours, WLED
ledmaps and gaps files, Pixelblaze maps and backups, lists of x,y,z such as marimapper's,
and xLights custom and poly-line models. A palette of more than 256 colours is thinned to 256.

It makes a file for Clip from a GIF, PNG, WebP, BMP or JPEG, or an xLights .fseq. Given a
folder of sequences, it makes a folder of clips with the same names, for MultiSync.

examples:
  ws28anim convert sunset.gpl
  ws28anim convert ledmap.json --out star.py
  ws28anim convert 2d-gaps.json --panel 16x16 --corner bottom-left
  ws28anim convert led_map_3d.csv --out tree.py
  ws28anim convert tree.xmodel --out -          (print it)
  ws28anim convert heart.gif --panel 16x16
  ws28anim convert waves.png --panel 60x1 --frames rows --fps 30
  ws28anim convert carol.fseq --range 301-1200
  ws28anim convert sequences --range 301-1200 --out clips
"""

import argparse
import json
import re
import sys
from collections.abc import Callable
from contextlib import redirect_stdout, suppress
from pathlib import Path
from typing import Any

from ws28anim._support.files import kinds
from ws28anim._support.files.text import MAX_BYTES
from ws28anim._support.notice import notice
from ws28anim.clip import fseq
from ws28anim.layout import maps
from ws28anim.layout._matrix import Matrix
from ws28anim.layout.base import Layout
from ws28anim.layout.placing import placement
from ws28anim.palette import Palette
from ws28anim.palette import files as palettes
from ws28anim_host.cli import outfile
from ws28anim_host.convert import clips, modules
from ws28anim_host.convert.sequence import read_sequence
from ws28anim_host.convert.xmodel import read_xmodel
from ws28anim_host.text.errors import CommandError

_CORNERS = ("top-left", "top-right", "bottom-left", "bottom-right")
_PICTURE = re.compile(rb"GIF8|\x89PNG|BM|\xff\xd8\xff|RIFF....WEBP", re.DOTALL)
_NOT_FOR_SEQUENCES = "up panel layout crop frames fps corner vertical no_serpentine"
_USES = {"palette": "Rainbow(palette)", "layout": "Rainbow().on(layout)"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", type=Path, help="the palette, map, picture, sequence or folder of sequences")
    add("--out", type=Path, metavar="FILE", help="what to write (default: named after the file)")
    add("--force", action="store_true", help="replace that file if it exists")
    add("--panel", type=_size, metavar="WxH", help="the panel's width and height, such as 16x16")
    add = parser.add_argument_group("for a list of points").add_argument
    add(
        "--up",
        choices=maps.UPS,
        metavar="AXIS",
        help="the axis that rises, as in --up z or --up=-y",
    )
    add = parser.add_argument_group("for a picture").add_argument
    add("--layout", type=Path, metavar="FILE", help="fit it to this map, in place of --panel")
    add("--crop", action="store_true", help="fill the panel, and cut off what is over the edges")
    add(
        "--frames",
        choices=("sheet", "rows", "none"),
        help="cut a still into frames the size of the panel, or into rows, or keep it whole",
    )
    add("--fps", type=_fps, metavar="N", help="frames a second (default: the file's own, or 10)")
    add = parser.add_argument_group("for an xLights sequence").add_argument
    add("--range", type=_range, metavar="FIRST-LAST", help="the channels to keep, counted from 1")
    add = parser.add_argument_group("the panel's wiring, for a WLED gaps file").add_argument
    add("--corner", choices=_CORNERS, help="where the first pixel is (default: top-left)")
    add("--vertical", action="store_true", help="the wire runs along columns")
    add("--no-serpentine", action="store_true", help="every line runs the same way")


def run(arguments: argparse.Namespace) -> int:
    if arguments.file.is_dir():
        return _make_clips(arguments)
    opening = b""
    if arguments.file.is_file():
        with suppress(OSError), arguments.file.open("rb") as file:  # Reading it again says why not
            opening = file.read(12)
    if _PICTURE.match(opening):
        _refuse(arguments, "a picture", "up range corner vertical no_serpentine")
        from ws28anim_host.convert.picture import read_picture

        options = _picture_size(arguments), arguments.crop, arguments.frames, arguments.fps
        return _make_clip(arguments, lambda: read_picture(arguments.file, *options))
    if opening[:4] in fseq.MAGICS:
        _refuse(arguments, "a sequence", _NOT_FOR_SEQUENCES)
        return _make_clip(arguments, lambda: read_sequence(arguments.file, arguments.range))
    return _make_module(arguments)


def _refuse(arguments: argparse.Namespace, kind: str, options: str) -> None:
    for option in options.split():
        if getattr(arguments, option):
            flag = "--" + option.replace("_", "-")
            raise CommandError(f"{arguments.file} is {kind}, which takes no {flag}: leave it out")


def _picture_size(arguments: argparse.Namespace) -> tuple[int, int]:
    if bool(arguments.panel) == bool(arguments.layout):
        fix = "give its size on the LEDs with either --panel, such as --panel 16x16, or --layout"
        raise CommandError(f"{arguments.file} is a picture: {fix}")

    def interpret(kind: str, content: Any) -> Layout:
        return (
            read_xmodel(content) if kind == kinds.XML else maps.to_map(kind, content, None)
        ).layout()

    try:
        layout = _panel(arguments) or kinds.read(arguments.layout, MAX_BYTES, interpret)
    except ValueError as error:
        raise CommandError(f"--layout {error}") from None
    plan = placement(layout, None, planar=True, spatial=False)
    return plan.width, plan.height


def _make_clip(arguments: argparse.Namespace, read: Callable[[], clips.Frames]) -> int:
    source: Path = arguments.file
    path: Path = arguments.out or Path()
    if path.is_dir():
        path /= source.stem + ("-clip" if source.suffix.lower() == ".fseq" else "") + ".fseq"
    if path.suffix.lower() != ".fseq":
        raise CommandError(f"--out {path}: a clip's name must end in .fseq")
    _check_is_not(source, path)
    outfile.check(path, arguments.force)
    try:
        frames = read()
    except ValueError as error:
        raise CommandError(f"{source}: {error}") from None
    content = frames.as_fseq()
    outfile.write(path, content, arguments.force)
    print(f"Wrote {path}: {frames.describe()}. In code.py, beside it:")
    use = f"Clip({json.dumps(path.name, ensure_ascii=False)})"
    if frames.size and (arguments.layout or frames.size[1] > 1):
        use += ".on(layout)" if arguments.layout else f".on(Matrix{frames.size})"
    print(f"  from ws28anim.clip import Clip\n  {use}")
    if warning := clips.drive_warning(frames):
        print(f"ws28anim: {warning}", file=sys.stderr)
    return 0


def _make_clips(arguments: argparse.Namespace) -> int:
    """A leader knows a clip by its sequence's name. One bad file does not hold up the rest."""
    folder: Path = arguments.out or Path("clips")
    found = sorted(arguments.file.glob("[!.]*.[fF][sS][eE][qQ]"))
    if not found:
        raise CommandError(f"{arguments.file} is a folder with no .fseq files: name a file")
    _refuse(arguments, "a folder of sequences", _NOT_FOR_SEQUENCES)
    for source in found:
        _check_is_not(source, folder / source.name)
        outfile.check(folder / source.name, arguments.force)
    problems = []
    for source in found:
        try:
            frames = read_sequence(source, arguments.range)
        except ValueError as error:
            problems.append(f"{source}: {error}.")
            continue
        outfile.write(folder / source.name, frames.as_fseq(), arguments.force)
        print(f"Wrote {folder / source.name}: {frames.describe()}.")
    if problems:
        raise CommandError(" ".join(problems))
    use = f'MultiSync("0.0.0.0", clips={json.dumps(folder.name, ensure_ascii=False)})'
    print(f"In code.py, beside {folder}:\n  from ws28anim.live import MultiSync\n  {use}")
    return 0


def _check_is_not(source: Path, path: Path) -> None:
    if path.exists() and path.samefile(source):
        raise CommandError(f"{path} is the file being converted: choose another name with --out")


def _make_module(arguments: argparse.Namespace) -> int:
    with redirect_stdout(sys.stderr):  # A notice must not land in a module that is printed
        module = _read(arguments.file, _panel(arguments), arguments.up)
    _refuse(arguments, f"a {module.variable}", "layout crop frames fps range")
    source = module.source(arguments.file.name)
    if str(arguments.out) == "-":
        print(source, end="")
        return 0
    path: Path = arguments.out or Path()
    if path.is_dir():
        path /= modules.module_name(arguments.file.stem, module.variable) + ".py"
    if path.suffix != ".py" or not modules.is_importable(path.stem):
        better = modules.module_name(path.stem, module.variable)
        raise CommandError(f"--out {path}: code.py could not import that name. Try {better}.py")
    _check_is_not(arguments.file, path)
    outfile.write(path, source.encode(), arguments.force)
    print(f"Wrote {path}: {module.summary[0].lower()}{module.summary[1:]}. In code.py, beside it:")
    print(f"  from {path.stem} import {module.variable}\n  {_USES[module.variable]}")
    return 0


def _read(path: Path, panel: Matrix | None, up: str | None) -> modules.Module:
    def interpret(kind: str, content: Any) -> modules.Module:
        if kind in kinds.MAPS:
            return modules.layout_module(maps.to_map(kind, content, panel, up))
        if up:
            raise ValueError(f"this is {kind}, and --up is only for a list of points")
        if panel:
            raise ValueError(
                f"this is {kind}, and --panel is only for a WLED gaps file or a picture"
            )
        if kind == kinds.XML:
            return modules.layout_module(read_xmodel(content))
        if path.stat().st_size > palettes.MAX_BYTES:
            raise ValueError(f"not a map, and past a palette's limit of {palettes.MAX_BYTES} bytes")
        colors, positions = palettes.read_colors(kind, content, most=sys.maxsize)
        return modules.palette_module(_thinned(colors, positions))

    try:
        module: modules.Module = kinds.read(path, MAX_BYTES, interpret)
    except ValueError as error:
        raise CommandError(str(error)) from None
    return module


def _thinned(colors: list[Any], positions: list[float] | None) -> Palette:
    """As many colours as a palette holds, picked evenly from the first to the last."""
    most = palettes.MAX_COLORS
    if len(colors) > most:
        notice("palette", f"a palette holds {most} colours, so these {len(colors)} are thinned")
        kept = [round(at * (len(colors) - 1) / (most - 1)) for at in range(most)]
        colors = [colors[at] for at in kept]
        positions = positions and [positions[at] for at in kept]
    return Palette(colors, positions=positions)


def _size(text: str) -> tuple[int, int]:
    if match := re.fullmatch(r"\s*(\d{1,5})\s*[xX×]\s*(\d{1,5})\s*", text):
        return int(match[1]), int(match[2])
    raise argparse.ArgumentTypeError(f"{text!r} is not a width and height such as 16x16")


def _fps(text: str) -> float:
    if re.fullmatch(r"\d{1,3}(\.\d+)?", text) and 0.1 <= float(text) <= 100:
        return float(text)
    raise argparse.ArgumentTypeError(f"{text!r} is not a number from 0.1 to 100")


def _range(text: str) -> range:
    if match := re.fullmatch(r"\s*(\d{1,8})\s*[-–]\s*(\d{1,8})\s*", text):
        if 1 <= int(match[1]) <= int(match[2]):
            return range(int(match[1]) - 1, int(match[2]))
    raise argparse.ArgumentTypeError(f"{text!r} is not a first and last channel such as 1-900")


def _panel(arguments: argparse.Namespace) -> Matrix | None:
    if not arguments.panel:
        if arguments.corner or arguments.vertical or arguments.no_serpentine:
            raise CommandError("--corner, --vertical and --no-serpentine go with --panel")
        return None
    width, height = arguments.panel
    try:
        return Matrix(
            width,
            height,
            serpentine=not arguments.no_serpentine,
            corner=arguments.corner or _CORNERS[0],
            vertical=arguments.vertical,
        )
    except ValueError as error:
        raise CommandError(f"--panel: {error}") from None
