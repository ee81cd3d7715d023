"""Lets a browser on this computer, and no other, open the page of a show's ``WebRemote``."""

import contextlib
import socket
import sys
from types import ModuleType
from typing import Any

from ws28anim_host.sim.events import Serving
from ws28anim_host.sim.machine import Machine


def serve_on_loopback(machine: Machine, tcp: ModuleType) -> None:
    """Call this as the library's ``_tcp`` is loaded, as ``WebRemote`` binds ``listen`` by name."""

    def listen(pool: Any, host: str, port: int) -> socket.socket:
        listener = listen_on_loopback(port + 8000 if 0 < port < 1024 else port)
        address = "http://{}:{}/".format(*listener.getsockname())
        machine.link.note(f"The light's own page is at {address}, for this computer only.")
        machine.link.send(Serving(address))
        return listener

    vars(tcp)["listen"] = listen


def listen_on_loopback(port: int) -> socket.socket:
    """On this port if it is free, so that the address outlasts a reload."""
    listener = socket.socket()
    if sys.platform != "win32":
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    for choice in (port, 0):
        with contextlib.suppress(OSError):
            listener.bind(("127.0.0.1", choice))
            listener.listen()
            listener.setblocking(False)
            return listener
    raise OSError("no port is free on this computer")
