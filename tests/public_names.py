"""The names that docs/api.md makes public."""

import re

from interpreters import ROOT


def _listed(section):
    """Classes and functions have a `:::` line each. Constants are named in the text."""
    module = section.split()[0]
    entries = re.findall(rf"(?m)^::: {re.escape(module)}\.(\w+)$", section)
    prose = re.sub(r"(?m)^\|.*", "", section)
    return module, entries + re.findall(r"`(\w+)`", prose)


_SECTIONS = (ROOT / "docs" / "api.md").read_text(encoding="utf-8").split("\n## ")[1:]
PUBLIC = dict(map(_listed, _SECTIONS))
