"""Where Adafruit publishes mpy-cross, by the upload steps in CircuitPython's own workflows."""

import platform
import re

from ws28anim_host.deploy.drives import Firmware

_SERVER = "https://adafruit-circuit-python.s3.amazonaws.com/"
_USUAL = (10, 2, 1)  # its files load on all of 9 and 10
_LAST_FOR_INTEL_MACS = (10, 0, 3)
_LINUX = {
    "x86_64": ("linux-amd64", ".static"),
    "aarch64": ("linux-aarch64", ".static-aarch64"),
    "armv6l": ("linux-raspbian", ".static-raspbian"),
    "armv7l": ("linux-raspbian", ".static-raspbian"),
}


def mpy_cross_address(firmware: Firmware | None) -> str:
    """The file for this computer and that firmware, or the list of all if there is none."""
    release = re.fullmatch(r"(9|10)\.(\d{1,3})\.(\d{1,3})", firmware.version if firmware else "")
    version = tuple(map(int, release.groups())) if release else _USUAL
    system, processor = platform.system(), platform.machine()
    if system == "Windows":
        folder, ending = "windows", ".static.exe"
    elif system == "Darwin":
        folder, ending = "macos" if version >= (9, 1) else "macos-11", "-arm64"
        if processor != "arm64":
            version, ending = min(version, _LAST_FOR_INTEL_MACS), "-universal"
    elif system == "Linux" and processor in _LINUX:
        folder, ending = _LINUX[processor]
    else:
        return f"{_SERVER}index.html?prefix=bin/mpy-cross/"
    name = f"mpy-cross-{folder}-{'.'.join(map(str, version))}{ending}"
    return f"{_SERVER}bin/mpy-cross/{folder}/{name}"
