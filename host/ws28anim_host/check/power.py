"""Checks what the LEDs are given: their current, their supply and their colour order."""

from collections.abc import Iterator

from ws28anim_host.hardware.boards import Board
from ws28anim_host.show.findings import Finding
from ws28anim_host.sim.events import SECOND, Chain
from ws28anim_host.text.tables import listed
from ws28anim_host.view.recording import ChainRecord, Recording, SupplyRecord
from ws28anim_host.view.summary import order_mismatch

_USB_MA = 500
_ROUNDING_MA = 0.01
_HARD_LIMIT = 0.25
_NAME_THE_CHIP = (
    "The limiter counts for the chip that the show names, so name the one that is wired."
)


def supply_findings(recording: Recording, supply_ma: float | None) -> Iterator[Finding]:
    # The controller at the other end of a network powers those LEDs, and has its own limit.
    far_away = {lit.chain.supply for lit in recording.stage if lit.chain.output == "DDPOutput"}
    for number, supply in recording.supplies.items():
        is_vouched_for = supply_ma is not None or number in far_away
        yield from _against_budget(supply, is_vouched_for=is_vouched_for)
    for name, record in recording.chains.items():
        if record.excess_ma > _ROUNDING_MA:
            yield Finding(
                "fault",
                "over_budget",
                f"{name} passes its own budget_ma by {record.excess_ma:.0f} mA. {_NAME_THE_CHIP}",
            )
    if supply_ma is not None and recording.peak_ma > supply_ma + _ROUNDING_MA:
        yield Finding(
            "fault",
            "over_supply",
            f"The LEDs draw {recording.peak_ma:.0f} mA, and the supply gives {supply_ma:g}. "
            "Lower budget_ma, or put the strips on one Supply.",
        )
    elif supply_ma is not None:
        budget_ma = sum(supply.budget_ma or 0 for supply in recording.supplies.values())
        if budget_ma > supply_ma:
            yield Finding(
                "warning",
                "loose_budget",
                f"The budget allows {budget_ma:g} mA, and the supply gives {supply_ma:g}. A part "
                "of the show that was not simulated could overload it: lower budget_ma.",
            )


def _against_budget(supply: SupplyRecord, *, is_vouched_for: bool) -> Iterator[Finding]:
    peak = f"{supply.name} draws {supply.peak_ma:.0f} mA at {supply.peak_time / SECOND:.1f} s"
    if supply.excess_ma > _ROUNDING_MA:
        yield Finding(
            "fault",
            "over_budget",
            f"{peak}, and passes its budget by {supply.excess_ma:.0f} mA. {_NAME_THE_CHIP}",
        )
    elif supply.budget_ma is None and supply.peak_ma > _USB_MA and not is_vouched_for:
        yield Finding(
            "warning",
            "no_budget",
            f"{peak} with no limit, and a USB port gives {_USB_MA}. Set budget_ma to what your "
            "supply and wires can carry, or check against it with --supply-ma.",
        )


def chain_findings(chain: Chain, record: ChainRecord, board: Board) -> Iterator[Finding]:
    profile = chain.profile
    if mismatch := order_mismatch(chain):
        # A show that names its own order probably knows its strip better than the datasheet.
        is_sure = chain.order_is_known or len(chain.sent_order) != len(profile.order)
        yield Finding("fault" if is_sure else "warning", "order", mismatch)
    if record.lit_frames and record.unpowered_frames == record.lit_frames:
        yield Finding(
            "fault",
            "power_pin",
            f"The strip on {chain.name} has no power: set board.{board.power_pin} high, or use "
            "ws28anim's Strip, which does.",
        )
    if not record.lit_frames and not chain.inverted:
        yield Finding("warning", "dark", f"Every frame on {chain.name} was black.")
    if profile.volts and chain.volts not in profile.volts:
        yield Finding(
            "fault",
            "volts",
            f"{chain.name} has volts={chain.volts:g}, and the {profile.name} is for "
            f"{listed(profile.volts, ' or ')} V. Check the chip and the supply before you wire it.",
        )
    if record.mean_limit < _HARD_LIMIT:
        yield Finding(
            "warning",
            "limiter",
            f"When the limiter acts on {chain.name}, only {record.mean_limit:.0%} of the light is "
            "left. For more, use a larger supply and budget_ma: `ws28anim plan` sizes them.",
        )
