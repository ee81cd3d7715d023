"""What a chip profile and a board file may hold. A key that may be left out has None here."""

from collections.abc import Callable
from itertools import pairwise
from typing import Annotated, Any, ClassVar, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    Field,
    ValidationError,
    model_validator,
)

from ws28anim_host.text.errors import suggestion
from ws28anim_host.text.tables import listed


def _must_be(wanted: str, is_good: Callable[[Any], object]) -> AfterValidator:
    def check(value: Any) -> Any:
        if not is_good(value):
            raise ValueError(f"it should be {wanted}")
        return value

    return AfterValidator(check)


def _within(low: float, high: float, default: Any = None) -> Any:
    return Field(default, ge=low, le=high)


def _is_line(text: str) -> bool:
    return not any(
        each < " " or "\x7f" <= each <= "\x9f" or each in "\u2028\u2029" for each in text
    )


def _are_new_names(pins: dict[str, tuple[str, ...]]) -> dict[str, tuple[str, ...]]:
    seen = set()
    for name in (name.upper() for names in pins.values() for name in names):
        if name in seen or not name.isidentifier():
            raise ValueError(f'{name!r} should be a name such as "D5" that no other pin has')
        seen.add(name)
    return pins


_NEEDED = ...
_SPAN = _must_be("[lowest, highest]", lambda span: len(span) == 2 and span[0] <= span[1])
_ONE_OR_MORE = BeforeValidator(lambda value: value if isinstance(value, tuple) else (value,))

Line = Annotated[str, _must_be("one line of text", _is_line)]
Lines = tuple[Line, ...]
Volts = Annotated[float, Field(ge=1, le=60)]
Pulse = Annotated[float, Field(ge=10, le=100_000)]
Window = Annotated[tuple[Pulse, ...], _SPAN]
Currents = Annotated[
    tuple[Annotated[float, Field(ge=0.1, le=1000)], ...], Field(min_length=1), _ONE_OR_MORE
]
WholeVolts = Annotated[
    str, _must_be("whole volts, such as 12", lambda key: key.isdecimal() and len(key) < 3)
]


class _Table(BaseModel, strict=True, extra="forbid", allow_inf_nan=False, defer_build=True):
    """An unknown key is an error, so that a misspelt max_ma cannot pass unseen."""


class _Current(_Table):
    min_ma: Currents = ()
    typical_ma: Currents = ()
    max_ma: Currents = ()
    idle_ma: float | None = _within(0, 1000)


class _Timing(_Table):
    t0h_ns: Window
    t0l_ns: Window
    t1h_ns: Window
    t1l_ns: Window
    reset_us: int = _within(1, 100_000, _NEEDED)
    wait_us: int | None = _within(1, 100_000)
    khz: int | None = _within(100, 4000)
    period_ns: int | None = _within(0, 100_000)

    @model_validator(mode="after")
    def _waits_long_enough(self) -> Self:
        if self.wait_us and self.wait_us < self.reset_us:
            raise ValueError(f"wait_us is {self.wait_us}: it should be at least reset_us")
        return self


class _Supply(_Table):
    usual_volts: Volts | None = None
    volts: Annotated[tuple[Volts, ...], Field(min_length=1), _ONE_OR_MORE] | None = None
    vdd_volts: Annotated[tuple[Volts, ...], _SPAN] | None = None
    output_volts: float | None = _within(1, 100)
    logic_high_vdd: float | None = _within(0.1, 1)
    logic_high_volts: float | None = _within(0.5, 24)


class _Circuit(_Table):
    vdd_ohms: dict[WholeVolts, Annotated[float, Field(ge=1, le=1_000_000)]] | None = None
    data_ohms: float | None = _within(1, 10_000)
    bypass_nf: float | None = _within(1, 1_000_000)
    red_resistor: bool | None = None
    transistor_drive: bool | None = None
    hop_m: float | None = _within(0.01, 1000)
    pwm_hz: float | None = _within(1, 1_000_000)
    delay_ns: float | None = _within(1, 100_000)
    temperature_c: Annotated[tuple[Annotated[float, Field(ge=-100, le=200)], ...], _SPAN] | None = (
        None
    )


class _File(_Table):
    NEWEST: ClassVar[int]
    OWN_TABLE: ClassVar[str]
    """One that no other kind of file has."""
    format: int = Field(ge=1)


