"""Which modules a board has."""

import sys

from ws28anim_host.hardware.boards import Board

# By a CircuitPython habit, secrets.py is the user's own file.
STANDARD = sys.stdlib_module_names - {"secrets"}

FIRMWARE_ONLY = frozenset(
    """
    _bleio alarm analogbufio analogio audiobusio audiocore audiodelays audiofilters audioi2sin
    audioio audiomixer audiomp3 audiopwmio bitbangio bitmaptools bitops board busdisplay busio
    countio digitalio displayio epaperdisplay fontio fourwire framebufferio gifio i2cdisplaybus
    keypad mdns microcontroller micropython msgpack neopixel_write nvm onewireio paralleldisplaybus
    pulseio pwmio rainbowio rgbmatrix rotaryio rp2pio rtc sdcardio socketpool storage supervisor
    synthio terminalio touchio ulab usb_cdc usb_hid usb_midi vectorio watchdog wifi
    """.split()
)
"""Modules of CircuitPython or Blinka that talk to hardware."""

_STANDARD_IN_CIRCUITPYTHON = frozenset(
    """
    __future__ array asyncio atexit binascii builtins codeop collections errno gc getpass hashlib
    io ipaddress json locale math os random re select ssl struct sys time traceback warnings zlib
    """.split()
)


def board_lacks(board: Board, module: str) -> bool:
    """Say whether ``import module`` must fail on the board, whatever is in its lib folder."""
    if module in board.lacks:
        return True
    is_for_computers = module in STANDARD or module == "numpy"
    return is_for_computers and not board.is_linux and module not in _STANDARD_IN_CIRCUITPYTHON
