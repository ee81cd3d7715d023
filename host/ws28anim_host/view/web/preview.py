"""The preview's page: its files, and what it may ask for."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ws28anim_host.sim.events import Change, Settings
from ws28anim_host.view.summary import Judge
from ws28anim_host.view.web.runner import Runner
from ws28anim_host.view.web.server import Action, serving

_FILES = ("index.html", "page.css", "page.js", "leds.js", "solid.js", "controls.js")
# A browser has six connections for all of its tabs, so none may be held for long.
_NEWS_SECONDS = 0.25


def serve(boards: Mapping[str, Settings], judge: Judge, *, port: int, open_browser: bool) -> None:
    """Serve until Ctrl-C."""
    runner = Runner(boards, judge)

    def touch(body: Any) -> None:
        """Take ``{"board": "code.py", "kind": "knob", "name": "A0", "value": 0.5}``."""
        kind, name, value = body["kind"], body["name"], body["value"]
        is_text = isinstance(value, str)
        change = Change(kind, name, 0, text=value) if is_text else Change(kind, name, value)
        if not runner.change(body["board"], change):
            raise ValueError(body)

    files = {f"/{name}": (Path(__file__).parent / name).read_text("utf-8") for name in _FILES}
    files["/"] = files.pop("/index.html")
    actions: dict[str, Action] = {
        "/news": lambda edition: runner.bulletin.news(edition, _NEWS_SECONDS),
        "/pause": lambda _: runner.pause(),
        "/resume": lambda _: runner.resume(),
        "/restart": lambda _: runner.restart(),
        "/input": touch,
    }
    what = f"Previewing {', '.join(boards)}"
    with serving(what, files, actions, port=port, open_browser=open_browser):
        runner.run_for_ever()
