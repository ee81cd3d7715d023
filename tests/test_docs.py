"""Every sample in the docs runs, every command parses, and every link leads somewhere.

A Python sample runs as a code.py on a simulated Pico, or under pytest if it defines tests.
A comment on the line before it changes that: `<!-- board: ID -->` picks another board, and
`<!-- tested in: tests/x.py -->` names the test that runs it instead.
"""

import importlib
import inspect
import json
import re
import shlex
import subprocess
import sys
from typing import NamedTuple

import pytest

import api_page
from interpreters import LIB, ROOT
from public_names import PUBLIC
from ws28anim import effects
from ws28anim_host.cli.main import _parser, main

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BETWEEN_LAYERS = {"table_of"}  # Plain names in public modules, but not for users
BLOCK = re.compile(r"^((?:<!--[^\n]*-->\n+)*)```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


class Block(NamedTuple):
    page: str
    language: str
    text: str
    marks: dict


def blocks(wanted):
    chosen = []
    for page in PAGES:
        source = page.read_text(encoding="utf-8")
        for found in BLOCK.finditer(source):
            marks = dict(re.findall(r"<!-- ([\w ]+): (.*?) -->", found[1]))
            block = Block(page.name, found[2], found[3], marks)
            if wanted(block):
                line = source.count("\n", 0, found.start(2)) + 1
                chosen.append(pytest.param(block, id=f"{page.name}:{line}"))
    return chosen


def python(*arguments, cwd):
    done = subprocess.run(
        [sys.executable, *arguments], cwd=cwd, capture_output=True, encoding="utf-8", timeout=600
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize(
    "block", blocks(lambda block: block.language == "python" and "tested in" not in block.marks)
)
def test_python_sample(block, tmp_path, monkeypatch):
    if re.search(r"^def test_", block.text, re.MULTILINE):
        (tmp_path / "test_show.py").write_text(block.text, encoding="utf-8")
        assert " passed" in python("-m", "pytest", cwd=tmp_path)
        return
    show = tmp_path / "code.py"
    show.write_text(block.text, encoding="utf-8")
    board = ["--board", block.marks.get("board", "pico")]
    monkeypatch.chdir(ROOT / "docs")
    assert main(["preview", str(show), "--seconds", "2", *board]) == 0


@pytest.mark.parametrize("block", blocks(lambda block: "tested in" in block.marks))
def test_a_sample_handed_to_another_test_is_read_by_it(block):
    assert block.page in (ROOT / block.marks["tested in"]).read_text(encoding="utf-8")
    pins = set(re.findall(r"\bboard\.([A-Z]\w*)", block.text))
    is_for_any_board = block.language == "python" and "board" not in block.marks
    assert not is_for_any_board or pins <= {"A0", "A1", "A2"}  # Those that a Pico has too


@pytest.mark.parametrize(
    "block",
    blocks(lambda block: block.language == "sh" and re.search("(?m)^ws28anim ", block.text)),
)
def test_commands_parse(block):
    for line in block.text.replace("\\\n", " ").splitlines():
        words = shlex.split(re.split(r" [>|]", line)[0], comments=True)
        if words[:1] == ["ws28anim"] and "--help" not in words:
            assert _parser(words[1:2]).parse_args(words[1:]).run


def anchors(page):
    headings = re.findall(
        r"^#+ (.*)", BLOCK.sub("", page.read_text(encoding="utf-8")), re.MULTILINE
    )
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", [*PAGES, ROOT / "CHANGELOG.md"], ids=lambda page: page.name)
def test_links(page):
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text(encoding="utf-8")))
    for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", prose):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def offered(path):
    """What a module exports, or else the plain classes and functions that it defines."""
    module = importlib.import_module(path)
    own = [name for name, each in vars(module).items() if inspect.getmodule(each) is module]
    return {name for name in getattr(module, "__all__", own) if name[0] != "_"}


@pytest.mark.parametrize("module", PUBLIC)
def test_the_api_page_lists_exactly_the_public_names(module):
    assert sorted(PUBLIC[module]) == sorted(offered(module) - BETWEEN_LAYERS)


def test_the_api_page_misses_no_module():
    """Public modules are those that export lazily, and those that a user is shown importing."""
    lazy = {
        ".".join(path.parent.relative_to(LIB).parts)
        for path in LIB.rglob("__init__.py")
        if "__getattr__ = exporter(" in path.read_text(encoding="utf-8")
    }
    shown = {
        module
        for path in (*PAGES, *ROOT.glob("examples/**/*.py"))
        for module in re.findall(r"(?m)^from (ws28anim\S*) import", path.read_text("utf-8"))
    }
    assert (lazy | shown) - set(PUBLIC) == {"ws28anim.effects"}  # They have their own page


def test_the_api_page_misses_no_released_name():
    released = json.loads((ROOT / "tests" / "released" / "names.json").read_text("utf-8"))
    names = {key.split(":")[1] for key in released if re.fullmatch(r"ws28anim[\w.]*:\w+", key)}
    assert "Strip" in names and names.difference(*PUBLIC.values(), effects.__all__) == set()


@pytest.mark.parametrize("kind", api_page.WRITTEN_OUT.values(), ids=api_page.WRITTEN_OUT)
def test_every_argument_is_described(kind):
    assert sorted(api_page.meanings(kind)) == sorted(inspect.signature(kind).parameters)


def test_the_api_pages_tables_are_up_to_date():
    page = api_page.PAGE.read_text(encoding="utf-8")
    assert page == api_page.with_tables(page), "run: python tests/api_page.py"
    assert page.count("| Argument of ") == len(api_page.WRITTEN_OUT)


def test_the_banner_plays():
    summary = python("-m", "ws28anim_host", "preview", "images/banner.py", cwd=ROOT / "docs")
    assert "384 x WS2812B" in summary


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
