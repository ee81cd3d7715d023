"""Runs a PIO program, to find the waveform that it makes.

It knows the instructions that shift data out: jmp, in, out, pull, mov and set, with no side-set.
The encodings are those of the RP2040 datasheet, section 3.4.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

_WORD = 0xFFFFFFFF
_PINS, _X, _Y, _NULL, _ISR, _OSR = 0, 1, 2, 3, 6, 7
_JMP, _IN, _OUT, _PULL, _MOV, _SET = 0, 2, 3, 4, 5, 7


@dataclass(frozen=True)
class Program:
    instructions: Sequence[int]
    init: Sequence[int]
    wrap_target: int
    wrap: int
    out_shift_right: bool
    in_shift_right: bool
    pull_threshold: int

    def edges(self, entries: bytes) -> list[int]:
        """Feed it bytes until it waits for more. Return the ticks at which its pin changed."""
        # A byte written to the FIFO appears in all four of its lanes.
        state = _State(self, (entry * 0x01010101 for entry in entries))
        for instruction in self.init:
            state.execute(instruction)
        edges: list[int] = []
        tick = counter = 0
        while not state.stalled:
            instruction = self.instructions[counter]
            jump = state.execute(instruction)
            if state.registers[_PINS] & 1 != len(edges) & 1:
                edges.append(tick)
            tick += 1 + (instruction >> 8 & 31)
            following = self.wrap_target if counter == self.wrap else counter + 1
            counter = following if jump is None else jump
        return edges


class _State:
    def __init__(self, program: Program, fifo: Iterator[int]) -> None:
        self.registers = [0] * 8
        self.stalled = False
        self._program = program
        self._fifo = fifo
        self._shifted_out = 32

    def execute(self, instruction: int) -> int | None:
        """Return the address to jump to, if there is one."""
        kind, target, operand = instruction >> 13, instruction >> 5 & 7, instruction & 31
        registers, bits = self.registers, operand or 32
        mask = (1 << bits) - 1
        registers[_NULL] = 0
        if kind == _JMP:
            return operand if self._condition(target) else None
        if kind == _SET:
            registers[target] = operand
        elif kind == _MOV and operand >> 3 < 2:
            registers[target] = registers[operand & 7] ^ (_WORD if operand >> 3 else 0)
        elif kind == _PULL and target & 4:
            entry = next(self._fifo, None)
            registers[_OSR], self._shifted_out, self.stalled = entry or 0, 0, entry is None
        elif kind == _OUT:
            osr, right = registers[_OSR], self._program.out_shift_right
            registers[target] = osr & mask if right else osr >> 32 - bits
            registers[_OSR] = osr >> bits if right else osr << bits & _WORD
            self._shifted_out += bits
        elif kind == _IN:
            isr, value, right = (
                registers[_ISR],
                registers[target] & mask,
                self._program.in_shift_right,
            )
            registers[_ISR] = (
                isr >> bits | value << 32 - bits if right else isr << bits & _WORD | value
            )
        else:
            raise NotImplementedError(f"the PIO instruction {instruction:#06x} is not simulated")
        return None

    def _condition(self, code: int) -> bool:
        registers = self.registers
        register = _X if code < 3 else _Y
        if code in (1, 3):
            return registers[register] == 0
        if code in (2, 4):
            before, registers[register] = registers[register], registers[register] - 1 & _WORD
            return before != 0
        if code == 5:
            return registers[_X] != registers[_Y]
        return code == 0 or (code == 7 and self._shifted_out < self._program.pull_threshold)
