"""Writing a file that the user named, without losing one that is there."""

from pathlib import Path

from ws28anim_host.text.errors import CommandError


def check(path: Path, force: bool) -> None:
    """Refuse before the work is done if its result would have nowhere to go."""
    if path.is_dir():
        raise CommandError(f"{path} is a folder: name a file")
    if not force and (path.exists() or path.is_symlink()):
        raise CommandError(f"{path} already exists: choose another name, or add --force")


def write(path: Path, content: bytes, force: bool) -> None:
    """Leave the whole of the new file, or else what was there."""
    from ws28anim_host.view.batch import save

    check(path, force)
    path.parent.mkdir(parents=True, exist_ok=True)
    save(path, content)
