"""Short names. A name costs a board some 15 bytes for good, unless its firmware has it already."""

import itertools
import string
from collections.abc import Container, Iterator

# These are in CircuitPython's firmware. One that a build lacks only costs its bytes.
_FOR_VARIABLES = """
    acos asin atan ceil trunc cos tan exp sqrt sin log pow unpack randrange randint uniform unlink
    discard difference intersection union callable globals locals enumerate sorted chr ord oct bin
    hex repr hash iter eval exec dir abs all any bool dict float int len list map object print
    round str sum super tuple zip little maxsize byteorder implementation monotonic drive_mode
    Direction Pull INPUT OUTPUT UP DOWN delay_us UNKNOWN
""".split()

# For attributes too, as no subclass that a user adds later would have one of these.
_FOR_ANYTHING = """
    atan2 copysign fabs fmod frexp ldexp modf isnan isinf isfinite isalpha isdigit islower isspace
    isupper lstrip rstrip rfind rindex rsplit endswith startswith popitem setdefault calcsize
    pack_into unpack_from from_bytes to_bytes getrandbits statvfs listdir mkdir rmdir chdir getcwd
    uname urandom mem_alloc mem_free isenabled isdisjoint issubset issuperset difference_update
    intersection_update symmetric_difference symmetric_difference_update divmod issubclass
    classmethod staticmethod isinstance getattr hasattr setattr bytearray memoryview micropython
    builtins bytecode struct_time tm_year tm_mon tm_mday tm_hour tm_min tm_sec tm_wday tm_yday
    tm_isdst switch_to_input switch_to_output DigitalInOut DriveMode OPEN_DRAIN PUSH_PULL
    disable_interrupts enable_interrupts on_next_reset RunMode Processor ResetReason SAFE_MODE
    BOOTLOADER POWER_ON BROWNOUT SOFTWARE WATCHDOG ArithmeticError AssertionError AttributeError
    BaseException EOFError Ellipsis Exception GeneratorExit ImportError IndentationError
    IndexError KeyError KeyboardInterrupt LookupError MemoryError NameError NoneType
    NotImplementedError OSError OverflowError RuntimeError StopIteration SyntaxError SystemExit
    TypeError ValueError ZeroDivisionError
""".split()


def fresh_names(taken: Container[str], *, for_attributes: bool = False) -> Iterator[str]:
    """Names that are not taken, cheapest first."""
    free = _FOR_ANYTHING if for_attributes else _FOR_VARIABLES + _FOR_ANYTHING
    invented = (
        "_" + "".join(letters)
        for length in itertools.count(2)
        for letters in itertools.product(string.ascii_uppercase, repeat=length)
    )
    return (name for name in itertools.chain(free, invented) if name not in taken)
