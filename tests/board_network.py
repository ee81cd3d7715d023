"""Giving a test a board's network: the simulator's stand-ins, on a ``Lan`` or on real sockets."""

import shutil
import socket
import sys
import time
from pathlib import Path
from types import SimpleNamespace

from ws28anim_host.sim.board import sockets
from ws28anim_host.sim.board.radio import Radio, mdns_module, wifi_module

LAN_FILES = [Path(__file__).with_name("lan.py"), Path(sockets.__file__)]
"""What a board needs to import ``lan``."""


def lan_in(folder):
    """The same, as a folder for MicroPython."""
    for path in LAN_FILES:
        shutil.copy(path, folder)
    return folder


def board_pool(port):
    """That port's ``socketpool`` on this computer's sockets, or None for no port."""
    return port and sockets.SocketPool(port, socket, lambda ms: time.sleep(ms / 1000))


def become_board(monkeypatch, stack, port="espressif", *, wait=None, version=10, **mdns):
    """After this, ``socket`` is missing and the board's modules are there. Returns its parts."""
    wait = wait or stack.wait
    radio, pool = Radio(wait, "192.0.2.5"), sockets.SocketPool(port, stack, wait, version)
    modules = {
        "socket": None,
        "socketpool": SimpleNamespace(SocketPool={radio: pool}.__getitem__),
        "wifi": wifi_module(radio, version),
        "mdns": mdns_module(port, radio, **mdns),
    }
    for name, module in modules.items():
        monkeypatch.setitem(sys.modules, name, module)
    return SimpleNamespace(radio=radio, pool=pool, mdns=modules["mdns"])
