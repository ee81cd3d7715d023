"""Telling the network and the console where a light's page is."""

from ws28anim._support.notice import notice
from ws28anim.home._names import slug
from ws28anim.outputs.udp import EVERY_ADDRESS

if False:
    from ws28anim._support.types import Any

_kept: list[str] = []  # The web workflow's mDNS server points to a name, but does not keep it


def announce(name: str, host: str, port: int, pool: "Any") -> "Any":
    """Returns the mDNS server, if there is one. It answers for only as long as it is kept."""
    server, hosts = None, [] if host == EVERY_ADDRESS else [host]
    if not host.startswith("127."):
        try:
            import mdns
            import wifi

            hosts = hosts or [str(wifi.radio.ipv4_address or wifi.radio.ipv4_address_ap)]
            server = mdns.Server(wifi.radio)
            _kept.append(slug(name))
            server.hostname = server.instance_name = _kept[-1]  # A Pico W has no default for this
            server.advertise_service(service_type="_http", protocol="_tcp", port=port)
            hosts.insert(0, _kept[-1] + ".local")
        except ImportError:
            if hasattr(pool, "gethostname"):  # A Pi's own system answers to this
                hosts.insert(0, pool.gethostname().split(".")[0] + ".local")
        except (RuntimeError, OSError, ValueError) as error:
            notice("network", f"the light has no .local name, so use its address: {error}")
    end = "/" if port == 80 else f":{port}/"
    print(name, "is at", " and ".join(["http://" + each + end for each in hosts or [host]]))
    return server
