"""The show's network: a silent one, unless the user asks for the computer's own."""

import errno
import socket
import sys
import time
from functools import partial
from types import ModuleType
from typing import Any, NoReturn, Self

from ws28anim_host.sim.board.radio import Radio, SSLContext, mdns_module, wifi_module
from ws28anim_host.sim.board.sockets import SocketPool
from ws28anim_host.sim.events import SECOND
from ws28anim_host.sim.machine import Machine, module
from ws28anim_host.sim.web_remote import listen_on_loopback

_OFF = "The show uses the network, which is off: nothing is sent or received. --network allows it."
_REAL_USE = frozenset(
    f"socket.{event}"
    for event in "bind connect sendto sendmsg getaddrinfo gethostbyname gethostbyaddr".split()
)


def network_modules(machine: Machine) -> list[ModuleType]:
    """Return ``socket`` and a board's modules. With no board named, no port's limits apply."""
    is_real, board = machine.settings.network, machine.settings.board
    stack = socket if is_real else _silent_sockets(machine)

    def wait(ms: int) -> None:
        if is_real:
            time.sleep(ms / 1000)
        machine.clock.advance(ms * SECOND // 1000)

    radio = Radio(wait)
    port = "raspberrypi" if machine.board.port == "raspberrypi" else "espressif"
    modules = [stack, wifi_module(radio), mdns_module(port, radio)]
    pool: object = module("SocketPool", stack, EAI_NONAME=-2)
    if board and not board.is_linux:
        pool = SocketPool(port, stack, wait)
        context = partial(SSLContext, is_real)
        modules.append(module("ssl", SSLContext=context, create_default_context=context))
    return [*modules, module("socketpool", SocketPool=lambda radio: pool)]


def refuse_real_sockets(machine: Machine) -> None:
    """Catch libraries, such as requests, that reach the real ``socket`` on the show's behalf."""

    def audit(event: str, _: object) -> None:
        # On Windows, asyncio wakes its own loop through a pair of connected sockets.
        if event in _REAL_USE and "socketpair" not in sys._getframe(1).f_code.co_name:
            if sys._getframe(1).f_code is listen_on_loopback.__code__:
                return
            machine.link.note(_OFF)
            raise OSError(errno.ENETDOWN, "the network is off in a simulation without --network")

    sys.addaudithook(audit)


def _silent_sockets(machine: Machine) -> ModuleType:
    class Socket:
        def __init__(self, *_: Any, **__: Any) -> None:
            self._reply = b""
            self._timeout: float | None = None
            self._address = ("0.0.0.0", 0)

        def __enter__(self) -> Self:
            return self

        def __exit__(self, *_: object) -> None:
            self.close()

        def bind(self, address: tuple[str, int]) -> None:
            self._accept_quietly()
            self._address = address

        def getsockname(self) -> tuple[str, int]:
            return self._address

        def settimeout(self, timeout: float | None) -> None:
            self._timeout = timeout

        def setblocking(self, flag: bool) -> None:
            self._timeout = None if flag else 0

        def sendto(self, data: bytes, address: Any = None, *_: Any) -> int:
            self._reply = machine.calendar.ntp_reply(data, address)
            if not self._reply:
                self._accept_quietly()
            return len(data)

        def recv_into(self, buffer: Any, *_: Any) -> int:
            reply, self._reply = self._reply[: len(buffer)], b""
            if not reply:
                self._wait_in_vain()
            buffer[: len(reply)] = reply
            return len(reply)

        def recvfrom_into(self, buffer: Any, *_: Any) -> tuple[int, tuple[str, int]]:
            return self.recv_into(buffer), self._address

        def recvfrom(self, size: int, *_: Any) -> tuple[bytes, tuple[str, int]]:
            buffer = bytearray(size)
            return bytes(buffer[: self.recv_into(buffer)]), self._address

        def close(self) -> None:
            machine.clock.poll()

        def _accept_quietly(self, *_: Any) -> None:
            machine.link.note(_OFF)
            machine.clock.poll()

        def _wait_in_vain(self, *_: Any) -> NoReturn:
            self._accept_quietly()
            if self._timeout is None:
                machine.clock.wait_for_ever()
            machine.clock.advance(int(self._timeout * SECOND))
            code = errno.ETIMEDOUT if self._timeout else errno.EAGAIN
            raise OSError(code, errno.errorcode[code])

        send = sendall = sendto
        connect = listen = setsockopt = _accept_quietly
        accept = recv = _wait_in_vain

    def getaddrinfo(host: str, port: int, *_: Any, **__: Any) -> list[Any]:
        return [(socket.AF_INET, socket.SOCK_DGRAM, 0, "", (host, port))]

    return module(
        "socket", socket, socket=Socket, getaddrinfo=getaddrinfo, gethostbyname=lambda host: host
    )
