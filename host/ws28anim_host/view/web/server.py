"""Serves the preview's page or the gallery, on loopback only."""

import contextlib
import json
import threading
import webbrowser
from collections.abc import Callable, Iterator, Mapping
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import PurePath
from typing import Any

from ws28anim_host.text.errors import FAULT, CommandError

_LOOPBACK = "127.0.0.1"
_TYPES = {"": "text/html", ".css": "text/css", ".js": "text/javascript"}
_MOST_BODY_BYTES = 2048

Action = Callable[[Any], object]
"""Takes a POST's JSON and returns the reply's. A ValueError, KeyError or TypeError refuses it."""


@contextlib.contextmanager
def serving(
    what: str,
    files: Mapping[str, str],
    actions: Mapping[str, Action],
    *,
    port: int,
    open_browser: bool,
    policy: str = "default-src 'self'",
) -> Iterator[None]:
    """Serve for as long as the block runs, which Ctrl-C ends. Both mappings are by path."""
    try:
        server = _Server(port, files, actions, policy)
    except OSError as error:
        problem = f"cannot listen on port {port}: {error.strerror}. Choose another with --port."
        raise CommandError(problem, FAULT) from None
    address = f"http://{_LOOPBACK}:{server.server_port}/"
    with server, contextlib.suppress(KeyboardInterrupt):
        threading.Thread(target=server.serve_forever, daemon=True).start()
        print(f"{what} at {address} (Ctrl-C stops)", flush=True)
        if open_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        yield


class _Server(ThreadingHTTPServer):
    def __init__(
        self, port: int, files: Mapping[str, str], actions: Mapping[str, Action], policy: str
    ) -> None:
        super().__init__((_LOOPBACK, port), _Handler)
        self.files, self.actions = files, actions
        self.policy = f"{policy}; img-src data:; frame-ancestors 'none'"
        self.hosts = {f"{name}:{self.server_port}" for name in (_LOOPBACK, "localhost")}
        if self.server_port == 80:
            self.hosts |= {_LOOPBACK, "localhost"}


class _Handler(BaseHTTPRequestHandler):
    server: _Server
    timeout = 30
    protocol_version = "HTTP/1.1"  # The page asks for each frame, on one connection
    disable_nagle_algorithm = True

    def handle(self) -> None:
        with contextlib.suppress(ConnectionError, TimeoutError):  # the page was closed
            super().handle()

    def do_GET(self) -> None:
        path = self.path.partition("?")[0]
        if self._may_have(path, self.server.files):
            self._reply(self.server.files[path], _TYPES[PurePath(path).suffix])

    def do_POST(self) -> None:
        if not self._may_have(self.path, self.server.actions):
            return
        try:
            size = int(self.headers.get("Content-Length", 0))
            if not 0 <= size <= _MOST_BODY_BYTES:
                raise ValueError(size)
            reply = self.server.actions[self.path](json.loads(self.rfile.read(size) or "null"))
        except (ValueError, KeyError, TypeError, RecursionError):
            self.send_error(HTTPStatus.BAD_REQUEST)
        else:
            self._reply(json.dumps(reply), "application/json")

    def log_message(self, format: str, *arguments: Any) -> None:
        """Requests are of no interest to someone watching a show."""

    def _may_have(self, path: str, paths: Mapping[str, object]) -> bool:
        """Another site can point its own name at loopback, or post from its own origin."""
        host = self.headers.get("Host", "").lower()
        origin = self.headers.get("Origin", f"http://{host}")
        is_our_page = host in self.server.hosts and origin == f"http://{host}"
        if not (is_our_page and path in paths):
            self.send_error(HTTPStatus.NOT_FOUND if is_our_page else HTTPStatus.FORBIDDEN)
        return is_our_page and path in paths

    def _reply(self, text: str, kind: str) -> None:
        content = text.encode()
        self.send_response(HTTPStatus.OK)
        self.send_header("Content-Type", f"{kind}; charset=utf-8")
        self.send_header("Content-Length", str(len(content)))
        self.send_header("Content-Security-Policy", self.server.policy)
        self.send_header("X-Content-Type-Options", "nosniff")
        self.send_header("Cache-Control", "no-store")
        self.end_headers()
        self.wfile.write(content)
