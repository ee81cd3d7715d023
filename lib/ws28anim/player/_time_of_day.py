"""The time of day, as people write it and as a clock tells it."""

from ws28anim.player.dates import minute_of

if False:
    from ws28anim.player import Player

MINUTE_MS = 60_000
FIRST_REAL_YEAR = 2025  # Clocks that were never set read 1970, 2000 or 2020
_WORDS = {"noon": "12pm", "midday": "12pm", "midnight": "12am", "24:00": "12am"}


def read_clock(player: "Player") -> tuple[int, int] | None:
    """The local minute and the ms since it began, or None if the clock is not set."""
    try:
        now = player._clock.localtime()
    except (AttributeError, RuntimeError):  # The smallest boards have no calendar
        return None
    if now[0] < FIRST_REAL_YEAR:
        return None
    time = minute_of(now), now[5] * 1000
    return player._in_step.time.sharpened(*time) if player._in_step else time


def minutes_of(time: object) -> int | None:
    """Minutes since midnight, from "17:30", "17.30", "17h30", "1730", "5:30 PM", "5pm", "noon"."""
    text = time.strip().lower() if isinstance(time, str) else ""
    for space in " \u00a0\u202f":  # Phones put the last two before AM and PM
        text = text.replace(space, "")
    text = _WORDS.get(text, text).replace(".m.", "m").replace(".m", "m")
    half = text[-2:] if text[-2:] in ("am", "pm") else ""
    if half:
        text = text[:-2]
    if text.endswith("h") or (half and len(text) <= 2):
        text = text.rstrip("h") + ":00"
    if text.isdigit() and (half or len(text) == 4):
        text = text[:-2] + ":" + text[-2:]
    parts = text.replace(".", ":").replace("h", ":").split(":")
    if parts[2:] in ([], ["00"]) and len(parts) > 1 and len(parts[1]) == 2:
        if parts[0].isdigit() and parts[1].isdigit():
            hour, minute = int(parts[0]), int(parts[1])
            if minute < 60 and (1 <= hour <= 12 if half else hour < 24):
                return (hour % 12 + 12 * (half == "pm") if half else hour) * 60 + minute
    return None
