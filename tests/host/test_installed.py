"""The package as a user gets it: from a wheel or a git URL, run far from the checkout.

Nothing is downloaded. The new environment borrows this one's dependencies and build tool.
"""

import ast
import importlib.metadata
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
import zipfile
from pathlib import Path

import pytest

from interpreters import ROOT, require

OFFLINE = ("--quiet", "--no-deps", "--no-index", "--no-build-isolation")
PACKAGED = {
    "lib/ws28anim": "ws28anim",
    "host/ws28anim_host": "ws28anim_host",
    "profiles": "ws28anim_host/_data/profiles",
    "boards": "ws28anim_host/_data/boards",
}


def run(*command, cwd=None):
    ours = ("PYTHONPATH", "GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE")
    environment = {key: value for key, value in os.environ.items() if key not in ours}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def copy_of_checkout(folder):
    for name in PACKAGED:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", "code.py", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    return folder


def install(requirement, folder):
    """Return a function that runs the installed command, in a folder that holds code.py."""
    home = folder / "environment"
    venv.create(home, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", {"base": home, "platbase": home})
    # The .pth files of a folder added this way are not read, so an editable install stays out.
    Path(paths["purelib"], "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    python, command = (Path(paths["scripts"], name) for name in ("python", "ws28anim"))
    run(
        python,
        "-m",
        "pip",
        "install",
        *OFFLINE,
        "--ignore-installed",
        "--no-compile",
        requirement,
        cwd=folder,
    )
    where = run(python, "-c", "import ws28anim, ws28anim_host as h; print(ws28anim, h)", cwd=folder)
    assert where.count("environment") == 2
    shutil.copy(ROOT / "code.py", folder)
    return lambda line: run(command, *line.split(), cwd=folder)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    source = copy_of_checkout(tmp_path_factory.mktemp("source"))
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "pip", "wheel", *OFFLINE, source, cwd=folder)
    return source, next(folder.glob("*.whl"))


def test_every_file_of_every_package_is_in_the_wheel(built):
    source, wheel = built
    expected = {
        f"{inside}/{path.relative_to(source / folder).as_posix()}"
        for folder, inside in PACKAGED.items()
        for path in (source / folder).rglob("[!.]*")
        if path.is_file()
    }
    with zipfile.ZipFile(wheel) as archive:
        assert expected - set(archive.namelist()) == set(), "list them in pyproject.toml"


def test_the_commands_run_from_a_wheel(built, tmp_path):
    ws28anim = install(built[1], tmp_path)
    assert "D5: 50 x WS2811" in ws28anim("preview --seconds 0.5 --out show.gif")
    assert (tmp_path / "show.gif").read_bytes().startswith(b"GIF89a")
    assert "0 faults" in ws28anim("check --board m4 --seconds 0.5 --plot current.png")
    assert "7.10 A" in ws28anim("plan --chip WS2814C --volts 12 --count 100")
    assert "WS2811F" in ws28anim("chips") and "Scorpio" in ws28anim("boards")
    assert "Comet" in ws28anim("effects")
    assert "deploy" in ws28anim("--help")  # which imports every command


def test_the_preview_runs_from_a_git_url(tmp_path):
    require(shutil.which("git"), "git")
    source = copy_of_checkout(tmp_path / "source")
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
    run("git", "init", cwd=source)
    run("git", "add", ".", cwd=source)
    run("git", *identity, "commit", "--no-gpg-sign", "--no-verify", "-m", "Test", cwd=source)
    ws28anim = install(f"git+{source.as_uri()}", tmp_path)
    assert "D5: 50 x WS2811" in ws28anim("preview code.py --seconds 0.5")


def test_all_that_the_command_imports_is_a_declared_dependency():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    declared = {re.match(r"[\w.-]+", line)[0].lower() for line in project["dependencies"]}
    imported = set()
    for path in (ROOT / "host").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import | ast.ImportFrom):
                names = [getattr(node, "module", None) or alias.name for alias in node.names]
                imported |= {name.partition(".")[0] for name in names}
    providers = importlib.metadata.packages_distributions()
    standard = {*sys.stdlib_module_names, "compression"}  # which came with Python 3.14
    for module in imported - standard - {"ws28anim", "ws28anim_host"}:
        names = {name.lower().replace("_", "-") for name in providers.get(module, [])}
        assert declared & names, module
