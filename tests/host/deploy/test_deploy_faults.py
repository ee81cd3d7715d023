"""The drive fills up, is unplugged or is interrupted at each step of a deploy in turn."""

import errno
import itertools
import os
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest
from fake_drive import contents, drive_fixture, fill, small_library_fixture  # noqa: F401

from ws28anim_host.cli.main import main
from ws28anim_host.deploy import drives, payload, staging, transfer

pytestmark = pytest.mark.usefixtures("small_library")

CLUSTER = 512
OLD = {
    "code.py": b"old show",
    "dusk.py": b"old palette",
    "notes.txt": b"not ours",
    "lib/ws28anim/__init__.py": b"old start",
    "lib/ws28anim/strip.py": b"edited by hand",
    "lib/ws28anim/gone/big.py": b"x" * CLUSTER * 20,
}


def _run_with_fault(drive, step, fault):
    """Deploy, calling ``fault`` before the step-th change to the drive. Say if it was reached."""
    steps = itertools.count()
    reached = []

    def guarded(real):
        def call(target, *arguments, **options):
            if isinstance(target, int) or str(drive) in str(target):
                if next(steps) == step:
                    reached.append(step)
                    fault(target)
            return real(target, *arguments, **options)

        return call

    real_transfer = transfer.transfer

    def faulty_transfer(*arguments):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(transfer, "open", guarded(open), raising=False)
            for name in ("fsync", "replace", "mkdir", "unlink", "rmdir"):
                patch.setattr(os, name, guarded(getattr(os, name)))
            real_transfer(*arguments)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(transfer, "transfer", faulty_transfer)
        exit_code = main(["deploy", "--source", "--drive", str(drive)])
    return exit_code, bool(reached)


def _without_staging(files):
    return {name: text for name, text in files.items() if not name.startswith(staging.FOLDER)}


def _what_a_board_loads(drive):
    """By CircuitPython's rules: code.txt comes first, and an import takes the first on the path."""
    files, board = contents(drive), SimpleNamespace(path=["", "/", ".frozen", "/lib"])
    show = files["code.py"]
    if "code.txt" in files:
        first_line, _, show = files["code.txt"].partition(b"\n")
        exec(first_line, {"__builtins__": {"__import__": lambda *_: board, "print": len}})
    folders = [drive / each.lstrip("/") for each in board.path]
    module = next(each / "dusk.py" for each in folders if (each / "dusk.py").exists())
    library = next(each / "ws28anim" for each in folders if (each / "ws28anim").exists())
    return show, module.read_bytes(), contents(library)


@pytest.mark.parametrize("free_clusters", [100, 2], ids=["roomy", "tight"])
@pytest.mark.parametrize("kind", ["full", "unplugged", "interrupted"])
def test_nothing_is_lost_and_running_it_again_finishes(
    drive, tmp_path, monkeypatch, capsys, kind, free_clusters
):
    fill(Path(), {"code.py": "import dusk", "dusk.py": "new = 1"})
    old, shows = contents(fill(drive, OLD)), [_what_a_board_loads(drive)]
    main(["deploy", "--source", "--drive", str(drive)])
    new = contents(drive)
    shows.append(_what_a_board_loads(drive))
    away = tmp_path / "in a pocket"

    def fault(target):
        if kind == "unplugged":
            drive.rename(away)
            return
        if isinstance(target, int) and os.path.isfile(target):
            os.ftruncate(target, 1)
        raise OSError(errno.ENOSPC, "No space") if kind == "full" else KeyboardInterrupt

    failures = 0
    for step in itertools.count():
        shutil.rmtree(drive)
        shutil.rmtree("ws28anim-backups")
        fill(drive, old)
        monkeypatch.setattr(drives, "space", lambda path: (free_clusters * CLUSTER, CLUSTER))
        exit_code, reached = _run_with_fault(drive, step, fault)
        if not reached:
            break
        if away.exists():
            away.rename(drive)
        message = capsys.readouterr().err
        if free_clusters > 2:
            assert _what_a_board_loads(drive) in shows, step
        now = _without_staging(contents(drive))
        now.pop(staging.BRIDGE, None)
        (saved,) = map(contents, Path("ws28anim-backups").iterdir())
        for name, text in old.items():
            assert text in (now.get(name), saved.get(name)), (step, name)
        for name, text in now.items():
            assert text in (old.get(name), new.get(name)), (step, name)
        assert "code.py" in now
        if exit_code == 0 or now["code.py"] == new["code.py"]:
            assert now == new, step
        if "still has its old show" in message:
            assert now == old, step
        if exit_code == 1:
            assert kind in message and len(message.splitlines()) == 1
        failures += exit_code != 0
        monkeypatch.setattr(drives, "space", lambda path: (100 * CLUSTER, CLUSTER))
        assert main(["deploy", "--source", "--drive", str(drive)]) == 0
        assert contents(drive) == new, step
    assert failures >= 3 * 5  # five files, each opened, flushed and renamed


