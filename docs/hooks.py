"""Fits the Markdown, whose links work in the repository, and the docstrings to the MkDocs site."""

import re
from pathlib import Path
from typing import Any

import griffe
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page

DOCS = Path(__file__).resolve().parent
ROOT = DOCS.parent
TOP_PAGES = {ROOT / "README.md": "index.md", ROOT / "CHANGELOG.md": "changelog.md"}
MAINTAINERS = "For maintainers"  # Their section in mkdocs.yml
LOCAL_LINK = re.compile(r"(?<=\]\()(?!https?:)[^)#\s]+(?=[)#])")
REPOSITORY_ONLY = re.compile(r"<!-- repository only -->\n(.+\n)+")


def on_files(files: Files, config: MkDocsConfig) -> Files:
    """Add the README and the changelog, and a page of each file outside docs/ that is linked to."""
    for path, address in TOP_PAGES.items():
        files.append(File.generated(config, address, abs_src_path=str(path)))
    linked = {
        (page.parent / link).resolve()
        for page in (*TOP_PAGES, *DOCS.glob("*.md"))
        for link in LOCAL_LINK.findall(page.read_text(encoding="utf-8"))
    }
    for path in sorted(linked - set(TOP_PAGES)):
        if path.exists() and not path.is_relative_to(DOCS):
            listing = File.generated(config, _address(path), content=_listing(path))
            listing.inclusion = InclusionLevel.NOT_IN_NAV
            files.append(listing)
    return files


def on_page_markdown(markdown: str, page: Page, **_: Any) -> str:
    """Point each link at its target's place in the site, and put users' pages first in a search."""
    is_listing = page.file.inclusion is InclusionLevel.NOT_IN_NAV
    if is_listing or (page.parent and page.parent.title == MAINTAINERS):
        page.meta["search"] = {"boost": 0.1}
    folder = ROOT if page.file.src_uri in TOP_PAGES.values() else DOCS
    markdown = REPOSITORY_ONLY.sub("", markdown)
    return LOCAL_LINK.sub(lambda link: _address((folder / link[0]).resolve()), markdown)


def _address(path: Path) -> str:
    if path in TOP_PAGES:
        return TOP_PAGES[path]
    if path.is_relative_to(DOCS):
        return path.relative_to(DOCS).as_posix()
    return "-".join(("file", *path.relative_to(ROOT).parts)) + ".md"


def _listing(path: Path) -> str:
    """A page that shows a file, or every program in a folder."""
    parts = [f"# {path.relative_to(ROOT).as_posix()}"]
    for file in sorted(path.rglob("*.py")) if path.is_dir() else [path]:
        if file != path:
            parts.append(f"## {file.relative_to(path).as_posix()}")
        parts.append(f"```{file.suffix[1:]}\n{file.read_text(encoding='utf-8')}```")
    return "\n\n".join(parts) + "\n"


class Docstrings(griffe.Extension):
    """Adjusts what mkdocstrings reads from the library."""

    def on_instance(self, *, obj: griffe.Object, **_: Any) -> None:
        if obj.docstring:  # A docstring leads into an example with "::", and Markdown with ":"
            obj.docstring.value = re.sub(r"(?m)::$", ":", obj.docstring.value)

    def on_function_instance(self, *, func: griffe.Function, **_: Any) -> None:
        members = func.module.members
        for parameter in func.parameters:  # Annotations and constants have private names
            parameter.annotation = None
            constant = members.get(str(parameter.default))
            if isinstance(constant, griffe.Attribute):
                parameter.default = constant.value

    def on_class_instance(self, *, cls: griffe.Class, **_: Any) -> None:
        # Or every animation's entry would repeat all of Animation's methods.
        cls.bases = [base for base in cls.bases if str(base) != "Animation"]
