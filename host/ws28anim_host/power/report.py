"""A plan in words."""

import math
from collections.abc import Iterator

from ws28anim_host.power import power
from ws28anim_host.power.build import RED_LED_VOLTS, Build
from ws28anim_host.power.power import Feed
from ws28anim_host.power.wire import MOST_LOAD, WIRES
from ws28anim_host.text.tables import counted, listed, table, wrapped

Rows = Iterator[tuple[str, str]]

_MOST_FEEDS_LISTED = 24
_MOST_LANES = 8


def report(build: Build) -> Iterator[str]:
    load = build.load
    yield (
        f"{load.count} x {build.profile.name} at {load.volts:g} V: "
        f"{counted(build.leds, 'LED')} over {_short(load.metres)} m"
    )
    yield from (wrapped(warning, "Warning: ") for warning in warnings(build))
    yield "\nPower\n" + table(_power(build), indent=2)
    yield "\nFeeds"
    yield from _feeds(build)
    yield "\nData\n" + table(_data(build), indent=2)
    yield "\nIf you build from bare ICs (a ready-made strip has these)"
    yield table(list(_parts(build)) or [("resistors", "the profile lists none")], indent=2)
    yield f"\nIn code.py\n  {strip_line(build)}"
    yield "\nAssumed"
    yield from (wrapped(assumption, "  - ") for assumption in assumptions(build))


def warnings(build: Build) -> Iterator[str]:
    load, profile = build.load, build.profile
    if build.ics_are_guessed and build.leds > load.count:
        yield (
            f"this takes each IC to drive {build.leds_per_ic} LEDs. If every LED has its "
            "own, as in most pixel strings, it draws far more: give --leds-per-ic 1."
        )
    if build.needs_transistors and not build.measured:
        yield (
            f"the {profile.name}'s outputs stand only {profile.output_volts:g} V. At "
            f"{load.volts:g} V its datasheet drives the LEDs through transistors, where resistors "
            "set the current, not the chip. Measure a channel, and give it as --channel-ma."
        )
    if profile.vdd_volts and _needs_unlisted_resistor(build) and profile.vdd_volts[0] > 5:
        yield f"VDD takes {listed(profile.vdd_volts, ' to ')} V, so it cannot go straight to +."
    if load.planned_ma < load.worst_ma:
        yield (
            "a budget is software. A bad data line or another program can still light every LED, "
            "so fit the fuses, and use a supply with overload protection."
        )
    if load.most_amps(1) > load.largest_fuse * MOST_LOAD:
        yield (
            f"one IC draws {_up(load.most_amps(1))} A, too much for the {load.largest_fuse:g} A "
            "fuse that the strip allows. Lower --budget-ma, or use a strip that carries more."
        )
    if far := sum(feed.too_far for feed in build.feeds):
        yield (
            f"the supply is too far from {counted(far, 'feed')} (marked !). Put it mid-way, or "
            "use several, and give the longest wire as --feed-metres."
        )


def assumptions(build: Build) -> Iterator[str]:
    load, profile = build.load, build.profile
    source = "the datasheet's maximum" if profile.max_ma else "typical: a real strip may draw more"
    yield (
        f"{listed(profile.channel_ma, '/')} mA a channel "
        f"({'your figure' if build.measured else source}) and {load.idle_ma:g} mA an IC when "
        "dark. The board's own current is extra. --channel-ma and --idle-ma take measurements."
    )
    yield (
        f"{counted(build.leds_per_ic, 'LED')} an IC (--leds-per-ic), "
        f"{_short(build.leds / load.metres)} LEDs a metre (--leds-per-metre), and "
        f"{load.ohms_per_m:.3g} ohm a metre in the strip, there and back (--strip-ohms)."
    )
    if build.string_wire:
        made_of = f"It is a string of {build.string_wire.awg} AWG wire (--strip-awg)."
    else:
        made_of = "It is a flat strip: for a string of bulbs on wires, give --strip-awg."
    yield (
        f"{made_of} Its copper, leads and plugs all carry {load.strip_amps:g} A (--strip-amps), "
        "so no fuse is larger. Check that against its maker's figure."
    )
    if build.feed_metres:
        yield f"Every feed is {build.feed_metres:g} m long (--feed-metres)."
    else:
        yield (
            f"The strip runs straight away from a supply {power.LEAD_METRES} m before its start "
            "(--feed-metres)."
        )
    yield (
        f"At most {power.MOST_DROP:.0%} of the voltage is lost, {power.MOST_STRIP_DROP:.0%} of it "
        f"in the strip. Supplies and fuses run at {MOST_LOAD:.0%} of their rating or less."
    )
    yield (
        "Wire is pure copper, not copper-clad aluminium, in open air at room temperature. For "
        "wiring in walls or outdoors, and for the mains side, follow your local rules."
    )


