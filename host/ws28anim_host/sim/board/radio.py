"""``wifi``, ``mdns`` and ``ssl``, as CircuitPython has them beside its ``socketpool``."""

import ipaddress
import ssl
import sys
from collections.abc import Callable
from types import ModuleType, SimpleNamespace
from typing import Any

from ws28anim_host.sim.machine import module

_JOIN_SECONDS = 8
_HANDSHAKE_SECONDS = 5


class Radio:
    """``wifi.radio``. It starts joined, as the firmware joins before code.py runs."""

    hostname = "ws28anim"
    mac_address = bytes(6)
    ipv4_dns = ipv4_address_ap = None
    ap_active = False

    def __init__(self, wait: Callable[[int], object], address: str = "127.0.0.1") -> None:
        self.enabled = self.connected = self.router_is_up = True
        self.power_management = 1
        self._wait, self._address = wait, ipaddress.ip_address(address)

    @property
    def ipv4_address(self) -> object:
        return self._address if self.connected else None

    def connect(self, ssid: str, password: str = "", *, timeout: float = 0, **_: object) -> None:
        if not self.enabled:
            raise RuntimeError("WiFi is not enabled")
        if not self.router_is_up:
            self._wait(int(1000 * (timeout or _JOIN_SECONDS)))
            raise ConnectionError("No network with that ssid")
        self._wait(1)
        self.connected = True


def wifi_module(radio: Radio, version: int = 10) -> ModuleType:
    if version < 10:
        return module("wifi", radio=radio)
    return module("wifi", radio=radio, PowerManagement=SimpleNamespace(NONE=0, MIN=1, MAX=2))


def mdns_module(port: str, radio: Radio, web_workflow: bool = False) -> ModuleType:
    """Its ``servers`` are those in use, and each has the ``services`` that it advertises."""
    servers: list[Any] = []

    class Server:
        def __new__(cls, network_interface: object) -> "Server":
            if network_interface is not radio:
                raise ValueError("mDNS only works with built-in WiFi")
            if servers and web_workflow:
                return servers[0]  # type: ignore[no-any-return]
            if servers and port == "espressif":  # A Pico W has this check, but never arms it
                raise RuntimeError("mDNS already initialized")
            server = super().__new__(cls)
            server._names, server.services = {"hostname": radio.hostname}, {}
            servers.append(server)
            return server

        _names: dict[str, str]
        services: dict[tuple[str, str], tuple[str, int]]

        def _get(self, which: str) -> str:
            # The firmware keeps only a pointer, and the collector does not see the workflow's.
            names = self._names
            if web_workflow and which in names and sys.getrefcount(names[which]) <= 2:
                return "(freed memory)"
            return names.get(which, "")

        hostname = property(
            lambda self: self._get("hostname"),
            lambda self, name: self._names.update(hostname=name),
        )
        instance_name = property(
            lambda self: self._get("instance") or (self.hostname if port == "espressif" else ""),
            lambda self, name: self._names.update(instance=name),
        )

        def advertise_service(
            self, *, service_type: str, protocol: str, port: int, txt_records: object = None
        ) -> None:
            self.services[service_type, protocol] = (self.instance_name.encode().decode(), port)

        def find(self, **_: object) -> tuple[()]:
            return ()

        def deinit(self) -> None:
            if self in servers:
                servers.remove(self)

    if web_workflow:
        Server(radio)
    return module("mdns", Server=Server, servers=servers)


class SSLContext:
    """It wraps a socket of the pool before that connects, and shakes hands in ``connect``."""

    def __init__(self, is_real: bool = True) -> None:
        self._context = ssl.create_default_context() if is_real else None

    def load_verify_locations(self, cadata: str | None = None) -> None:
        if self._context:
            self._context.load_verify_locations(cadata=cadata)

    def wrap_socket(self, sock: Any, *, server_hostname: str | None = None) -> Any:
        def secure(raw: Any) -> Any:
            assert self._context
            raw.settimeout(_HANDSHAKE_SECONDS)
            wrapped = self._context.wrap_socket(raw, server_hostname=server_hostname)
            wrapped.setblocking(False)
            return wrapped

        sock._secure = secure if self._context else None
        return sock
