"""Serves the page, on loopback only."""

import contextlib
import json
import threading
import webbrowser
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from ws28anim_host.sim.events import RANGES, Change, Settings
from ws28anim_host.text.errors import FAULT, CommandError
from ws28anim_host.view.web.runner import Runner

_LOOPBACK = "127.0.0.1"
_ASSETS = {
    "/": ("index.html", "text/html"),
    "/page.css": ("page.css", "text/css"),
    "/page.js": ("page.js", "text/javascript"),
    "/leds.js": ("leds.js", "text/javascript"),
    "/controls.js": ("controls.js", "text/javascript"),
}
_POLICY = "default-src 'self'; img-src data:; frame-ancestors 'none'"
_KEEP_ALIVE_SECONDS = 10
_MOST_BODY_BYTES = 256


def serve(settings: Settings, port: int, *, open_browser: bool) -> None:
    """Serve until Ctrl-C."""
    runner = Runner(settings)
    try:
        server = _Server(port, runner)
    except OSError as error:
        problem = f"cannot listen on port {port}: {error.strerror}. Choose another with --port."
        raise CommandError(problem, FAULT) from None
    address = f"http://{_LOOPBACK}:{server.server_port}/"
    with server, contextlib.suppress(KeyboardInterrupt):
        threading.Thread(target=server.serve_forever, daemon=True).start()
        print(f"Previewing {settings.path.name} at {address} (Ctrl-C stops)", flush=True)
        if open_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        runner.run_for_ever()


class _Server(ThreadingHTTPServer):
    def __init__(self, port: int, runner: Runner) -> None:
        super().__init__((_LOOPBACK, port), _Handler)
        self.runner = runner
        self.hosts = {f"{name}:{self.server_port}" for name in (_LOOPBACK, "localhost")}
        if self.server_port == 80:
            self.hosts |= {_LOOPBACK, "localhost"}


class _Handler(BaseHTTPRequestHandler):
    server: _Server
    timeout = 30

    def handle(self) -> None:
        with contextlib.suppress(ConnectionError, TimeoutError):  # the page was closed
            super().handle()

    def do_GET(self) -> None:
        path = self.path.partition("?")[0]
        if not self._is_from_our_page():
            self.send_error(HTTPStatus.FORBIDDEN)
        elif path == "/events":
            self._stream()
        elif path in _ASSETS:
            name, kind = _ASSETS[path]
            self._begin(HTTPStatus.OK, kind)
            self.wfile.write((Path(__file__).parent / name).read_bytes())
        else:
            self.send_error(HTTPStatus.NOT_FOUND)

    def do_POST(self) -> None:
        runner = self.server.runner
        actions = {"/pause": runner.pause, "/resume": runner.resume, "/restart": runner.restart}
        if not self._is_from_our_page():
            self.send_error(HTTPStatus.FORBIDDEN)
        elif self.path in actions:
            actions[self.path]()
            self._begin(HTTPStatus.NO_CONTENT, "text/plain")
        elif self.path == "/input":
            change = self._read_change()
            is_taken = change is not None and runner.change(change)
            self._begin(HTTPStatus.NO_CONTENT if is_taken else HTTPStatus.BAD_REQUEST, "text/plain")
        else:
            self.send_error(HTTPStatus.NOT_FOUND)

    def log_message(self, format: str, *arguments: Any) -> None:
        """Requests are of no interest to someone watching a show."""

    def _read_change(self) -> Change | None:
        """Read a body like ``{"kind": "knob", "name": "A0", "value": 0.5}``."""
        with contextlib.suppress(ValueError, KeyError, TypeError):
            size = int(self.headers["Content-Length"])
            if 0 < size <= _MOST_BODY_BYTES:
                body = json.loads(self.rfile.read(size))
                low, high = RANGES[body["kind"]]
                value, is_whole = body["value"], body["kind"] in ("press", "shake", "turn")
                if low <= value <= high and not (is_whole and value % 1):
                    return Change(body["kind"], str(body["name"]), value)
        return None

    def _is_from_our_page(self) -> bool:
        """Another site can point its own name at loopback, or post from its own origin."""
        host = self.headers.get("Host", "").lower()
        origin = self.headers.get("Origin", f"http://{host}")
        return host in self.server.hosts and origin == f"http://{host}"

    def _begin(self, status: HTTPStatus, kind: str) -> None:
        self.send_response(status)
        self.send_header("Content-Type", f"{kind}; charset=utf-8")
        self.send_header("Content-Security-Policy", _POLICY)
        self.send_header("X-Content-Type-Options", "nosniff")
        self.send_header("Cache-Control", "no-store")
        self.end_headers()

    def _stream(self) -> None:
        self._begin(HTTPStatus.OK, "text/event-stream")
        seen: dict[str, Any] = {}
        while True:
            news = self.server.runner.bulletin.news(seen, _KEEP_ALIVE_SECONDS)
            self.wfile.write(f"data: {json.dumps(news)}\n\n".encode())
