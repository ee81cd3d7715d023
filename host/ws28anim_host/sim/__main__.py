"""The show's process: builds the simulated board, then runs the user's file on it."""

import atexit
import random
import sys
import threading
from types import ModuleType

from ws28anim_host.hardware.modules import FIRMWARE_ONLY
from ws28anim_host.sim import crash, live, notices
from ws28anim_host.sim.board import alarm, analog, drive, gpio, network, parts, system
from ws28anim_host.sim.board.busio import busio_module
from ws28anim_host.sim.board.microphones import microphone_modules
from ws28anim_host.sim.board.neopixel_write import neopixel_write_module
from ws28anim_host.sim.board.rp2pio import bitops_module, rp2pio_module
from ws28anim_host.sim.board.speakers import speaker_modules
from ws28anim_host.sim.board.tasks import asyncio_module
from ws28anim_host.sim.cost.meter import Meter
from ws28anim_host.sim.events import Ended, Settings
from ws28anim_host.sim.imports import Importer, compile_for_board
from ws28anim_host.sim.link import Link
from ws28anim_host.sim.machine import Machine
from ws28anim_host.sim.web_remote import serve_on_loopback
from ws28anim_host.sim.wiring import Wiring


def main() -> None:
    link = Link()
    settings: Settings = link.receive()
    machine = Machine(link, settings)
    wiring = Wiring(machine)
    modules = _modules(machine, wiring)
    importer = Importer(machine, modules)
    importer.install()
    meter = Meter(machine, importer.own_modules)
    if not machine.board.is_linux:
        importer.on_import, wiring.on_frame = meter.footprint.note_import, meter.frame_sent
    parts.connect(machine)
    notices.watch(link)
    wiring.watch_strips()
    if not machine.board.is_linux:
        meter.start()
    if not settings.network:
        network.refuse_real_sockets(machine)
    if settings.real_time:
        _go_live(machine, importer, modules["microcontroller"])
    drive.connect_console(machine)
    random.seed(0)  # so that a picture or a check comes out the same each time
    machine.clock.start_watchdog()
    try:
        _run_and_wake(machine, importer.own_modules, modules["alarm"])
    except BaseException as error:
        link.end(Ended(machine.clock.now, crash.describe(error, settings.path, importer.own_files)))
    for thread in threading.enumerate():
        if not thread.daemon and thread is not threading.current_thread():
            thread.join()
    if machine.board.is_linux:
        atexit._run_exitfuncs()  # there a strip goes dark at exit; on a board it keeps its colours
    link.end(Ended(machine.clock.now))


def _go_live(machine: Machine, importer: Importer, microcontroller: ModuleType) -> None:
    importer.patches["ws28anim.home._controls"] = live.OwnControls(machine).watch
    if not machine.settings.network:
        importer.patches["ws28anim.home._tcp"] = lambda tcp: serve_on_loopback(machine, tcp)
    if microcontroller.nvm:
        live.keep_nvm(machine, microcontroller.nvm)


def _run_and_wake(machine: Machine, own_modules: set[str], alarm_module: ModuleType) -> None:
    """After a deep sleep the show starts from its first line, and loads its modules afresh."""
    loaded = set(sys.modules)
    while True:
        try:
            return _run_as_main(machine)
        except alarm.DeepSleepRequest as request:
            machine.link.note("The board went into deep sleep. An alarm starts the show again.")
            machine.reset()
            vars(alarm_module)["wake_alarm"] = alarm.sleep(machine, request.alarms)
        machine.clock.poll()
        for name in sys.modules.keys() - loaded:
            if name.partition(".")[0] in {"ws28anim", *own_modules}:
                del sys.modules[name]


def _run_as_main(machine: Machine) -> None:
    settings = machine.settings
    show = ModuleType("__main__")
    show.__file__ = str(settings.path)
    sys.modules["__main__"], sys.argv = show, [settings.path.name]
    try:
        exec(compile_for_board(machine, settings.path), vars(show))
    except SystemExit as error:
        if error.code:
            raise


def _modules(machine: Machine, wiring: Wiring) -> dict[str, ModuleType]:
    busio = busio_module(machine, wiring)
    converter = analog.Converter(machine)
    ready = [
        alarm.alarm_module(machine),
        analog.analogio_module(machine, converter),
        busio,
        bitops_module(),
        gpio.board_module(machine, busio),
        gpio.digitalio_module(machine),
        gpio.keypad_module(machine),
        gpio.microcontroller_module(machine),
        neopixel_write_module(machine, wiring),
        rp2pio_module(machine, wiring),
        system.supervisor_module(machine, drive.mount(machine)),
        system.ulab_module(),
        asyncio_module(machine.clock),
        *gpio.sensor_modules(machine),
        *microphone_modules(machine, converter),
        *speaker_modules(machine),
        *network.network_modules(machine),
        *system.small_modules(machine),
        *system.time_modules(machine),
    ]
    present = FIRMWARE_ONLY - machine.board.lacks
    sys.modules.update({each.__name__: each for each in ready if each.__name__ in present})
    return {each.__name__: each for each in ready}


if __name__ == "__main__":
    main()
