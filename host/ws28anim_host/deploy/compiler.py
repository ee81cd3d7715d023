"""Compiles the library to .mpy with CircuitPython's mpy-cross, and refuses any other."""

import platform
import shlex
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path

from ws28anim_host.text.errors import FAULT, CommandError

_CIRCUITPYTHON, _MICROPYTHON = b"C", b"M"
_FORMAT = 6  # what CircuitPython 9 and 10 load
_SECONDS = 60
_BAD_SOURCE = 1  # its exit code for a syntax error
_SIGKILL = 9  # which Windows' signal module lacks


class Compiler:
    """The program is judged by a file that it writes, as the two kinds share a name."""

    def __init__(self, program: str, download: str) -> None:
        """``download`` is the address of the right one."""
        self._fix = f"Leave out --mpy-cross, or download Adafruit's: {download}"
        found = shutil.which(Path(program).absolute()) or shutil.which(program)
        if not found and Path(program).is_file():
            raise CommandError(f"--mpy-cross {program}: not executable: chmod +x it")
        if not found:
            raise CommandError(f"--mpy-cross {program}: no such program. {self._fix}")
        self._program = str(found)
        compiled, exit_code, complaint = self._run("probe.py", b"pass\n")
        header = compiled[:2]
        if exit_code:
            raise CommandError(self._failure(exit_code, complaint))
        if header[:1] == _MICROPYTHON:
            problem = "MicroPython's mpy-cross (the one on PyPI), whose files CircuitPython rejects"
        elif header[:1] != _CIRCUITPYTHON or len(header) < 2:
            problem = "not mpy-cross: it did not write a .mpy file"
        elif header[1] != _FORMAT:
            problem = f"for another CircuitPython: it writes format {header[1]}, not {_FORMAT}"
        else:
            return
        raise CommandError(f"{program} is {problem}. {self._fix}")

    def compile(self, name: str, source: bytes, *flags: str) -> bytes:
        """``name`` is what tracebacks will call the file."""
        compiled, exit_code, complaint = self._run(name, source, *flags)
        if exit_code not in (0, _BAD_SOURCE):
            raise CommandError(self._failure(exit_code, complaint), FAULT)
        if not compiled:
            raise CommandError(f"CircuitPython cannot compile {name}: {complaint}", FAULT)
        return compiled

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
        return f"{program} failed on this computer ({how}){said}. {self._fix}"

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
                raise CommandError(f"{self._program} {problem}. {self._fix}") from None
            out = Path(folder, "out.mpy")
            if done.returncode == 0 and out.is_file():
                return out.read_bytes(), 0, ""
        lines = (done.stderr + done.stdout).decode(errors="replace").splitlines()[-2:]
        return b"", done.returncode, ": ".join(line.split('", ')[-1].strip() for line in lines)
