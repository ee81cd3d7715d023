"""Runs circup, with GitHub's answers coming from a folder: circup_offline.py FOLDER ARGUMENTS"""

import io
import sys
import zipfile
from pathlib import Path

import requests
import update_checker
from circup import main

from ws28anim_host.deploy.payload import version

RELEASE = Path(sys.argv.pop(1))


def content_of(url):
    name = url.rpartition("/")[2]
    if not name.endswith(".zip"):
        return b""
    if "/adafruit/" not in url:
        return (RELEASE / name).read_bytes() if (RELEASE / name).exists() else None
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:  # Its bundles, left empty
        archive.mkdir(name.removesuffix(".zip") + "/lib")
    return buffer.getvalue()


def send(adapter, request, **options):
    response, content = requests.Response(), content_of(request.url)
    response.url, response.request, response.raw = request.url, request, io.BytesIO(content or b"")
    response.status_code = 404 if content is None else 200
    response.headers["Content-Length"] = str(len(content or b""))
    if request.url.endswith("/releases/latest"):
        response.status_code = 302
        response.headers["Location"] = request.url.replace("latest", f"tag/{version()}")
    return response


def refuse_sockets(event, arguments):
    assert event not in ("socket.connect", "socket.getaddrinfo"), arguments


sys.addaudithook(refuse_sockets)
requests.adapters.HTTPAdapter.send = send
update_checker.update_check = lambda *arguments: None
main()
