"""What to say about an argument that should have been an animation."""

from ws28anim._support.checks import shown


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
