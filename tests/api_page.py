"""The tables in docs/api.md, for those who read it with no site. Run this file to write them."""

import inspect
import re
from pathlib import Path

from ws28anim import Player, Strip
from ws28anim.home import Light

PAGE = Path(__file__).resolve().parents[1] / "docs" / "api.md"
WRITTEN_OUT = {"ws28anim.Strip": Strip, "ws28anim.Player": Player, "ws28anim.home.Light": Light}
MARK = "\n<!-- repository only -->\n"


def cell(text):
    return " ".join(text.replace("``", "`").split())


def meanings(kind):
    return dict(re.findall(r"(?m)^:param (\w+): (.*(?:\n +.*)*)", inspect.getdoc(kind)))


def spelled(parameter):
    """As it is typed, with its default. One whose default is `...` has that in its meaning."""
    if parameter.default in (parameter.empty, ...):
        return parameter.name
    return f"{parameter.name}={parameter.default!r}".replace("'", '"')


def arguments(kind):
    parameters = inspect.signature(kind).parameters
    yield f"| Argument of {kind.__name__} | Meaning |\n|---|---|\n"
    for name, meaning in meanings(kind).items():
        yield f"| `{spelled(parameters[name])}` | {cell(meaning)} |\n"


def methods(kind):
    yield "| Method with arguments | What it does |\n|---|---|\n"
    for name, method in inspect.getmembers(kind, inspect.isfunction):
        _, *parameters = inspect.signature(method).parameters.values()
        if name[0] != "_" and parameters:
            words = [spelled(parameter) for parameter in parameters]
            by_name = [each.kind is each.KEYWORD_ONLY for each in parameters]
            if any(by_name):
                words.insert(by_name.index(True), "*")
            summary = inspect.getdoc(method).split("\n\n")[0]
            yield f"| `{name}({', '.join(words)})` | {cell(summary)} |\n"


def with_tables(page):
    for name, kind in WRITTEN_OUT.items():
        entry = f"::: {name}\n"
        old = re.search(rf"{re.escape(entry)}(?:{MARK}(?:\|.*\n)+)*", page)[0]
        page = page.replace(old, "".join([entry, MARK, *arguments(kind), MARK, *methods(kind)]))
    return page


if __name__ == "__main__":
    PAGE.write_text(with_tables(PAGE.read_text(encoding="utf-8")), encoding="utf-8")
