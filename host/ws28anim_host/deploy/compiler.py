"""Compiles the library to .mpy files, with the mpy-cross that pip installed or with Adafruit's.

PyPI's is MicroPython's. Its files are CircuitPython's but for their first byte, unless they have
``async`` or ``await`` in them. tests/host/deploy/test_compiler.py holds it to that.
"""

import ast
import platform
import shlex
import shutil
import signal
import subprocess
import tempfile
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from ws28anim_host.text.errors import FAULT, CommandError

FIRMWARES = (9, 10)
"""The major versions of CircuitPython that are known to load these files."""
DOWNLOADS = "https://adafruit-circuit-python.s3.amazonaws.com/index.html?prefix=bin/mpy-cross/"

_FIX = f"Leave out --mpy-cross, or download Adafruit's from {DOWNLOADS}"
_CIRCUITPYTHON, _MICROPYTHON = b"C", b"M"
_FORMAT = 6
_SECONDS = 60
_BAD_SOURCE = 1  # its exit code for a syntax error
_SIGKILL = 9  # which Windows' signal module lacks


class UncompilableError(CommandError):
    """The fault is in the source."""


def installed_compiler() -> "Compiler | None":
    """PyPI's, unless it has no build that runs on this computer."""
    try:
        import mpy_cross

        return Compiler(mpy_cross.mpy_cross)
    except (ImportError, CommandError):
        return None


def adafruits_compiler(program: str, *, any_format: bool = False) -> "Compiler":
    """The program is judged by a file that it writes, as the two kinds share a name."""
    found = shutil.which(Path(program).absolute()) or shutil.which(program)
    if not found and Path(program).is_file():
        raise CommandError(f"--mpy-cross {program}: not executable: chmod +x it")
    if not found:
        raise CommandError(f"--mpy-cross {program}: no such program. {_FIX}")
    compiler = Compiler(str(found))
    header = compiler.header
    if header[:1] == _MICROPYTHON:
        problem = "MicroPython's mpy-cross (the one on PyPI), not CircuitPython's"
    elif header[:1] != _CIRCUITPYTHON or len(header) < 2:
        problem = "not mpy-cross: it did not write a .mpy file"
    elif header[1] != _FORMAT and not any_format:
        problem = f"for another CircuitPython: it writes format {header[1]}, not {_FORMAT}"
    else:
        return compiler
    raise CommandError(f"{program} is {problem}. {_FIX}")


def _is_asynchronous(source: bytes) -> bool:
    is_mentioned = b"async" in source or b"await" in source
    kinds = ast.AsyncFunctionDef | ast.Await
    return is_mentioned and any(isinstance(node, kinds) for node in ast.walk(ast.parse(source)))


class Compiler:
    def __init__(self, program: str) -> None:
        self._program = program
        compiled, exit_code, complaint = self._run("probe.py", b"pass\n")
        if exit_code:
            raise CommandError(self._failure(exit_code, complaint))
        self.header = compiled[:2]

    def compile_all(self, sources: Mapping[str, bytes], *flags: str) -> dict[str, bytes]:
        """Return each x.py as x.mpy, or unchanged if a board could not run it compiled."""
        # Not in the threads: Python 3.11's parser fails now and then if two use it at once.
        is_foreign = self.header.startswith(_MICROPYTHON)
        as_source = {name for name in sources if is_foreign and _is_asynchronous(sources[name])}

        def one(name: str) -> tuple[str, bytes]:
            if name in as_source:
                return name, sources[name]
            return name.removesuffix(".py") + ".mpy", self.compile(name, sources[name], *flags)

        with ThreadPoolExecutor() as pool:
            return dict(pool.map(one, sources))

    def compile(self, name: str, source: bytes, *flags: str) -> bytes:
        """``name`` is what tracebacks will call the file."""
        compiled, exit_code, complaint = self._run(name, source, *flags)
        if exit_code not in (0, _BAD_SOURCE):
            raise CommandError(self._failure(exit_code, complaint), FAULT)
        if not compiled:
            raise UncompilableError(f"CircuitPython cannot compile {name}: {complaint}", FAULT)
        return _CIRCUITPYTHON + compiled[1:]

    def _failure(self, exit_code: int, complaint: str) -> str:
        program = self._program
        if exit_code == -_SIGKILL and platform.system() == "Darwin":
            return (
                f"macOS stopped {program}, as it does programs that a browser has downloaded. If "
                f"yours is Adafruit's, run: xattr -d com.apple.quarantine {shlex.quote(program)}"
            )
        if exit_code == -_SIGKILL:
            return (
                f"the system killed {program}: it is out of memory, or security software blocks it"
            )
        how = signal.strsignal(-exit_code) if exit_code < 0 else f"exit code {exit_code}"
        said = f", saying {complaint!r}" if complaint else ""
        return f"{program} failed on this computer ({how}){said}. {_FIX}"

    def _run(self, name: str, source: bytes, *flags: str) -> tuple[bytes, int, str]:
        """Return the file that it wrote, its exit code and what it complained of."""
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "in.py").write_bytes(source)
            try:
                done = subprocess.run(
                    [self._program, "-s", name, *flags, "-o", "out.mpy", "in.py"],
                    cwd=folder,
                    stdin=subprocess.DEVNULL,
                    capture_output=True,
                    timeout=_SECONDS,
                )
            except subprocess.TimeoutExpired:
                raise CommandError(f"{self._program} did not finish in {_SECONDS} s") from None
            except OSError as error:
                problem = f"does not run on this computer ({error.strerror})"
                raise CommandError(f"{self._program} {problem}. {_FIX}") from None
            out = Path(folder, "out.mpy")
            if done.returncode == 0 and out.is_file():
                return out.read_bytes(), 0, ""
        lines = (done.stderr + done.stdout).decode(errors="replace").splitlines()[-2:]
        return b"", done.returncode, ": ".join(line.split('", ')[-1].strip() for line in lines)
