"""Runs a command that serves a page, and waits for things to come true on it."""

import http.client
import json
import re
import subprocess
import sys
from contextlib import closing, contextmanager
from urllib.parse import urlsplit

import pytest


@contextmanager
def served(*arguments):
    command = [sys.executable, "-m", "ws28anim_host", *arguments, "--web", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()


def status(address, path, body=None, method="POST", **headers):
    with closing(http.client.HTTPConnection(urlsplit(address).netloc, timeout=60)) as server:
        text = body if body is None or isinstance(body, str) else json.dumps(body)
        server.request(method, path, text, headers)
        return server.getresponse().status


def until(page, function, argument=None):
    """Playwright's own wait needs ``eval``, which the page's policy forbids."""
    for _ in range(1200):
        if page.evaluate(function, argument):
            return
        page.wait_for_timeout(50)
    pytest.fail(f"never true of {argument}: {function}")