def strip_line(build: Build) -> str:
    load, profile = build.load, build.profile
    options = [f'chip="{profile.name}"', f"volts={load.volts:g}"]
    options.append(f"budget_ma={math.ceil(round(load.planned_ma, 6))}")
    if build.measured:
        options.append(f"channel_ma={profile.channel_ma[0]:g}")
    if load.idle_ma != profile.idle_ma:
        options.append(f"idle_ma={load.idle_ma:g}")
    return f"strip = Strip(pin, {load.count}, {', '.join(options)})"


def _power(build: Build) -> Rows:
    load = build.load
    yield "worst case", f"{_amps_and_watts(load.worst_ma, load.volts)}, with every channel full on"
    if load.planned_ma < load.worst_ma:
        yield "budget", f"{_amps_and_watts(load.planned_ma, load.volts)}, which this plan is for"
    yield "all dark", _amps_and_watts(load.idle_ma * load.count, load.volts)
    rating = f"{build.supply_amps:g} A ({build.supply_amps * load.volts:g} W)"
    yield "supply", f"exactly {load.volts:g} V, regulated, and at least {rating}"
    if build.main_wire:
        yield (
            "to the fuses",
            f"a short lead of {build.main_wire} or thicker. A larger supply needs a thicker one",
        )
    else:
        yield (
            "to the fuses",
            f"too much for one lead: divide the feeds among supplies of {WIRES[-1].most_amps:g} A "
            f"or less, each on {WIRES[-1]}. Join their grounds, and never their + outputs",
        )


def _feeds(build: Build) -> Iterator[str]:
    load, feeds = build.load, build.feeds
    if len(feeds) == 1:
        yield "  One feed, at the start, is enough."
    else:
        drop = load.most_drop(load.count)
        lost = f"{drop:.1f} V ({drop / load.volts:.0%})" if drop < load.volts / 2 else "over half"
        yield wrapped(
            f"Fed only at its start, the strip would carry {_up(load.planned_ma / 1000)} A and "
            f"lose {lost} of its {load.volts:g} V. Inject power at {len(feeds)} places:",
            "  ",
        )
    heading = ("At", "Powers ICs", "Current", "Fuse", "Wire", "Length", "Drop")
    rows = [_feed_row(feed, load.volts) for feed in feeds[:_MOST_FEEDS_LISTED]]
    yield table([heading, *rows], indent=4)
    if len(feeds) > len(rows):
        yield f"    and {len(feeds) - len(rows)} more, which --json lists"
    advice = "Put the fuse in the + wire, at the supply's end. Use the same wire for ground."
    if len(feeds) > 1:
        advice += (
            " Cut the strip's + rail after each feed's last IC, so that no feed can bypass "
            "another's fuse. Leave ground and data whole."
        )
    if any(feed.fuse_amps > power.USUAL_STRIP_AMPS for feed in feeds):
        advice += (
            f" Solder a feed whose fuse is over {power.USUAL_STRIP_AMPS} A to the strip's pads: "
            "its plug may not carry that."
        )
    yield wrapped(advice, "  ")


