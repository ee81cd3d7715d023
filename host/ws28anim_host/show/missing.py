"""Reads a show's files for what the board lacks, including in lines that the run never reached."""

import ast
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ws28anim_host.hardware.boards import Board
from ws28anim_host.hardware.modules import FIRMWARE_ONLY, STANDARD, board_lacks
from ws28anim_host.show.findings import Finding, Level
from ws28anim_host.show.scenes import scene_findings
from ws28anim_host.show.source import read_source

_CATCHES_IMPORT_ERROR = {"ImportError", "ModuleNotFoundError", "Exception", "BaseException"}
_NEVER_TRUE = {"False", "TYPE_CHECKING", "typing.TYPE_CHECKING"}
_MAY_NOT_RUN = (ast.If, ast.FunctionDef, ast.AsyncFunctionDef, ast.ExceptHandler)


@dataclass
class Survey:
    """What a show and the modules beside it need of a board."""

    board: Board
    folder: Path
    lacking: list[str] = field(default_factory=list)
    libraries: list[str] = field(default_factory=list)
    """Modules that are neither in the firmware nor in the show's folder."""
    findings: list[Finding] = field(default_factory=list)
    attributes: set[str] = field(default_factory=set)
    """Every name that follows a dot."""
    _seen: set[Path] = field(default_factory=set)

    def read(self, path: Path, is_certain: bool = True) -> None:
        if path in self._seen:
            return
        self._seen.add(path)
        name, level = path.relative_to(self.folder).as_posix(), _level(is_certain)
        try:
            source = read_source(path)
            with warnings.catch_warnings(action="ignore"):
                tree = ast.parse(source.text)
        except (SyntaxError, ValueError, OSError, RecursionError, MemoryError):
            return  # if the show needs this file, the run reports it
        self.attributes |= {node.attr for node in ast.walk(tree) if isinstance(node, ast.Attribute)}
        self.findings += scene_findings(tree, name)
        for module, line, always_runs in _imports(tree.body, is_certain):
            self._take(module, f"{name}, line {line}", always_runs)
        if self.board.is_linux:
            return
        if not source.runs():
            self.findings.append(Finding(level, "syntax", source.problem(name)))
        elif problem := source.problem(name):
            self.findings.append(Finding("note", "encoding", problem))
        for line, syntax in sorted(_newer_syntax(tree)):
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


def _level(is_sure_to_run: bool) -> Level:
    return "fault" if is_sure_to_run else "warning"


def _imports(nodes: list[ast.stmt], always_runs: bool) -> Iterator[tuple[str, int, bool]]:
    """Yield each import that nothing would catch, its line, and whether it is sure to run."""
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from ((alias.name, node.lineno, always_runs) for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            yield node.module, node.lineno, always_runs
        test = ast.unparse(node.test) if isinstance(node, ast.If) else ""
        is_sure = test == "__name__ == '__main__'" or not isinstance(node, _MAY_NOT_RUN)
        for part in ("body", "handlers", "orelse", "finalbody"):
            if part != "body" or not (test in _NEVER_TRUE or _catches_import_error(node)):
                yield from _imports(getattr(node, part, []), always_runs and is_sure)


def _catches_import_error(node: ast.stmt) -> bool:
    return isinstance(node, ast.Try) and any(
        handler.type is None
        or any(getattr(name, "id", "") in _CATCHES_IMPORT_ERROR for name in ast.walk(handler.type))
        for handler in node.handlers
    )


def _newer_syntax(tree: ast.AST) -> Iterator[tuple[int, str]]:
    for node in ast.walk(tree):
        match node:
            case ast.Match():
                yield node.lineno, "`match`: use `if` and `elif`"
            case ast.arguments(posonlyargs=[first, *_]):
                yield first.lineno, "`/` among a function's parameters"
            case ast.Dict() if None in node.keys:
                yield node.lineno, "`**` inside braces: use `update`"
            case ast.List(ctx=ast.Load()) | ast.Tuple(ctx=ast.Load()) | ast.Set():
                if any(isinstance(item, ast.Starred) for item in node.elts):
                    yield node.lineno, "`*` inside a list, tuple or set: join them with `+`"