class _Profile(_File):
    NEWEST = 1
    OWN_TABLE = "timing"
    name: Annotated[Line, _must_be("the chip's name", bool)]
    order: Annotated[
        str,
        _must_be(
            "the letters RGB or RGBW, once each, in the order sent",
            lambda order: "".join(sorted(order.upper())) in ("BGR", "BGRW"),
        ),
    ]
    source: Line | None = None
    notes: Lines | None = None
    current: _Current
    timing: _Timing
    supply: _Supply | None = None
    circuit: _Circuit | None = None

    @model_validator(mode="after")
    def _currents_agree(self) -> Self:
        channels, current = len(self.order), self.current
        if not (current.max_ma or current.typical_ma):
            raise ValueError("[current] needs max_ma or typical_ma")
        given = {key: value for key, value in current if isinstance(value, tuple) and value}
        for key, figures in given.items():
            if len(figures) not in (1, channels):
                wanted = f"one number, or {channels} in the order {'RGBW'[:channels]}"
                raise ValueError(f"current.{key} is [{listed(figures)}]: it should be {wanted}")
            given[key] = figures * (channels // len(figures))
        for (below, least), (key, figures) in pairwise(given.items()):
            if any(low > figure for low, figure in zip(least, figures, strict=True)):
                value = listed(getattr(current, key))
                raise ValueError(f"current.{key} is [{value}]: it should be at least {below}")
        return self


class _Heap(_Table):
    free_bytes: int = _within(4096, 1 << 40, _NEEDED)
    wifi_bytes: int | None = _within(0, 1 << 40)
    basis: Line | None = None

    @model_validator(mode="after")
    def _leaves_some(self) -> Self:
        if self.wifi_bytes and self.wifi_bytes >= self.free_bytes:
            raise ValueError(f"wifi_bytes is {self.wifi_bytes}: it should be less than free_bytes")
        return self


class _Drive(_Table):
    free_kb: int = _within(1, 1 << 30, _NEEDED)
    cluster_bytes: int | None = _within(512, 1 << 20)


class _Analog(_Table):
    pins: Lines | None = None
    shared_with_wifi: Lines | None = None
    readings: Annotated[tuple[Annotated[float, Field(ge=0, le=65535)], ...], _SPAN] | None = None
    basis: Line | None = None


class _Waveform(_Table):
    t0h_ns: Pulse
    t0l_ns: Pulse
    t1h_ns: Pulse
    t1l_ns: Pulse
    latch_us: Annotated[tuple[Annotated[float, Field(ge=0, le=1_000_000)], ...], _SPAN]
    basis: Line | None = None
    max_bytes: int | None = _within(3, 1 << 30)
    pixel_bits: int | None = _within(24, 256)
    pins: Lines | None = None


class _Board(_File):
    """Format 2 adds processor, [heap], [drive] and [analog], which may all be left out."""

    NEWEST = 2
    OWN_TABLE = "waveform"
    id: str = Field(pattern=r"^[\w.-]+$")
    name: Line | None = None
    aliases: Lines | None = None
    system: Annotated[
        str,
        _must_be('"circuitpython" or "linux"', lambda name: name.lower() in _SYSTEMS),
    ] = "circuitpython"
    processor: Line | None = None
    ram_kb: int | None = _within(1, 1 << 30)
    cpu_mhz: float | None = _within(1, 10_000)
    nvm_bytes: int | None = _within(1, 1 << 20)
    long_ints: bool | None = None
    usb_drive: bool | None = None
    logic_volts: float | None = _within(1, 5.5)
    data_pin: Line
    power_pin: Line | None = None
    shifted_pins: Lines | None = None
    lacks: Lines | None = None
    heap: _Heap | None = None
    drive: _Drive | None = None
    analog: _Analog | None = None
    waveform: _Waveform
    pins: Annotated[dict[Line, Lines], AfterValidator(_are_new_names)]


_SYSTEMS = ("circuitpython", "linux")
_FILES: dict[str, type[_File]] = {"chip profile": _Profile, "board file": _Board}
# Where pydantic's own words are Python's and not TOML's.
_WANTED = {
    "tuple_type": "a list in square brackets",
    "model_type": "a table",
    "dict_type": "a table",
    "string_type": "text in quotes",
    "bool_type": "true or false",
    "int_type": "a whole number",
    "too_short": "one or more numbers",
    "string_pattern_mismatch": "what board.board_id gives: letters, digits, ., - and _",
}


def check(top: dict[str, Any], kind: str) -> None:
    """Raise a ValueError that names the first wrong key, its value and what it should be."""
    schema = _FILES[kind]
    if "format" not in top:
        raise ValueError(f"not a {kind}: it has no line `format = {schema.NEWEST}`")
    for other, its in _FILES.items():
        if other != kind and its.OWN_TABLE in top:
            raise ValueError(f"this is a {other}, not a {kind}")
    if isinstance(top["format"], int) and top["format"] > schema.NEWEST:
        newer = f"its format is newer than this ws28anim reads ({schema.NEWEST})"
        raise ValueError(f"{newer}: upgrade ws28anim")
    try:
        schema.model_validate(top)
    except ValidationError as error:
        # A key that is missing is most often there, misspelt.
        first = min(error.errors(), key=lambda each: each["type"] != "extra_forbidden")
        raise ValueError(_in_words(first)) from None


def _in_words(error: Any) -> str:
    names = [name for name in error["loc"] if isinstance(name, str) and name != "[key]"]
    key, value = ".".join(names), error["input"]
    if error["type"] == "missing":
        return f"{key} is missing: add it"
    if error["type"] == "extra_forbidden":
        tables = (*_Table.__subclasses__(), *_FILES.values())
        known = {name for table in tables for name in table.model_fields}
        if names[-1] in known:
            return f"unknown key {key!r}: it belongs under another heading"
        return f"unknown key {key!r}.{suggestion(names[-1], known)}"
    problem = error["msg"].removeprefix("Value error, ").replace("Input should", "it should")
    if error["type"] in _WANTED:
        problem = "it should be " + _WANTED[error["type"]]
    if isinstance(value, dict):
        return f"in [{key}], {problem}" if key else problem
    return (
        f"{key} {'has' if isinstance(error['loc'][-1], int) else 'is'} {_shown(value)}: {problem}"
    )


def _shown(value: object) -> str:
    return repr(list(value) if isinstance(value, tuple) else value)[:60]
