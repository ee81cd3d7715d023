import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent

# `python -m pytest` puts the root first on the path, where code.py would hide the standard
# library's `code` module from pdb.
sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]
sys.path.insert(0, str(ROOT / "tests"))

from hypothesis import settings  # noqa: E402

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _notices_not_yet_said():
    from ws28anim._support import notice as _notice

    _notice._said.clear()


@pytest.fixture(autouse=True)
def _no_light_left_remembering():
    if memory := sys.modules.get("ws28anim.home._memory"):
        memory._memories.clear()
