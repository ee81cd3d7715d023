import json
import textwrap
from contextlib import closing
from dataclasses import dataclass

import pytest

from ws28anim_host.cli.main import main


@dataclass
class Result:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def words(self):
        """The output, however it was wrapped and aligned."""
        return " ".join(self.out.split())

    def error(self, code=2):
        """The one line of a command that failed."""
        assert self.code == code, self
        assert self.err.startswith("ws28anim: ") and self.err.count("\n") == 1, self.err
        return self.err


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs the command in an empty folder. Words in a string are split; paths are not."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "100")

    def run(*parts):
        split = (part.split() if isinstance(part, str) else [str(part)] for part in parts)
        code = main([word for words in split for word in words])
        return Result(code, *capsys.readouterr())

    return run


@pytest.fixture
def show(tmp_path):
    """Writes a file of the user's into that folder."""

    def write(source, name="code.py"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(textwrap.dedent(source).lstrip("\n"), encoding="utf-8")
        return path

    return write


@pytest.fixture
def page(browser):
    """A page in a real browser. It must have no errors in its scripts."""
    errors = []
    with closing(browser.new_context(viewport={"width": 640, "height": 560})) as context:
        page = context.new_page()
        page.on("pageerror", errors.append)
        yield page
    assert errors == []
