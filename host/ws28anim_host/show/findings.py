"""What a check has to say."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, get_args

Level = Literal["fault", "warning", "note"]


@dataclass(frozen=True)
class Finding:
    level: Level
    """A fault will not work or is not safe. A warning is out of spec, but often works."""
    kind: str
    """A name for scripts to match, which never changes."""
    message: str


def worst_first(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: get_args(Level).index(finding.level))
