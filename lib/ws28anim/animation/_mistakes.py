"""What to say about something that should have been an animation, or an effect with state."""

from ws28anim._support.checks import shown
from ws28anim._support.notice import notice

if False:
    from ws28anim._support.types import Any

NO_START = (
    "this Effect has no start to make its state: add def start(self, frame), which returns it."
    " Then write def step(self, state) and def draw(self, frame, time, state)"
)


def why_not(value: object) -> str:
    if isinstance(value, type):
        name = str(value).split("'")[1].split(".")[-1]  # An M0's classes have no __name__
        return f"{name} needs its brackets: write {name}()"
    if callable(value):
        return "a function is not an animation: call it, with its brackets, like .reversed()"
    if isinstance(value, (int, float)):
        return f"{value} is not an animation: a Playlist's items are (animation, seconds)"
    if isinstance(value, list):
        return "a list is not an animation: put * before it to pass its items"
    return f"{shown(value)} is not an animation: use an effect, such as Solid('red')"


def check_unused_methods(effect: "Any") -> None:
    """On a computer: a ``start`` or ``step`` that its class never names was meant to be called."""
    kinds = [kind for kind in type(effect).__mro__ if not kind.__module__.startswith("ws28anim.")]
    members = [member for kind in kinds for member in vars(kind).values()]
    codes = [member.__code__ for member in members if hasattr(member, "__code__")]
    for code in codes:  # And the functions inside them
        codes += [each for each in code.co_consts if hasattr(each, "co_names")]
    unused = {"start", "step"}.difference(*[code.co_names for code in codes])
    counts = {code.co_name: code.co_argcount for code in codes if code.co_name in unused}
    if counts.get("start") == 2:
        raise TypeError("draw must take what start returns: def draw(self, frame, time, state)")
    if counts.get("step") == 2 and not hasattr(effect, "start"):
        raise TypeError(NO_START)
    if counts.get("step") == 1 and not hasattr(effect, "start"):  # A button or timer may call it
        notice("ignored", f"the player does not call step, as {NO_START}.")