def test_a_deploy_is_cut_short_after_one_that_was(drive):
    def interrupt(target):
        raise KeyboardInterrupt

    fill(Path(), {"code.py": "import dusk", "dusk.py": "new = 1"})
    for step in itertools.count():
        _run_with_fault(fill(drive, OLD), step, interrupt)
        if (drive / staging.BRIDGE).exists():
            break
    half_done, second = contents(drive), _what_a_board_loads(drive)
    fill(Path(), {"code.py": "import dusk, time", "dusk.py": "newer = 1"})
    fill(payload.LIBRARY, {"strip.py": "newer_strip"})
    third = b"import dusk, time", b"newer = 1", second[2] | {"strip.py": b"newer_strip"}
    for step in itertools.count():
        shutil.rmtree(drive)
        reached = _run_with_fault(fill(drive, half_done), step, interrupt)[1]
        assert _what_a_board_loads(drive) in ([second, third] if reached else [third]), step
        if not reached:
            break
    assert not {staging.BRIDGE, staging.FOLDER} & set(os.listdir(drive))


def test_the_old_show_is_untouched_until_every_new_file_is_on_the_drive(drive, monkeypatch):
    old = contents(fill(drive, OLD))
    real_write, seen = transfer._write, []

    def write(path, content):
        real_write(path, content)
        seen.append(_without_staging(contents(drive)))

    monkeypatch.setattr(transfer, "_write", write)
    assert main(["deploy", "--source", "--drive", str(drive)]) == 0
    assert len(seen) == 9 and all(each == old for each in seen)


def test_free_space_is_checked_first_in_whole_clusters(drive, monkeypatch, capsys):
    fill(payload.LIBRARY, {f"tiny{number}.py": "1" for number in range(20)})
    old = contents(fill(drive, {"code.py": "old"}))
    monkeypatch.setattr(drives, "space", lambda path: (23 * CLUSTER, CLUSTER))  # for 24 files
    for options in ([], ["--dry-run"]):
        assert main(["deploy", "--full", "--drive", str(drive), *options]) == 1
        assert "too full" in capsys.readouterr().err
    assert contents(drive) == old


def test_a_mount_point_left_behind_is_not_taken_for_the_drive(drive, monkeypatch, capsys):
    real_stat, real_back_up = Path.stat, transfer.back_up

    def on_another_disk(path, **options):
        status = real_stat(path, **options)
        return os.stat_result((*status[:2], status.st_dev + 1, *status[3:]))

    def unplug(*arguments):
        monkeypatch.setattr(Path, "stat", on_another_disk)
        return real_back_up(*arguments)

    monkeypatch.setattr(transfer, "back_up", unplug)
    assert main(["deploy", "--source", "--drive", str(drive)]) == 1
    assert "unplugged" in capsys.readouterr().err and list(contents(drive)) == ["boot_out.txt"]


def test_a_drive_that_drops_bytes_silently(drive, monkeypatch, capsys):
    old = contents(drive)
    monkeypatch.setattr(os, "fsync", lambda descriptor: os.ftruncate(descriptor, 1))
    assert main(["deploy", "--source", "--drive", str(drive)]) == 1
    assert "read back differently" in capsys.readouterr().err and contents(drive) == old
