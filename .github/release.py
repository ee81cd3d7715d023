"""Write the zips that go with a release: those that circup fetches, and one to drag onto a board.

python .github/release.py OWNER/REPOSITORY TAG FOLDER
"""

import argparse
import sys
from pathlib import Path

from ws28anim_host.cli.commands.bundle import zipped
from ws28anim_host.cli.main import main as ws28anim
from ws28anim_host.deploy import payload
from ws28anim_host.deploy.compiler import FIRMWARES, installed_compiler

ROOT = Path(__file__).resolve().parents[1]


def extras() -> payload.Files:
    """What circup looks for beside lib/."""
    files = {"requirements/ws28anim/requirements.txt": (ROOT / "requirements.txt").read_bytes()}
    for path in sorted((ROOT / "examples").glob("*.*")):
        files[f"examples/ws28anim/{path.name}"] = path.read_bytes()
    return files | {"LICENSE": (ROOT / "LICENSE").read_bytes()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("repository", help="as on GitHub: OWNER/REPOSITORY")
    parser.add_argument("tag", help="the version in pyproject.toml, which may follow a v")
    parser.add_argument("folder", type=Path)
    args = parser.parse_args()
    if args.tag.removeprefix("v") != payload.version():
        sys.exit(
            f"The tag is {args.tag}, but the version in pyproject.toml is {payload.version()}."
        )
    compiler = installed_compiler() or sys.exit("mpy-cross is not installed, or does not run.")
    compiled = payload.whole_library(compiler)
    platforms = {"py": payload.whole_library(None)}
    platforms |= {f"{major}.x-mpy": compiled for major in FIRMWARES}
    name = args.repository.rpartition("/")[2].lower().replace("_", "-")
    args.folder.mkdir(parents=True, exist_ok=True)
    for platform, library in platforms.items():
        top = f"{name}-{platform}-{args.tag}"
        files = {f"{top}/{path}": content for path, content in (library | extras()).items()}
        (args.folder / f"{top}.zip").write_bytes(zipped(files))
    out = args.folder / f"{name}-ready-to-drag-{args.tag}.zip"
    sys.exit(ws28anim(["bundle", str(ROOT / "code.py"), "--full", "--force", f"--out={out}"]))


if __name__ == "__main__":
    main()
