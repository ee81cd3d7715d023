"""Running one code.py with the whole library and with a slimmed one."""

from pathlib import Path

from interpreters import LIB, run_micropython
from ws28anim_host.deploy.linker import link

HERE = Path(__file__).resolve().parent
WHOLE = None


def slim(source, folder, has_ulab=False, library=LIB / "ws28anim"):
    """Link `source` as folder/code.py, and return the lib/ that it makes."""
    (folder / "code.py").write_text(source, encoding="utf-8")
    for name, text in link(folder / "code.py", has_ulab=has_ulab, folder=library).items():
        path = folder / "slim" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    return folder / "slim"


def transcript(source, lib=WHOLE, *, frames=60, on=run_micropython, ulab=False, paths=()):
    """The lines that a show prints on the pretend board: one a frame, and last how it ended."""
    script = f"import pretend_board\npretend_board.play({source!r}, {frames}, {ulab})\n"
    return on(script, paths=[*filter(None, [lib]), *paths, HERE]).splitlines()


def frames_in(lines, pin="D5"):
    return [bytes.fromhex(line.split()[1]) for line in lines if line.startswith(pin + " ")]
