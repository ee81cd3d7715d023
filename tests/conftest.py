import compileall
import gc
import os
import shutil
import sys
from contextlib import closing
from functools import cache
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
QUIET = "gpu quic background-networking component-update sync".split()

# `python -m pytest` puts the root first on the path, where code.py would hide the standard
# library's `code` module from pdb.
sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]
sys.path.insert(0, str(ROOT / "tests"))

from hypothesis import settings  # noqa: E402

from interpreters import require  # noqa: E402

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Its idle threads spin in every new process


def pytest_sessionstart(session):
    """Where Python saves no bytecode, each of the tests' many processes would compile it anew."""
    if not hasattr(session.config, "workerinput"):
        for folder in ("lib", "host"):
            compileall.compile_dir(ROOT / folder, quiet=1)


def pytest_collection_finish():
    """Else the collector goes through every test again and again while the linker makes nodes."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(autouse=True, scope="session")
def _each_source_compiled_once():
    """Every deploy compiles the same library. A test's own compiler still runs each time."""
    from ws28anim_host.deploy.compiler import Compiler, installed_compiler

    installed, run = installed_compiler(), Compiler._run
    remembered = cache(run)

    def run_once(compiler, *arguments):
        if installed and compiler._program == installed._program:
            return remembered(installed, *arguments)
        return run(compiler, *arguments)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Compiler, "_run", run_once)
        yield


@pytest.fixture(autouse=True)
def _notices_not_yet_said():
    from ws28anim._support import notice as _notice

    _notice._said.clear()


@pytest.fixture(autouse=True)
def _no_light_left_remembering():
    if memory := sys.modules.get("ws28anim.home._memory"):
        memory._memories.clear()


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=60_000)
    names = ("chromium", "chromium-browser", "google-chrome")
    path = require(next(filter(None, map(shutil.which, names)), None), "Chromium on PATH")
    with sync_playwright() as playwright:
        flags = [f"--disable-{feature}" for feature in QUIET]
        with closing(playwright.chromium.launch(executable_path=path, args=flags)) as browser:
            yield browser
