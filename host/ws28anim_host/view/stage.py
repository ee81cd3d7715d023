"""The simulated chains of ICs: what they show and draw, from the bytes and their profiles."""

from collections.abc import Iterator

import numpy as np

from ws28anim_host.sim.events import Chain, Event, Frame
from ws28anim_host.view import light


class LitChain:
    def __init__(self, chain: Chain) -> None:
        self.chain = chain
        self.limit = 1.0
        self.powered = True
        # Before any data an IC's outputs are off, which lights LEDs that are on transistors.
        self._held = np.zeros((chain.count, len(chain.profile.order)), np.uint8)
        self.milliamps = 0.0

    def rewire(self, chain: Chain) -> None:
        """ICs beyond a shorter frame keep their colours, so a chain never shrinks."""
        before = self._held
        self.chain = chain
        self._held = np.zeros((max(chain.count, len(before)), len(chain.profile.order)), np.uint8)
        if before.shape[1] == self._held.shape[1]:
            self._held[: len(before)] = before

    def __len__(self) -> int:
        return len(self._held)

    @property
    def worst_ma(self) -> float:
        return len(self) * (sum(self.chain.profile.rgbw_ma) + self.chain.profile.idle_ma)

    def latch(self, frame: Frame) -> None:
        """Each IC keeps the first whole pixel that reaches it, and passes on the rest."""
        profile, width = self.chain.profile, self._held.shape[1]
        count = min(len(frame.data) // width, len(self))
        self._held[:count] = np.frombuffer(frame.data, np.uint8, count * width).reshape(-1, width)
        self.limit, self.powered = frame.limit, frame.powered
        channel_ma = [profile.rgbw_ma["RGBW".index(letter)] for letter in profile.order]
        lit_ma = float(self._on_time().sum(axis=0, dtype=np.int64) @ channel_ma) / 255
        self.milliamps = lit_ma + profile.idle_ma * len(self) if frame.powered else 0

    def colors(self) -> light.Bytes:
        """Return a row of sRGB for each IC."""
        duty = np.zeros((len(self), 4))
        if self.powered:
            channels = ["RGBW".index(letter) for letter in self.chain.profile.order]
            duty[:, channels] = self._on_time() / 255
        return light.to_screen(light.mixed(duty, self.chain.white_kelvin))

    def _on_time(self) -> light.Bytes:
        return ~self._held if self.chain.inverted else self._held


class Stage:
    """Every chain in a show."""

    def __init__(self) -> None:
        self.chains: dict[str, LitChain] = {}
        self.version = 0
        """Goes up whenever a chain is added or changed."""

    def __iter__(self) -> Iterator[LitChain]:
        return iter(self.chains.values())

    def take(self, event: Event) -> None:
        if isinstance(event, Frame):
            self.chains[event.chain].latch(event)
        elif isinstance(event, Chain):
            self.chains.setdefault(event.name, LitChain(event)).rewire(event)
            self.version += 1

    def supplies(self) -> list[list[LitChain]]:
        """Group the chains that share a supply."""
        groups: dict[int, list[LitChain]] = {}
        for lit in self:
            groups.setdefault(lit.chain.supply, []).append(lit)
        return list(groups.values())


def supply_name(group: list[LitChain]) -> str:
    return " + ".join(lit.chain.name for lit in group)


def title(chain: Chain) -> str:
    lanes = f" on {chain.lanes} lanes" if chain.lanes > 1 else ""
    assumed = " (assumed)" if chain.chip_assumed else ""
    return f"{chain.name}: {chain.count} x {chain.profile.name}{assumed}{lanes}, {chain.volts:g} V"
