"""Opening a TCP connection, with as little waiting as the machine allows."""

from ws28anim._support.clock import TICKS_MASK, Clock

if False:
    from ws28anim._support.types import Any

_SECONDS = 5


class Dial:
    """One try, which in time sets ``link`` to a socket that never waits, or sets ``error``.

    A computer makes it in a thread. A board waits here to look up a name and for TLS, which
    ``blocked_ms`` counts. Without TLS, its ``link`` may still be connecting to ``pending``.
    """

    def __init__(self, pool: "Any", host: str, port: int, tls: "Any") -> None:
        self.link: Any = None
        self.pending: Any = None
        self.error: Exception | None = None
        self._pool, self._address, self._tls = pool, (host, port), tls
        self._wanted = True
        ticks_ms = Clock().ticks_ms
        began = ticks_ms() & TICKS_MASK
        if hasattr(pool, "create_connection"):
            from threading import Thread

            Thread(target=self._try, args=(self._on_a_computer,), daemon=True).start()
        else:
            self._try(self._on_a_board)
        self.blocked_ms = ((ticks_ms() & TICKS_MASK) - began) & TICKS_MASK

    def close(self) -> None:
        self._wanted = False
        if self.link:
            self.link.close()

    def _try(self, connect: "Any") -> None:
        try:
            self.link = connect()
        except (OSError, RuntimeError, ValueError, MemoryError) as error:
            self.error = error
        if not self._wanted:
            self.close()

    def _on_a_computer(self) -> "Any":
        link = self._pool.create_connection(self._address, _SECONDS)
        if self._tls:
            link = self._tls.wrap_socket(link, server_hostname=self._address[0])
        link.setblocking(False)
        return link

    def _on_a_board(self) -> "Any":
        pool, (host, port) = self._pool, self._address
        address = pool.getaddrinfo(host, port, pool.AF_INET, pool.SOCK_STREAM)[0][-1]
        link = pool.socket(pool.AF_INET, pool.SOCK_STREAM)
        try:
            if self._tls:
                link = self._tls.wrap_socket(link, server_hostname=host)
            link.settimeout(_SECONDS if self._tls else 0)
            link.connect(address)
            link.settimeout(0)
        except Exception as error:
            # Without TLS, each port has its own error for "not yet", and goes on connecting.
            if self._tls or not isinstance(error, OSError):
                link.close()
                raise
            self.pending = address
        return link
