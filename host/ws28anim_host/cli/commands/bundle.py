"""Make a zip of a show and the library, to drag onto a board with no tools.

examples:
  ws28anim bundle
  ws28anim bundle porch.py --out porch.zip
  ws28anim bundle --board m0
  ws28anim bundle --lib-only
"""

import argparse
import io
import zipfile
from pathlib import Path

from ws28anim_host.cli import outfile, shipping
from ws28anim_host.deploy import drives, payload
from ws28anim_host.text.errors import FAULT, CommandError

_README = """\
ws28anim {version} for CircuitPython 9 and 10 ({form}). MIT licence.

"""
_BY_DRIVE = """\
1. Plug in the board. A drive called CIRCUITPY appears.
2. If it has a code.py that you want to keep, copy that to your computer.
3. If it has a folder lib/ws28anim, delete that.
4. Copy what is in this zip's lib folder into the drive's lib folder.
5. Copy the other files, if any, to the drive. Copy code.py last: it starts the show.
6. Eject the drive before you unplug or reset the board.

A Mac adds a hidden file for each one that you drag, which can fill a small drive. For step 4,
run this in Terminal, in the unzipped folder: cp -RX lib /Volumes/CIRCUITPY
"""
_BY_WIFI = """\
This board has no CIRCUITPY drive, so its files go over Wi-Fi.

1. If it is not on your Wi-Fi yet, plug it in, open its serial console and press Ctrl-C, then
   Enter. Type these lines with your own network's name, its password, and a new password for
   the board. Then press its reset button.

   f = open("/settings.toml", "a")
   f.write('\\nCIRCUITPY_WIFI_SSID = "my network"\\n')
   f.write('CIRCUITPY_WIFI_PASSWORD = "its password"\\n')
   f.write('CIRCUITPY_WEB_API_PASSWORD = "a new password"\\n')
   f.close()

2. Open http://circuitpython.local/fs/ in a browser. Leave the user name empty, and give the new
   password. It is sent unencrypted, so use it for nothing else.
3. If the board has a code.py that you want to keep, save that to your computer.
4. If it has a folder lib/ws28anim, delete that.
5. In the top folder of that page, upload this zip's lib with the button for folders.
6. Upload the other files, if any, with the button for files. Upload code.py last: it starts the
   show.
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    shipping.add_arguments(parser, "a name or a .toml file (default: any board but the smallest)")
    add = parser.add_argument
    default = Path("ws28anim-bundle.zip")
    add("--out", type=Path, default=default, metavar="FILE", help=f"default: {default}")
    add("--force", action="store_true", help="replace that file if it exists")


def run(arguments: argparse.Namespace) -> int:
    path: Path = arguments.out
    if path.suffix.lower() != ".zip":
        raise CommandError(f"--out {path}: the name must end in .zip")
    outfile.check(path, arguments.force)
    load, board = shipping.prepare(arguments), shipping.named_board(arguments)
    if board and board.drive:
        room = board.drive.free_bytes
        needed = drives.taken_by(load.files, board.drive.cluster_bytes)
        if needed > room:
            raise CommandError(
                f"these files take {-(-needed // 1024)} kB, and the {board.name}'s drive holds "
                f"{room // 1024} kB. Use smaller files, or let it slim the library to a show.",
                FAULT,
            )
    readme = _README.format(version=payload.version(), form=load.form)
    readme += _BY_WIFI if board and not board.usb_drive else _BY_DRIVE
    if load.libraries:
        needs = f"The show also needs these from Adafruit's bundle: {', '.join(load.libraries)}."
        load.notes.append(needs)
        readme += f"\n{needs}\n"
    outfile.write(path, zipped({"README.txt": readme.encode(), **load.files}), arguments.force)
    own = [name for name in load.files if not payload.is_library(name)]
    print(f"Wrote {path}: {', '.join([*own, f'the library ({load.form})'])}.")
    print("Unzip it, and follow its README.txt.")
    for note in load.mistakes + load.notes:
        print("Note:", note)
    return 0


def zipped(files: dict[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)  # has a fixed date, so the same show gives the same zip
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
