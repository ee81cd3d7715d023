"""Every way of finding a mistake in a show's code, for ``preview``, ``check`` and ``deploy``.

``survey`` reads a show and runs none of it. It asks ``certain`` what is sure to go wrong,
``portability`` what a board may lack, and ``scenes`` for mistyped scenes. ``crashes`` explains
an error that a run has met. Both take their words from ``fixes``, so they say the same.
"""

import ast
import warnings
from dataclasses import dataclass, field
from pathlib import Path

from ws28anim_host.hardware.boards import Board
from ws28anim_host.hardware.modules import FIRMWARE_ONLY, STANDARD, board_lacks
from ws28anim_host.show.findings import Finding, Level
from ws28anim_host.show.mistakes import portability
from ws28anim_host.show.mistakes.certain import Certain, uncalled
from ws28anim_host.show.mistakes.scenes import scene_findings
from ws28anim_host.show.source import read_source


@dataclass
class Survey:
    """What reading a show and its modules finds, even in lines that a run never reaches."""

    board: Board
    folder: Path
    lacking: list[str] = field(default_factory=list)
    libraries: list[str] = field(default_factory=list)
    """Modules that are neither in the firmware nor in the show's folder."""
    findings: list[Finding] = field(default_factory=list)
    attributes: set[str] = field(default_factory=set)
    """Every name that follows a dot."""
    _seen: set[tuple[Path, bool]] = field(default_factory=set)

    def read(self, path: Path, is_certain: bool = True) -> None:
        if self._seen & {(path, True), (path, is_certain)}:
            return
        self._seen.add((path, is_certain))
        name, level = path.relative_to(self.folder).as_posix(), _level(is_certain)
        try:
            source = read_source(path)
            with warnings.catch_warnings(action="ignore"):
                tree = ast.parse(source.text)
        except (SyntaxError, ValueError, OSError, RecursionError, MemoryError):
            return  # if the show needs this file, the run reports it
        self.attributes |= {node.attr for node in ast.walk(tree) if isinstance(node, ast.Attribute)}
        self.findings += scene_findings(tree, name)
        self.findings += uncalled(tree, name)
        certain = Certain(tree, on_linux=self.board.is_linux)
        if is_certain:
            self.findings += certain.stoppers(name)
        for module, node in portability.imports(tree.body):
            self._take(module, f"{name}, line {node.lineno}", is_certain and node in certain.nodes)
        if self.board.is_linux:
            return
        if not source.runs():
            self.findings.append(Finding(level, "syntax", source.problem(name)))
        elif problem := source.problem(name):
            self.findings.append(Finding("note", "encoding", problem))
        for line, syntax in sorted(portability.newer_syntax(tree)):
            problem = f"{name}, line {line}: CircuitPython cannot compile {syntax}."
            self.findings.append(Finding(level, "syntax", problem))

    def _take(self, module: str, where: str, always_runs: bool) -> None:
        top = module.partition(".")[0]
        if top == "ws28anim":
            return
        if board_lacks(self.board, top):
            if top not in self.lacking:
                self.lacking.append(top)
                problem = f"{where}: the {self.board.name} has no module named {top!r}."
                if not always_runs:
                    problem += " The show will stop if it reaches this line."
                self.findings.append(Finding(_level(always_runs), "module", problem))
        elif (own := self._own_files(module)) and top not in STANDARD:
            for path in own:
                self.read(path, always_runs)
        elif top not in self.libraries and self._must_be_added(top):
            self.libraries.append(top)

    def _own_files(self, module: str) -> list[Path]:
        parts = module.split(".")
        stems = [self.folder.joinpath(*parts[: depth + 1]) for depth in range(len(parts))]
        paths = (path for stem in stems for path in (stem / "__init__.py", Path(f"{stem}.py")))
        return [path for path in paths if path.is_file()]

    def _must_be_added(self, top: str) -> bool:
        if top == "asyncio":  # the firmware has only its core
            is_built_in = self.board.is_linux
        else:
            is_built_in = top in STANDARD or top in FIRMWARE_ONLY
        in_lib = (self.folder / "lib" / (top + ending) for ending in ("", ".py", ".mpy"))
        return not is_built_in and not any(path.exists() for path in in_lib)


def survey(show: Path, board: Board) -> Survey:
    found = Survey(board, show.parent)
    found.read(show)
    found.findings = list(dict.fromkeys(found.findings))
    return found


def _level(is_sure_to_run: bool) -> Level:
    return "fault" if is_sure_to_run else "warning"
