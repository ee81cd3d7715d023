"""List the boards, or show one with its timing against every chip.

examples:
  ws28anim boards
  ws28anim boards prop-maker
  ws28anim boards my-board.toml        (checks your own board file)
"""

import argparse
from collections.abc import Iterator

from ws28anim_host.hardware.boards import Board, all_boards, find_board
from ws28anim_host.hardware.profiles import Profile, all_profiles
from ws28anim_host.hardware.timing import better_output, is_unreadable, parameters
from ws28anim_host.text.tables import listed, table


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("board", nargs="?", help="a name, or the path of a .toml board file")


def run(arguments: argparse.Namespace) -> int:
    if arguments.board is None:
        heading = ("--board", "Name", "Data pin", "Logic, V", "RAM, kB", "Has")
        print(table([heading, *map(_row, all_boards())]))
        print("\n`ws28anim boards NAME` shows a board's pins, and its timing against each chip.")
        return 0
    board = find_board(arguments.board)
    print(board.name)
    print(table([fact for fact in _facts(board) if fact[1]], indent=2))
    print("\nIts neopixel_write against each datasheet")
    print(table([(each.name, _verdict(board, each)) for each in all_profiles()], indent=2))
    return 0


def _row(board: Board) -> tuple[str, ...]:
    has = [module for module in ("ulab", "rp2pio", "wifi") if module not in board.lacks]
    return (
        (*board.aliases, board.id)[0],
        board.name,
        board.data_pin,
        f"{board.volts_on(board.data_pin):g}",
        str(board.ram_kb or ""),
        "Linux" if board.is_linux else ", ".join(has),
    )


def _facts(board: Board) -> Iterator[tuple[str, str]]:
    waveform = board.waveform
    times = ", ".join(f"{phase.upper()} {ns:g}" for phase, ns in waveform.times_ns.items())
    shifted = f"; 5 V on {', '.join(board.shifted_pins)}" if board.shifted_pins else ""
    yield "also called", ", ".join((board.id, *board.aliases))
    yield "runs", "Linux, with Blinka" if board.is_linux else "CircuitPython"
    yield "RAM", f"{board.ram_kb} kB, of which the firmware takes a part" if board.ram_kb else ""
    if heap := board.heap:
        wifi = f", less {heap.wifi_bytes / 1000:.0f} with Wi-Fi on" if heap.wifi_bytes else ""
        yield "free heap", f"{heap.free_bytes / 1000:.0f} kB{wifi} ({heap.basis})"
    yield "room for files", f"{board.drive.free_bytes // 1024} kB" if board.drive else ""
    yield "drive", "" if board.usb_drive else "none: files go over Wi-Fi, as in docs/deploy.md"
    twins = [pin for pin in board.pins if board.is_among(pin, (board.data_pin,))]
    yield "data pin", ", also called ".join(sorted(twins, key=lambda pin: pin != board.data_pin))
    yield "power pin", board.power_pin
    yield "can send on", ", ".join(waveform.pins)
    if analog := board.analog:
        yield "analogue pins", " ".join(analog.pins)
        yield "not with Wi-Fi", " ".join(analog.shared_with_wifi)
    yield "logic", f"{board.logic_volts:g} V{shifted}"
    yield "waveform", f"{times} ns ({waveform.basis})"
    yield "latch", f"{listed(sorted(set(waveform.latch_us)), ' to ')} us"
    yield "longest frame", f"{waveform.max_bytes} bytes" if waveform.max_bytes else ""
    yield "lacks", " ".join(sorted(board.lacks))
    yield (
        "pins",
        " ".join(sorted(board.pins, key=lambda pin: (pin.rstrip("0123456789"), len(pin), pin))),
    )


def _verdict(board: Board, profile: Profile) -> str:
    misses = [str(each) for each in parameters(board.waveform, profile) if each.miss]
    if not misses:
        return "inside every window"
    problem = "cannot be read" if is_unreadable(board.waveform, profile) else ", ".join(misses)
    output = better_output(board, profile, board.data_pin).partition("(")[0]
    return f"{problem}; {output} fits" if output else problem
