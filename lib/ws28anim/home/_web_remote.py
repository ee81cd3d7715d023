"""A light's page and its JSON API."""

from ws28anim._support.checks import whole
from ws28anim._support.wifi_link import keeper
from ws28anim.home._announce import announce
from ws28anim.home._api import about, state, states
from ws28anim.home._guard import Guard
from ws28anim.home._http import BAD, Refusal, head, json_reply
from ws28anim.home._names import slug
from ws28anim.home._orders import carry_out, checked_lights, json_object
from ws28anim.home._server import Server
from ws28anim.home._tcp import listen
from ws28anim.outputs.udp import EVERY_ADDRESS, checked_address, find_pool
from ws28anim.player.task import Task

if False:
    from ws28anim._support.types import Any, Sequence
    from ws28anim.home._http import Reply, Request
    from ws28anim.home._light import Light

_PAGE = "ws28anim/home/phone.html"
_NOT_ALLOWED = "405 Method Not Allowed"
_POLICY = (
    "Content-Security-Policy: default-src 'none'; connect-src 'self'; img-src data:; "
    + "style-src 'unsafe-inline'; script-src 'unsafe-inline'; form-action 'none'; "
    + "frame-ancestors 'none'\r\n"
)


class WebRemote(Task):
    """Serves a page for a phone, and a JSON API, between the frames of a light's player::

        WebRemote(light, "0.0.0.0", password=os.getenv("LIGHT_PASSWORD"))

    :param light: A light, or a list of one player's lights, which then share the page.
    :param host: This machine's address to listen on, or ``"0.0.0.0"`` for all of them.
    :param password: Text, or False to let in anyone on the network.
    :param pool: Your own ``SocketPool``. By default Wi-Fi's, or the computer's.
    """

    def __init__(
        self,
        light: "Light | Sequence[Light]",
        host: str,
        *,
        port: int = 80,
        password: "str | bool | None" = None,
        pool: "Any" = None,
    ) -> None:
        self._lights, self._guard = checked_lights(light), Guard(password)
        self._keys = [slug(each.name) for each in self._lights]
        self._places = {b"/api/lights/" + key.encode(): at for at, key in enumerate(self._keys)}
        self._places[b"/api/light"] = 0
        fix = f"give this machine's own address, or {EVERY_ADDRESS!r} for all of them"
        host, port = checked_address("host", host, fix), whole("port", port, 0, 65535)
        self._pool, self._stay_joined = find_pool(pool), keeper(pool)
        try:
            listener = listen(self._pool, host, port)
        except OSError as error:
            raise OSError(
                f"cannot listen on {host} port {port} ({error}): {fix}, and try port=8080. "
                + "Port 80 needs root on a Pi, and a board's web workflow takes it"
            )
        bound = listener.getsockname() if hasattr(listener, "getsockname") else (host, port)
        self._host: str = bound[0]
        self._port: int = bound[1]
        self._server = Server(listener, self._answer)
        self._announced, self._mdns = False, None
        super().__init__(self._lights[0]._player)

    @property
    def port(self) -> int:
        """The TCP port. On a computer, port 0 picks a free one, and this says which."""
        return self._port

    def cancel(self) -> None:
        """Stop serving, and free the port."""
        super().cancel()
        self._server.close()
        self._mdns = None

    def _poll(self, elapsed_ms: int) -> None:
        if self._stay_joined() and not self._announced:
            self._announced = True
            self._mdns = announce(self._lights[0].name, self._host, self._port, self._pool)
        self._guard.advance(elapsed_ms)
        self._server.poll(elapsed_ms)

    def _answer(self, request: "Request", address: object) -> "Reply":
        path, lights, keys = request.path, self._lights, self._keys
        at = self._places.get(path)
        if at is not None:
            lights, keys = [lights[at]], [keys[at]]
        elif path not in (b"/", b"/api/about", b"/api/lights"):
            raise Refusal("404 Not Found", "use /api/light, or /api/lights/ and " + ", ".join(keys))
        takes_orders = path.startswith(b"/api/light")
        if request.method != b"GET" and not (takes_orders and request.method == b"POST"):
            methods = "GET, POST" if takes_orders else "GET"
            raise Refusal(_NOT_ALLOWED, "use " + methods, f"Allow: {methods}\r\n")
        if path == b"/":
            return _page()
        self._guard.check(request, address)
        if request.method == b"POST":
            # A browser asks leave before it sends this type for another site, and is refused.
            if request.header(b"content-type").split(b";", 1)[0].lower() != b"application/json":
                raise Refusal("415 Unsupported Media Type", "send Content-Type: application/json")
            try:
                carry_out(lights, json_object(request.body))
            except ValueError as error:
                raise Refusal(BAD, str(error))
        if at is not None:
            return json_reply(state(lights[0], keys[0]))
        return json_reply((about if path == b"/api/about" else states)(lights, keys))


def _page() -> "Reply":
    """It is sent from its file a little at a time, as it would take a tenth of a Pico W's heap."""
    lib = __file__[: __file__.rfind(_PAGE.split("/")[0])]  # Slimming moves this module
    try:
        file = open(lib + _PAGE, "rb")
    except OSError as error:
        raise Refusal("500 Internal Server Error", f"copy the whole library again: {error}")
    return head("200 OK", "text/html; charset=utf-8", file.seek(0, 2), _POLICY), file
