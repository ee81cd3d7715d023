"""Finds a mistyped scene by reading the show, as its line may not run until a holiday."""

import ast
from collections.abc import Iterator

from ws28anim_host.show.findings import Finding
from ws28anim_host.text.errors import closest


def scene_findings(tree: ast.AST, file: str) -> Iterator[Finding]:
    names = set(_names_of_scenes(tree))
    for node in ast.walk(tree):
        if isinstance(node, ast.keyword):
            is_scene = node.arg == "scene"
        elif isinstance(node, ast.Assign):
            is_scene = getattr(node.targets[0], "attr", "") == "scene"
        else:
            continue
        asked = _text(node.value) if is_scene else ""
        # With nothing close, the scenes may be named in another file.
        if asked and asked not in names and (meant := closest(asked, names)):
            yield Finding(
                "warning",
                "scene",
                f"{file}, line {node.lineno}: no scene is named {asked!r}, so the show will stop "
                f"when it gets there. Did you mean {meant!r}?",
            )


def _names_of_scenes(tree: ast.AST) -> Iterator[str]:
    """Whatever could be one: the keys of dicts, and the first of each pair."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Dict):
            yield from map(_text, node.keys)
        elif isinstance(node, ast.Tuple | ast.List) and len(node.elts) == 2:
            yield _text(node.elts[0])
        elif isinstance(node, ast.Subscript):
            yield _text(node.slice)


def _text(node: ast.expr | None) -> str:
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""
