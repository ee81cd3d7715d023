"""Finds a board's drive, and reads what it says of itself."""

import os
import re
import shutil
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

import psutil

from ws28anim_host.text.errors import FAULT, CommandError

# FAT as Linux, macOS and Windows name it, and as ChromeOS and WSL pass it on. Looking only
# there keeps clear of network drives, which can hang.
_FILE_SYSTEMS = re.compile(r"(v|ex)?fat\d*|msdos(fs)?|lifs|fuseblk|drvfs|9p", re.IGNORECASE)
_CHROME_OS = Path("/mnt/chromeos/removable/CIRCUITPY")
_SECTOR = 512
# In a FAT folder a name takes one entry, and unless it is short, one more for every 13 letters.
_ENTRY_BYTES = 32
_LETTERS_AN_ENTRY = 13


@dataclass(frozen=True)
class Firmware:
    """What CircuitPython wrote in boot_out.txt when it started."""

    version: str
    board_name: str
    board_id: str
    processor: str

    @property
    def major(self) -> int:
        return int(self.version.split(".")[0])


def read_firmware(drive: Path) -> Firmware | None:
    try:
        with open(drive / "boot_out.txt", encoding="ascii", errors="replace") as file:
            text = file.read(1024)
    except OSError:
        return None
    banner = re.search(r"CircuitPython (\d{1,4}\.[!-~]+) on [^;]*; ([ -~]+) with ([ -~]+)", text)
    board_id = re.search(r"Board ID:\s*([\w.-]+)", text)
    if not banner:
        return None
    return Firmware(banner[1], banner[2], board_id[1] if board_id else "", banner[3])


def find_drive() -> Path:
    """Return the one board that is plugged in. Its drive may have been renamed."""
    mounts = [
        Path(partition.mountpoint)
        for partition in psutil.disk_partitions(all=True)
        if _FILE_SYSTEMS.fullmatch(partition.fstype) or _is_named(Path(partition.mountpoint))
    ]
    mounts = list(dict.fromkeys([*mounts, *filter(os.path.isdir, [_CHROME_OS])]))
    drives = [mount for mount in mounts if _is_named(mount) or read_firmware(mount)]
    if len(drives) > 1:
        choices = ", ".join(map(str, drives))
        raise CommandError(f"several boards are plugged in: choose one of {choices} with --drive")
    if drives:
        return drives[0]
    for mount in mounts:
        if os.path.isfile(mount / "INFO_UF2.TXT"):
            raise CommandError(
                f"the board at {mount} is in its bootloader. Press its reset button once, or "
                "copy CircuitPython's .uf2 from circuitpython.org to it.",
                FAULT,
            )
    raise CommandError(
        "no CIRCUITPY drive found. Plug the board in with a cable that carries data, open the "
        "drive once so that it is mounted, or give its path with --drive. A Feather ESP32 V2 has "
        "no drive: add --board esp32-v2 for its steps.",
        FAULT,
    )


def _is_named(mount: Path) -> bool:
    return mount.name.upper().startswith("CIRCUITPY")


def space(drive: Path) -> tuple[int, int]:
    """Return the free bytes, and the cluster: the least that a file or folder takes."""
    usage = shutil.disk_usage(drive)
    if hasattr(os, "statvfs"):
        return usage.free, max(os.statvfs(drive).f_frsize, _SECTOR)
    # Windows. CircuitPython's formatter doubles the cluster at each of these sizes.
    return usage.free, _SECTOR << sum(usage.total >= size << 20 for size in (2, 8, 32))


def in_clusters(sizes: Iterable[int], cluster: int) -> int:
    return sum(-(-size // cluster) * cluster for size in sizes)


def taken_by(files: Mapping[str, bytes], cluster: int) -> int:
    """The bytes of a drive that files take, with the folders that they are in."""
    entries: Counter[PurePosixPath] = Counter()
    for path in {path for name in map(PurePosixPath, files) for path in (name, *name.parents)}:
        entries[path.parent] += 1 + -(-len(path.name) // _LETTERS_AN_ENTRY)
    folders = ((count + 2) * _ENTRY_BYTES for count in entries.values())  # 2 for "." and ".."
    return in_clusters([*map(len, files.values()), *folders], cluster)
