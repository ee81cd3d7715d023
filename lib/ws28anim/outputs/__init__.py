"""Outputs: bytes in, waveform out. Give one to ``Strip`` in place of a pin."""

if False:
    from typing import Protocol

    from ws28anim.chips import Chip

    class Output(Protocol):
        def open(self, chip: Chip, size: int) -> None: ...
        def write(self, data: bytearray) -> None: ...
        def close(self) -> None: ...