def _feed_row(feed: Feed, volts: float) -> tuple[str, ...]:
    return (
        f"{_short(feed.at_metres)} m" + (f", after IC {feed.after_ic}" if feed.after_ic else ""),
        f"{feed.first_ic}-{feed.last_ic}",
        f"{_up(feed.amps)} A",
        f"{feed.fuse_amps:g} A",
        str(feed.wire),
        f"{_short(feed.wire_metres)} m",
        f"{feed.drop_volts:.2f} V ({feed.drop_volts / volts:.0%}){' !' if feed.too_far else ''}",
    )


def _data(build: Build) -> Rows:
    profile, board = build.profile, build.board
    if profile.logic_high:
        sender = f"the {board.name}'s {board.data_pin}" if board else "a Feather or a Pi"
        fix = "use a level shifter, such as a 74AHCT125" if build.needs_shifter else "enough"
        yield (
            "logic level",
            f"the chip needs {profile.logic_high:g} V and {sender} gives {build.logic_volts:g}: "
            + fix,
        )
    yield "ground", "join the board's ground to the strip's"
    yield "longest hop", f"{profile.hop_m:g} m between ICs" if profile.hop_m else "not given"
    rate = f"at most {build.ceiling_fps:.1f} a second on one data line"
    if board and build.board_fps:
        rate += f"; {build.board_fps:.1f} with the {board.name}'s neopixel_write"
    yield "frame rate", rate
    if board and 0 < board.waveform.max_bytes < build.load.count * len(profile.order):
        most = board.waveform.max_bytes // len(profile.order)
        yield "length", f"the {board.name}'s neopixel_write sends at most {most} ICs on a pin"
    if profile.khz != 800:
        yield "output", f"neopixel_write cannot send {profile.khz} kHz: use PioOutput or SpiOutput"
    yield f"for {build.fps:g} fps", _lanes(build)


def _lanes(build: Build) -> str:
    lanes = build.lanes
    if lanes is None:
        return "out of reach: the reset alone takes most of a frame"
    if lanes == 1:
        return "1 lane, if drawing keeps up"
    needed = f"{lanes} lanes of {math.ceil(build.load.count / lanes)} ICs, sent at once"
    if lanes > _MOST_LANES:
        return f"{needed}. One PioOutput drives {_MOST_LANES}, so lower the rate or add boards"
    lacking = build.board and "rp2pio" in build.board.lacks
    where = "which needs an RP2040 or RP2350" if lacking else "on an RP2040 or RP2350"
    return f"{needed}: PioOutput(pin, lanes={lanes}), {where}"


def _parts(build: Build) -> Rows:
    profile = build.profile
    if ohms := profile.vdd_ohms.get(int(build.load.volts)):
        yield "VDD", f"{ohms:g} ohm in series"
    elif profile.vdd_volts and _needs_unlisted_resistor(build):
        rating = listed(profile.vdd_volts, " to ")
        yield "VDD", f"takes {rating} V, so it needs a resistor: see the datasheet's circuit"
    if profile.bypass_nf:
        yield "bypass", f"{profile.bypass_nf:g} nF from VDD to ground"
    if profile.data_ohms:
        yield "data", f"{profile.data_ohms:g} ohm on each IC's input and output"
    if build.red_ohms:
        leds = counted(build.leds_per_ic, "LED")
        yield "red", f"{build.red_ohms} ohm in series, for {leds} of {RED_LED_VOLTS:g} V"
    if build.needs_transistors:
        yield "outputs", "a transistor each, which inverts brightness: Strip(..., inverted=True)"


def _needs_unlisted_resistor(build: Build) -> bool:
    profile, volts = build.profile, build.load.volts
    return volts not in profile.vdd_ohms and volts > (profile.vdd_volts or (0, volts))[1]


def _amps_and_watts(milliamps: float, volts: float) -> str:
    return f"{_up(milliamps / 1000)} A ({milliamps * volts / 1000:.1f} W)"


def _up(amps: float) -> str:
    return f"{math.ceil(round(amps * 100, 6)) / 100:.2f}"


def _short(value: float) -> str:
    return f"{round(value, 2):g}"
