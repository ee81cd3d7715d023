"""The manual as a site, in Chromium."""

import subprocess
import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from importlib.util import find_spec
from threading import Thread

import pytest

from interpreters import ROOT, require


@pytest.fixture
def site(tmp_path):
    require(find_spec("mkdocs"), "the docs extra")
    build = ["build", "--config-file", ROOT / "mkdocs.yml", "--site-dir", tmp_path]
    subprocess.run([sys.executable, "-m", "mkdocs", *build], cwd=ROOT / "docs", check=True)
    handler = partial(SimpleHTTPRequestHandler, directory=tmp_path)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def test_a_search_finds_users_pages_first(site, browser):
    def found(words):
        page.goto(f"{site}/glossary.html?q={words}")
        links = page.locator(".md-search-result__item > a:first-child")
        links.first.wait_for(timeout=120_000)
        return links.evaluate_all("links => links.map(link => link.pathname.slice(1, -5))")

    with browser.new_page() as page:
        assert set(found("how to add a button")[:3]) == {"inputs", "recipes", "tutorial"}
        assert found("linker")[0] == "linker"  # Maintainers' pages can still be found
