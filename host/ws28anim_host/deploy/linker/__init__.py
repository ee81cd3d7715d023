"""Slims the library to what one code.py can use, for boards that are short of memory.

The steps, a module each:

``show``        what code.py imports and mentions
``library``     the library's source, and what each imported name stands for
``scopes``      gives every variable an id of its own, so that later steps can ignore scope
``program``     cuts the source into units, and finds those that the show can reach
``shortcuts``   drops the store, tasks and totals from a show that has no use for them
``constants``   puts in the values that cannot vary in this show, and ``fold`` drops dead branches
``faults``      moves the wording of errors and notices out of the code that gives them
``seldom``      frees the few pieces of set-up code that ``set_up`` could not find by itself
``set_up``      finds the code that no frame runs, and ``lending`` moves it out of its class
``guards``      makes whatever was left out fail with a clear message
``chunks``      picks what is resident, and what loads on demand
``emit``        writes the files, with the short ``names``
"""

from collections.abc import Iterable
from pathlib import Path

from ws28anim_host.deploy.linker.chunks import resident_units, split, sure_units
from ws28anim_host.deploy.linker.constants import specialize
from ws28anim_host.deploy.linker.emit import emit
from ws28anim_host.deploy.linker.faults import outline_faults
from ws28anim_host.deploy.linker.guards import guard_classes, module_stubs
from ws28anim_host.deploy.linker.library import Library, LinkError
from ws28anim_host.deploy.linker.program import Program
from ws28anim_host.deploy.linker.seldom import defer_seldom_run
from ws28anim_host.deploy.linker.set_up import separate_set_up
from ws28anim_host.deploy.linker.shortcuts import (
    drop_stores,
    drop_tasks,
    drop_unread_stats,
    merge_strip_with_its_base,
)
from ws28anim_host.deploy.linker.show import read_show

__all__ = ["MPY_CROSS_FLAGS", "LinkError", "link", "obstacle"]

MPY_CROSS_FLAGS = ("-O3", "-s", "ws28anim")
"""To go last. File names and line numbers take heap, and mean nothing in a linked file."""


def link(
    code_path: Path | str,
    *,
    has_ulab: bool,
    folder: Path | None = None,
    modules: Iterable[Path] = (),
) -> dict[str, str]:
    """Return the files that replace lib/ws28anim for this show, by their path under lib/.

    ``folder`` is the library's source, by default the installed one. ``modules`` are more
    of the user's, which the show may import by a name that it works out. Nothing is run.
    """
    library = Library(folder, has_ulab)
    show = read_show(Path(code_path), library, modules)
    program = Program(library, show)
    drop_unread_stats(program)
    drop_tasks(program)
    merge_strip_with_its_base(program)
    drop_stores(program)
    specialize(program)
    outline_faults(program)
    defer_seldom_run(program)
    sure = sure_units(program)
    separate_set_up(program, sure)
    guard_classes(program)
    chunks = split(program, resident_units(program, sure))
    return module_stubs(library, show) | emit(program, chunks)


def obstacle(code_path: Path) -> str:
    """What in a show keeps it from being slimmed, if anything. Much quicker than linking it."""
    try:
        read_show(code_path, Library(None, has_ulab=True))
    except LinkError as error:
        return str(error)
    return ""
